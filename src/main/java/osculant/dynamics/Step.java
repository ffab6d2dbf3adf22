package osculant.dynamics;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import osculant.orbit.State;

/**
 * The dense output of one DOP853 step. It is a polynomial of degree 7, which four values and four slopes fix exactly;
 * kept in Newton's form it is several times smaller and quicker than Hipparchus's interpolator.
 */
final class Step {
    private static final int SIZE = 6;
    private static final double[] NODES = {0, 0, 1.0 / 3, 1.0 / 3, 2.0 / 3, 2.0 / 3, 1, 1};

    private final double from;
    private final double length;
    private final double[] differences = new double[SIZE * NODES.length];

    Step(ODEStateInterpolator step) {
        from = step.getPreviousState().getTime();
        length = step.getCurrentState().getTime() - from;
        double[][] slopes = new double[NODES.length / 2][];
        for (int k = 0; k < NODES.length; k += 2) {
            ODEStateAndDerivative at = k == 0
                    ? step.getPreviousState()
                    : NODES[k] == 1 ? step.getCurrentState() : step.getInterpolatedState(from + NODES[k] * length);
            double[] values = at.getPrimaryState();
            System.arraycopy(values, 0, differences, SIZE * k, SIZE);
            System.arraycopy(values, 0, differences, SIZE * (k + 1), SIZE);
            slopes[k / 2] = at.getPrimaryDerivative();
        }
        for (int order = 1; order < NODES.length; order++) {
            for (int k = NODES.length - 1; k >= order; k--) {
                double gap = NODES[k] - NODES[k - order];
                for (int c = 0; c < SIZE; c++) {
                    int at = SIZE * k + c;
                    differences[at] =
                            gap == 0 ? slopes[k / 2][c] * length : (differences[at] - differences[at - SIZE]) / gap;
                }
            }
        }
    }

    /** A step of no length. */
    Step(double t, State state) {
        from = t;
        length = 0;
        System.arraycopy(flatten(state), 0, differences, 0, SIZE);
    }

    double from() {
        return from;
    }

    State at(double t) {
        double fraction = length == 0 ? 0 : (t - from) / length;
        return new State(
                new Vector3D(component(0, fraction), component(1, fraction), component(2, fraction)),
                new Vector3D(component(3, fraction), component(4, fraction), component(5, fraction)));
    }

    private double component(int c, double fraction) {
        double sum = 0;
        for (int k = NODES.length - 1; k >= 0; k--) {
            sum = sum * (fraction - NODES[k]) + differences[SIZE * k + c];
        }
        return sum;
    }

    static double[] flatten(State state) {
        Vector3D x = state.position();
        Vector3D v = state.velocity();
        return new double[] {x.getX(), x.getY(), x.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    static State state(double[] y) {
        return new State(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]));
    }
}
