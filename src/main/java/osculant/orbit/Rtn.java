package osculant.orbit;

import static java.lang.Math.sqrt;

/** A vector by its components along u, v and n: an acceleration in km/s², or a kick in km/s. */
public record Rtn(double radial, double transverse, double normal) {
    public static final Rtn ZERO = new Rtn(0, 0, 0);

    public double along(Axis axis) {
        return switch (axis) {
            case RADIAL -> radial;
            case TRANSVERSE -> transverse;
            case NORMAL -> normal;
        };
    }

    public Rtn with(Axis axis, double value) {
        return new Rtn(
                axis == Axis.RADIAL ? value : radial,
                axis == Axis.TRANSVERSE ? value : transverse,
                axis == Axis.NORMAL ? value : normal);
    }

    public Rtn plus(Rtn other) {
        return new Rtn(radial + other.radial, transverse + other.transverse, normal + other.normal);
    }

    public Rtn times(double factor) {
        return new Rtn(radial * factor, transverse * factor, normal * factor);
    }

    public double norm() {
        return sqrt(radial * radial + transverse * transverse + normal * normal);
    }
}
