package osculant.dynamics;

import osculant.orbit.Axis;
import osculant.orbit.Rtn;

/**
 * How fast one element changes per unit of acceleration along each axis of the orbital frame. A coefficient that does
 * not exist is NaN.
 */
public record Sensitivity(double radial, double transverse, double normal) {
    static final Sensitivity ABSENT = new Sensitivity(Double.NaN, Double.NaN, Double.NaN);

    public double along(Axis axis) {
        return new Rtn(radial, transverse, normal).along(axis);
    }

    /** The share of one component in the rate. */
    public double term(Axis axis, Rtn acceleration) {
        return term(along(axis), acceleration.along(axis));
    }

    public double rate(Rtn acceleration) {
        return term(radial, acceleration.radial())
                + term(transverse, acceleration.transverse())
                + term(normal, acceleration.normal());
    }

    /** A component that is zero does nothing even where its coefficient is singular, unless the element itself is absent. */
    private double term(double coefficient, double component) {
        return component == 0 && !(Double.isNaN(radial) && Double.isNaN(transverse) && Double.isNaN(normal))
                ? 0
                : coefficient * component;
    }
}
