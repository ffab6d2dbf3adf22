/** All of the window's state. Panes watch it and change it, and never call each other. It is used on the JavaFX thread only. */
@NullMarked
package osculant.ui.model;

import org.jspecify.annotations.NullMarked;
