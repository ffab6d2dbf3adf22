package osculant.orbit;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three orthonormal axes, the columns of a rotation. In the orbital frame they are radial, transverse and normal. */
public record Frame(Vector3D u, Vector3D v, Vector3D n) {
    public static final Frame IDENTITY = new Frame(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    /** The columns of R3(Ω) R1(i) R3(θ), with active rotations. */
    public static Frame of(double node, double i, double theta) {
        double cosNode = cos(node);
        double sinNode = sin(node);
        double cosTheta = cos(theta);
        double sinTheta = sin(theta);
        double cosI = cos(i);
        // sin π is 1e-16 in floating point, which would lift a retrograde orbit out of the reference plane.
        double sinI = abs(sin(i)) < Elements.SINGULAR ? 0 : sin(i);
        return new Frame(
                new Vector3D(
                        cosNode * cosTheta - sinNode * cosI * sinTheta,
                        sinNode * cosTheta + cosNode * cosI * sinTheta,
                        sinI * sinTheta),
                new Vector3D(
                        -cosNode * sinTheta - sinNode * cosI * cosTheta,
                        -sinNode * sinTheta + cosNode * cosI * cosTheta,
                        sinI * cosTheta),
                new Vector3D(sinNode * sinI, -cosNode * sinI, cosI));
    }

    /** The orbital frame of a state. v = n × u is not the direction of the velocity. */
    public static Frame of(State state) {
        Vector3D u = state.position().scalarMultiply(1 / state.r());
        Vector3D momentum = cross(u, state.velocity());
        Vector3D n = momentum.scalarMultiply(1 / momentum.getNorm());
        return new Frame(u, cross(n, u), n);
    }

    public Vector3D axis(Axis axis) {
        return switch (axis) {
            case RADIAL -> u;
            case TRANSVERSE -> v;
            case NORMAL -> n;
        };
    }

    /** The vector that has these components along u, v and n. */
    public Vector3D vector(double alongU, double alongV, double alongN) {
        return new Vector3D(
                alongU * u.getX() + alongV * v.getX() + alongN * n.getX(),
                alongU * u.getY() + alongV * v.getY() + alongN * n.getY(),
                alongU * u.getZ() + alongV * v.getZ() + alongN * n.getZ());
    }

    public Vector3D vector(Rtn components) {
        return vector(components.radial(), components.transverse(), components.normal());
    }

    public Rtn components(Vector3D vector) {
        return new Rtn(dot(vector, u), dot(vector, v), dot(vector, n));
    }

    /** A vector given in this frame's coordinates, in those of the outer frame. */
    public Vector3D outward(Vector3D inner) {
        return vector(inner.getX(), inner.getY(), inner.getZ());
    }

    /** A vector given in the outer frame's coordinates, in this frame's. */
    public Vector3D inward(Vector3D outer) {
        return new Vector3D(dot(outer, u), dot(outer, v), dot(outer, n));
    }

    // Hipparchus's products are compensated, several times dearer, and these run at every step of the integrator.
    static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }
}
