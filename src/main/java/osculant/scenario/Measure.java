package osculant.scenario;

import static java.lang.Math.PI;

import osculant.text.BadInput;
import osculant.text.Texts;

/** A kind of value that a user may give, with its range. Files, fields and the command line all check against these. */
public enum Measure {
    NUMBER(Dimension.NUMBER, -1e12, 1e12),
    ECCENTRICITY(Dimension.NUMBER, 0, 1e9),
    J2(Dimension.NUMBER, -1, 1),
    EXPONENT(Dimension.NUMBER, -20, 20),
    MAGNIFICATION(Dimension.NUMBER, 1, 1e9),
    ANGLE(Dimension.ANGLE, -200 * PI, 200 * PI),
    INCLINATION(Dimension.ANGLE, 0, PI),
    DISTANCE(Dimension.LENGTH, 1e-6, 1e6 * Unit.AU.size()),
    RADIUS(Dimension.LENGTH, 0, 1e6 * Unit.AU.size()),
    COORDINATE(Dimension.LENGTH, -1e6 * Unit.AU.size(), 1e6 * Unit.AU.size()),
    SPAN(Dimension.TIME, 1e-3, 1e9 * Unit.YEAR.size()),
    INSTANT(Dimension.TIME, 0, 1e9 * Unit.YEAR.size()),
    DELAY(Dimension.TIME, -1e9 * Unit.YEAR.size(), 1e9 * Unit.YEAR.size()),
    VELOCITY(Dimension.SPEED, -3e5, 3e5),
    SPEED(Dimension.SPEED, 1e-6, 3e5),
    ACCELERATION(Dimension.ACCELERATION, -1e3, 1e3),
    MU(Dimension.MU, 1e-15, 1e22),
    DENSITY(Dimension.DENSITY, 0, 1e13),
    LOADING(Dimension.LOADING, 1e3, 1e15);

    private final Dimension dimension;
    private final double least;
    private final double most;

    Measure(Dimension dimension, double least, double most) {
        this.dimension = dimension;
        this.least = least;
        this.most = most;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** From a file or the command line, where the unit must be given and a point is always a decimal point. */
    public double read(String typed) {
        return check(Quantities.parse(typed, dimension, null, true));
    }

    /** From a field that was showing {@code unit}. */
    public double readField(String typed, Unit unit) {
        return check(Quantities.parse(typed, dimension, unit, Texts.language().decimalMark() == '.'));
    }

    /** The value itself, or a refusal that gives the range. */
    public double check(double value) {
        if (!(value >= least && value <= most)) {
            throw new BadInput("bad.range", show(least), show(most));
        }
        return value + 0.0;
    }

    private String show(double limit) {
        return Unit.fitting(dimension, limit).editable(limit, 3).replace('\u00a0', ' ');
    }
}
