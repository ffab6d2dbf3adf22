package osculant.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.AlongVelocity;
import osculant.dynamics.Drag;
import osculant.dynamics.Force;
import osculant.dynamics.Impulse;
import osculant.dynamics.Interval;
import osculant.dynamics.Oblateness;
import osculant.dynamics.Outgassing;
import osculant.dynamics.Thrust;
import osculant.dynamics.UniformField;
import osculant.orbit.Rtn;
import osculant.text.BadInput;
import osculant.text.Named;

/** The kinds of {@code [[force]]}, with the parameters of each. Files and the window's fields are both built from this table. */
public enum ForceKind implements Named {
    RTN,
    IMPULSE,
    J2,
    VELOCITY,
    UNIFORM,
    DRAG,
    OUTGASSING;

    /** One number of a force. {@code otherwise} is its value where a file leaves it out, or NaN if it must be given. */
    public record Parameter(String key, Measure measure, double otherwise) {}

    private static final double REQUIRED = Double.NaN;

    public static ForceKind of(Force force) {
        if (force instanceof Thrust) {
            return RTN;
        }
        if (force instanceof Impulse) {
            return IMPULSE;
        }
        if (force instanceof Oblateness) {
            return J2;
        }
        if (force instanceof AlongVelocity) {
            return VELOCITY;
        }
        if (force instanceof UniformField) {
            return UNIFORM;
        }
        return force instanceof Drag ? DRAG : OUTGASSING;
    }

    public List<Parameter> parameters() {
        Parameter from = new Parameter("from", Measure.INSTANT, 0);
        Parameter until = new Parameter("until", Measure.INSTANT, Double.POSITIVE_INFINITY);
        Outgassing.Law water = Outgassing.Law.WATER;
        return switch (this) {
            case RTN -> components(Measure.ACCELERATION, "radial", "transverse", "normal", from, until);
            case IMPULSE ->
                components(
                        Measure.VELOCITY,
                        "radial",
                        "transverse",
                        "normal",
                        new Parameter("at", Measure.INSTANT, REQUIRED));
            case J2 -> List.of();
            case VELOCITY -> List.of(new Parameter("acceleration", Measure.ACCELERATION, REQUIRED), from, until);
            case UNIFORM -> components(Measure.ACCELERATION, "x", "y", "z");
            case DRAG ->
                List.of(
                        new Parameter("density", Measure.DENSITY, REQUIRED),
                        new Parameter("altitude", Measure.RADIUS, 0),
                        new Parameter("scale_height", Measure.DISTANCE, REQUIRED),
                        new Parameter("ballistic", Measure.LOADING, REQUIRED));
            case OUTGASSING ->
                components(
                        Measure.ACCELERATION,
                        "a1",
                        "a2",
                        "a3",
                        new Parameter("dt", Measure.DELAY, 0),
                        new Parameter("aln", Measure.NUMBER, water.aln()),
                        new Parameter("nm", Measure.EXPONENT, water.nm()),
                        new Parameter("nn", Measure.EXPONENT, water.nn()),
                        new Parameter("nk", Measure.EXPONENT, water.nk()),
                        new Parameter("r0", Measure.DISTANCE, water.r0()));
        };
    }

    /** The force with these values, in the order of {@link #parameters}. */
    public Force make(double... v) {
        return switch (this) {
            case RTN -> new Thrust(new Rtn(v[0], v[1], v[2]), interval(v[3], v[4]));
            case IMPULSE -> new Impulse(v[3], new Rtn(v[0], v[1], v[2]));
            case J2 -> new Oblateness();
            case VELOCITY -> new AlongVelocity(v[0], interval(v[1], v[2]));
            case UNIFORM -> new UniformField(new Vector3D(v));
            case DRAG -> new Drag(v[0], v[1], v[2], v[3]);
            case OUTGASSING ->
                new Outgassing(new Rtn(v[0], v[1], v[2]), new Outgassing.Law(v[4], v[5], v[6], v[7], v[8]), v[3]);
        };
    }

    /** The inverse of {@link #make}. */
    public static double[] numbers(Force force) {
        Interval when = force.interval();
        if (force instanceof Thrust thrust) {
            return numbers(thrust.components(), when.from(), when.until());
        }
        if (force instanceof Impulse impulse) {
            return numbers(impulse.kick(), impulse.at());
        }
        if (force instanceof AlongVelocity along) {
            return new double[] {along.size(), when.from(), when.until()};
        }
        if (force instanceof UniformField uniform) {
            return uniform.field().toArray();
        }
        if (force instanceof Drag drag) {
            return new double[] {drag.density(), drag.altitude(), drag.scaleHeight(), drag.ballistic()};
        }
        if (force instanceof Outgassing jets) {
            Outgassing.Law law = jets.law();
            return numbers(jets.strength(), jets.delay(), law.aln(), law.nm(), law.nn(), law.nk(), law.r0());
        }
        return new double[0];
    }

    private static double[] numbers(Rtn first, double... rest) {
        return DoubleStream.concat(
                        DoubleStream.of(first.radial(), first.transverse(), first.normal()), Arrays.stream(rest))
                .toArray();
    }

    private static List<Parameter> components(
            Measure measure, String first, String second, String third, Parameter... rest) {
        return Stream.concat(
                        Stream.of(first, second, third).map(key -> new Parameter(key, measure, 0)), Arrays.stream(rest))
                .toList();
    }

    private static Interval interval(double from, double until) {
        if (until <= from) {
            throw new BadInput("bad.interval", Unit.show(Dimension.TIME, from, 4));
        }
        return new Interval(from, until);
    }
}
