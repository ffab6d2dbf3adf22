/**
 * What a user sets up, as immutable values, and the files that hold them. Units are converted here and nowhere
 * inside, and every limit on input is checked here, so that later packages can trust a {@code Scenario}.
 */
@NullMarked
package osculant.scenario;

import org.jspecify.annotations.NullMarked;
