package osculant.orbit;

import osculant.text.Named;

/** The three kinds of Keplerian orbit. */
public enum Conic implements Named {
    ELLIPSE,
    PARABOLA,
    HYPERBOLA;

    public static Conic of(double e) {
        return e < 1 ? ELLIPSE : e > 1 ? HYPERBOLA : PARABOLA;
    }
}
