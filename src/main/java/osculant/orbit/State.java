package osculant.orbit;

import static java.lang.Math.sqrt;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Position in km and velocity in km/s, relative to the central body. */
public record State(Vector3D position, Vector3D velocity) {
    public double r() {
        return position.getNorm();
    }

    /** dr/dt. */
    public double radialSpeed() {
        return Frame.dot(position, velocity) / r();
    }

    /** The angular momentum per unit mass, whose length is G. */
    public Vector3D momentum() {
        return Frame.cross(position, velocity);
    }

    /** The Keplerian energy per unit mass, km²/s². */
    public double energy(double mu) {
        return velocity.getNormSq() / 2 - mu / r();
    }

    /** The Laplace vector, which points to periapsis and has length e. */
    public Vector3D laplace(double mu) {
        return new Vector3D(1 / mu, velocity.crossProduct(momentum()), -1 / r(), position);
    }

    /** False where the motion is so nearly along the radius that p/r is lost in rounding, and the plane with it. */
    public boolean hasPlane(double mu) {
        return momentum().getNorm() > 1e-7 * sqrt(mu * r()) + 1e-12 * r() * velocity.getNorm();
    }
}
