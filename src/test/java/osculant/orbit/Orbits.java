package osculant.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.max;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Orbits about the Earth for property tests. */
public final class Orbits {
    public static final double MU = 398_600.4418;

    private Orbits() {}

    /** Inclined ellipses and hyperbolas, prograde and retrograde, on which every element has a rate. */
    public static Arbitrary<Elements> regular() {
        return of(Arbitraries.oneOf(between(0.02, 0.95), between(1.05, 20)), between(0.05, PI - 0.05));
    }

    /** Those, with circles, parabolas and orbits in the reference plane. */
    public static Arbitrary<Elements> any() {
        return of(
                Arbitraries.oneOf(Arbitraries.of(0.0, 1.0), between(0.001, 1), between(1, 100)),
                Arbitraries.oneOf(Arbitraries.of(0.0, PI), between(0.001, PI - 0.001)));
    }

    public static Arbitrary<Elements> of(Arbitrary<Double> eccentricities, Arbitrary<Double> inclinations) {
        return Combinators.combine(
                        between(7000, 50_000),
                        eccentricities,
                        inclinations,
                        between(0, 6.28),
                        between(0, 6.28),
                        between(-0.9, 0.9))
                .as((q, e, i, node, argp, share) ->
                        new Elements(MU, q, e, i, node, argp, share * acos(-1 / max(1, e))));
    }

    /** Evenly: jqwik's own doubles crowd at the ends and at round values. */
    public static Arbitrary<Double> between(double least, double most) {
        return Arbitraries.randomValue(random -> least + (most - least) * random.nextDouble());
    }
}
