package osculant.dynamics;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The central body as the equations see it.
 *
 * @param mu km³/s²
 * @param radius of the sphere that ends a fall, km; 0 for a point mass
 * @param j2Radius the reference radius that goes with {@code j2}, km
 * @param pole unit vector, in the scenario's frame
 */
public record Primary(double mu, double radius, double j2, double j2Radius, Vector3D pole) {}
