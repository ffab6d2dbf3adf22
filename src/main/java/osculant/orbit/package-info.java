/**
 * The two-body problem: conics, anomalies, frames and canonical variables. Nothing here knows of a perturbation.
 *
 * <p>From this package on, units are km, s and rad, and single letters are the symbols of {@code docs/physics.md}.
 * A quantity that does not exist is NaN inside the program, and only there: {@code Numbers} and the table turn it
 * into a dash or an empty cell.
 */
@NullMarked
package osculant.orbit;

import org.jspecify.annotations.NullMarked;
