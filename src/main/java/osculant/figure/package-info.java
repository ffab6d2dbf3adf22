/**
 * What is shown, in plain values with no JavaFX in them: the 3D figure, the plots and the formulas. It is decided once,
 * here, so that the window's two painters, the SVG and the PNG cannot disagree, and it is tested without a window.
 */
@NullMarked
package osculant.figure;

import org.jspecify.annotations.NullMarked;
