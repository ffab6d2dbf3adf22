/** Small parts that several panes are made of. Their looks are in {@code assets/styles/osculant.css}. */
@NullMarked
package osculant.ui.parts;

import org.jspecify.annotations.NullMarked;
