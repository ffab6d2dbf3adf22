/** The program's words in English and Spanish, numbers as each language writes them, and the refusal of bad input. */
@NullMarked
package osculant.text;

import org.jspecify.annotations.NullMarked;
