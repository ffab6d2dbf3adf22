package osculant.scenario;

import org.jspecify.annotations.Nullable;
import osculant.text.Texts;

/**
 * The central body.
 *
 * @param world the built-in body that lends it its name, looks and pole; null for a user's own
 * @param name a user's own name for it, or empty
 * @param radius km; 0 for a point mass
 */
public record Body(@Nullable World world, String name, double mu, double radius, double j2, double j2Radius) {
    public static Body own(String name, double mu, double radius, double j2) {
        return new Body(null, name, mu, radius, j2, radius);
    }

    public String label() {
        return world != null ? world.label() : name.isEmpty() ? Texts.get("body.own") : name;
    }

    public Body withJ2(double changed) {
        return new Body(world, name, mu, radius, changed, j2Radius);
    }

    /** The reference plane of a scenario that names none. */
    Plane usualPlane() {
        return world == World.SUN ? Plane.ECLIPTIC : Plane.EQUATOR;
    }
}
