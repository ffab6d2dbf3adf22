package osculant.orbit;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

/** The polar-nodal canonical variables (r, θ, ν) and their momenta. */
public record HillWhittaker(double r, double theta, double nu, double pR, double pTheta, double pNu) {
    public static HillWhittaker of(Elements orbit) {
        double g = orbit.momentum();
        double radialSpeed = orbit.mu() / g * orbit.e() * sin(orbit.f());
        return new HillWhittaker(
                orbit.r(), Angles.positive(orbit.theta()), orbit.node(), radialSpeed, g, g * cos(orbit.i()));
    }

    /** The Hamiltonian without the perturbing potential. */
    public double keplerHamiltonian(double mu) {
        return (pR * pR + pTheta * pTheta / (r * r)) / 2 - mu / r;
    }
}
