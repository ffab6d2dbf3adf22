package osculant.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

@PropertyDefaults(tries = 60)
class CanonicalTest {
    /** The eighth-order central difference: the weights of the values 1 to 4 steps ahead, less those behind. */
    private static final double[] WEIGHTS = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};

    private static final double STEP = 2e-4;

    /** In units where μ = q = 1, so that every bracket is of order 1. */
    @Provide
    Arbitrary<Elements> orbits() {
        return Orbits.of(Arbitraries.oneOf(Orbits.between(0.2, 0.7), Orbits.between(1.4, 4)), Orbits.between(0.3, 2.8))
                .map(orbit -> new Elements(1, 1, orbit.e(), orbit.i(), orbit.node(), orbit.argp(), 0.8 * orbit.f()));
    }

    @Property(seed = "1")
    void delaunaysTransformationIsSymplectic(@ForAll("orbits") Elements orbit) {
        assertThat(worstBracket(orbit, CanonicalTest::delaunay)).isLessThan(1e-10);
    }

    @Property(seed = "2")
    void hillAndWhittakersIsToo(@ForAll("orbits") Elements orbit) {
        assertThat(worstBracket(orbit, near -> {
                    HillWhittaker h = HillWhittaker.of(near);
                    return new double[] {h.r(), h.theta(), h.nu(), h.pR(), h.pTheta(), h.pNu()};
                }))
                .isLessThan(1e-10);
    }

    @Property(seed = "3", tries = 10)
    void theOtherSignOfLIsNotCanonical(@ForAll("orbits") Elements orbit) {
        assertThat(worstBracket(orbit, near -> {
                    double[] variables = delaunay(near);
                    variables[3] = -variables[3];
                    return variables;
                }))
                .isGreaterThan(1);
    }

    @Property(seed = "4")
    void bothHamiltoniansAreTheEnergy(@ForAll("orbits") Elements orbit) {
        double energy = orbit.state().velocity().getNormSq() / 2 - 1 / orbit.r();
        assertThat(Delaunay.of(orbit).keplerHamiltonian(1)).isCloseTo(energy, within(1e-13));
        assertThat(HillWhittaker.of(orbit).keplerHamiltonian(1)).isCloseTo(energy, within(1e-13));
    }

    @Property(seed = "5")
    void delaunaysVariablesGiveTheOrbitBack(@ForAll("orbits") Elements orbit) {
        assertThat(Delaunay.of(orbit)
                        .elements(1)
                        .state()
                        .position()
                        .distance(orbit.state().position()))
                .isLessThan(1e-12);
    }

    private static double[] delaunay(Elements orbit) {
        Delaunay d = Delaunay.of(orbit);
        return new double[] {d.l(), d.g(), d.h(), d.bigL(), d.bigG(), d.bigH()};
    }

    /** How far the Poisson brackets of three coordinates and their momenta are from those of a canonical set. */
    private static double worstBracket(Elements orbit, Function<Elements, double[]> variables) {
        double[][] partials = new double[6][6];
        for (int axis = 0; axis < 6; axis++) {
            for (int k = 0; k < WEIGHTS.length; k++) {
                double[] ahead = variables.apply(moved(orbit, axis, (k + 1) * STEP));
                double[] behind = variables.apply(moved(orbit, axis, -(k + 1) * STEP));
                for (int row = 0; row < 6; row++) {
                    partials[row][axis] += WEIGHTS[k] * Math.IEEEremainder(ahead[row] - behind[row], 2 * PI) / STEP;
                }
            }
        }
        double worst = 0;
        for (int one = 0; one < 6; one++) {
            for (int other = one + 1; other < 6; other++) {
                double bracket = 0;
                for (int k = 0; k < 3; k++) {
                    bracket += partials[one][k] * partials[other][k + 3] - partials[one][k + 3] * partials[other][k];
                }
                worst = max(worst, abs(bracket - (other == one + 3 ? 1 : 0)));
            }
        }
        return worst;
    }

    private static Elements moved(Elements orbit, int axis, double by) {
        double[][] state = {
            orbit.state().position().toArray(), orbit.state().velocity().toArray()
        };
        state[axis / 3][axis % 3] += by;
        return Elements.of(1, new State(new Vector3D(state[0]), new Vector3D(state[1])));
    }
}
