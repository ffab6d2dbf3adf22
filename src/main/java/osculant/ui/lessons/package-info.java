/** The banner in which a lesson speaks. */
@NullMarked
package osculant.ui.lessons;

import org.jspecify.annotations.NullMarked;
