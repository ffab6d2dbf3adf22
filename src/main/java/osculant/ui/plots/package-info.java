/** The pane of six plots. */
@NullMarked
package osculant.ui.plots;

import org.jspecify.annotations.NullMarked;
