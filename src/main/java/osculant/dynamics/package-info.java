/**
 * Perturbed motion. Forces, their effect on the elements, and propagation are kept apart: the path always comes from
 * Newton's equation, which is regular everywhere, and the other forms are evaluated on it or checked against it.
 */
@NullMarked
package osculant.dynamics;

import org.jspecify.annotations.NullMarked;
