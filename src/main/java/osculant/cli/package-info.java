/** The command line. Only opening the window touches JavaFX, so every other command runs with no display. */
@NullMarked
package osculant.cli;

import org.jspecify.annotations.NullMarked;
