package osculant.dynamics;

import static java.lang.Math.sqrt;

import java.util.function.IntConsumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.orbit.Frame;
import osculant.orbit.Rtn;
import osculant.orbit.State;

/** Newton's equation on one arc: r″ = −μ r/r³ + P, for y = (position, velocity). */
final class Newton implements Dop853.Equations {
    /** The integrator's own cost in each evaluation, in units of one plain force. */
    private static final int OVERHEAD = 4;

    private final Primary primary;
    private final Arc arc;
    private final int cost;
    private final IntConsumer meter;

    /** {@code meter} is given the cost of each evaluation, and may throw {@link StopIntegration}. */
    Newton(Primary primary, Arc arc, IntConsumer meter) {
        this.primary = primary;
        this.arc = arc;
        this.meter = meter;
        cost = OVERHEAD + arc.cost();
    }

    static double[] variables(State state) {
        Vector3D x = state.position();
        Vector3D v = state.velocity();
        return new double[] {x.getX(), x.getY(), x.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    static State state(double[] y) {
        return new State(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]));
    }

    @Override
    public void rates(double time, double[] y, double[] rates) {
        meter.accept(cost);
        double r2 = y[0] * y[0] + y[1] * y[1] + y[2] * y[2];
        double r = sqrt(r2);
        double pull = -primary.mu() / (r2 * r);
        rates[0] = y[3];
        rates[1] = y[4];
        rates[2] = y[5];
        rates[3] = pull * y[0];
        rates[4] = pull * y[1];
        rates[5] = pull * y[2];
        if (!arc.forces().isEmpty()) {
            perturb(time, y, 1 / r, rates);
        }
    }

    /** {@link Frame#of} and {@link Frame#vector} are written out here, since their vectors would be a fifth of a long path's time. */
    private void perturb(double time, double[] y, double inverseR, double[] rates) {
        double ux = inverseR * y[0];
        double uy = inverseR * y[1];
        double uz = inverseR * y[2];
        double hx = uy * y[5] - uz * y[4];
        double hy = uz * y[3] - ux * y[5];
        double hz = ux * y[4] - uy * y[3];
        double inverseH = 1 / sqrt(hx * hx + hy * hy + hz * hz);
        double nx = inverseH * hx;
        double ny = inverseH * hy;
        double nz = inverseH * hz;
        double vx = ny * uz - nz * uy;
        double vy = nz * ux - nx * uz;
        double vz = nx * uy - ny * ux;
        Rtn push = arc.acceleration(
                time,
                primary,
                state(y),
                new Frame(new Vector3D(ux, uy, uz), new Vector3D(vx, vy, vz), new Vector3D(nx, ny, nz)));
        rates[3] += push.radial() * ux + push.transverse() * vx + push.normal() * nx;
        rates[4] += push.radial() * uy + push.transverse() * vy + push.normal() * ny;
        rates[5] += push.radial() * uz + push.transverse() * vz + push.normal() * nz;
    }
}
