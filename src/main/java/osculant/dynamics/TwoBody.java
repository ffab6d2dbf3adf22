package osculant.dynamics;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.orbit.State;

/** Motion under no force but the centre's, in closed form and a short way at a time: Lagrange's f and g in universal variables. */
final class TwoBody {
    /** In radians, of the radius and of a circle at that distance. Curves are drawn from the steps, and events are sought between them. */
    private static final double LARGEST_TURN = 0.1;

    /** As a share of the distance from the centre. */
    private static final double LONGEST_MOVE = 0.25;

    private static final int MOST_ITERATIONS = 12;

    /** Each term of Stumpff's series is the one before times −z/(k(k − 1)). These 1/(k(k − 1)) are enough for one step. */
    private static final double[] RATIOS = IntStream.range(0, 14)
            .mapToDouble(k -> k < 2 ? 1 : 1.0 / (k * (k - 1)))
            .toArray();

    private TwoBody() {}

    /** The seconds of the step that starts from a state, whose angular momentum is given. */
    static double stepLength(double mu, State state, double momentum) {
        double r = state.r();
        return r
                * min(
                        LARGEST_TURN * min(r / momentum, sqrt(r / mu)),
                        LONGEST_MOVE / state.velocity().getNorm());
    }

    /**
     * The state up to a {@link #stepLength} later. Kepler's equation Δt = r0 G1 + η G2 + μ G3, where Gn = sⁿ cn(β s²), is
     * solved for Sundman's s by Halley's method.
     */
    static State after(double mu, State start, double time) {
        Vector3D x = start.position();
        Vector3D v = start.velocity();
        double r0 = start.r();
        double eta = x.getX() * v.getX() + x.getY() * v.getY() + x.getZ() * v.getZ();
        double beta = 2 * mu / r0 - v.getNormSq();
        double zeta = mu - beta * r0;
        double s = time / r0 * (1 - eta * time / (2 * r0 * r0));
        for (int iteration = 1; ; iteration++) {
            double g2 = s * s * stumpff(2, beta * s * s);
            double g3 = s * s * s * stumpff(3, beta * s * s);
            double g1 = s - beta * g3;
            double g = r0 * g1 + eta * g2;
            double r = r0 + eta * g1 + zeta * g2;
            double late = g + mu * g3 - time;
            if (abs(late) <= 1e-15 * abs(time) || iteration == MOST_ITERATIONS) {
                return new State(plus(x, -mu * g2 / r0, x, g, v), plus(v, -mu * g1 / (r * r0), x, -mu * g2 / r, v));
            }
            s -= late / (r - late * (eta * (1 - beta * g2) + zeta * g1) / (2 * r));
        }
    }

    /** c2 or c3. */
    private static double stumpff(int n, double z) {
        double sum = 1;
        for (int k = RATIOS.length - 4 + n; k > n; k -= 2) {
            sum = 1 - z * RATIOS[k] * sum;
        }
        return sum * RATIOS[n];
    }

    /** f and ġ come here less their 1, and the change is added last, so that rounding does not build up over many steps. */
    private static Vector3D plus(Vector3D base, double f, Vector3D x, double g, Vector3D v) {
        return new Vector3D(
                base.getX() + (f * x.getX() + g * v.getX()),
                base.getY() + (f * x.getY() + g * v.getY()),
                base.getZ() + (f * x.getZ() + g * v.getZ()));
    }
}
