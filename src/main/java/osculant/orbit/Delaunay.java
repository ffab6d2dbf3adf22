package osculant.orbit;

import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.signum;
import static java.lang.Math.sqrt;

/** Delaunay's canonical variables (ℓ, g, h) and their momenta (L, G, H). L is negative on a hyperbola, absent on a parabola. */
public record Delaunay(double l, double g, double h, double bigL, double bigG, double bigH) {
    public static Delaunay of(Elements orbit) {
        double bigL = -orbit.s() * sqrt(orbit.mu() * orbit.a());
        return new Delaunay(
                orbit.l(), orbit.argp(), orbit.node(), bigL, orbit.momentum(), orbit.momentum() * cos(orbit.i()));
    }

    public Elements elements(double mu) {
        double e = sqrt(1 + s() * bigG * bigG / (bigL * bigL));
        return Elements.keplerian(mu, bigL * bigL / mu, e, acos(bigH / bigG), h, g, l);
    }

    /** +1 on a hyperbola and −1 on an ellipse. */
    public double s() {
        return -signum(bigL);
    }

    /** The Hamiltonian without the perturbing potential. */
    public double keplerHamiltonian(double mu) {
        return s() * mu * mu / (2 * bigL * bigL);
    }
}
