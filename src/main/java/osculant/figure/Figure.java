package osculant.figure;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A 3D scene as it falls on one view, in pixels, with whatever the globe hides already taken out. A painter paints its
 * parts in the order of these components.
 *
 * @param behind surfaces, whole
 * @param globe null where it is too small to be more than a dot
 * @param inFront the parts of surfaces that cover the globe
 */
public record Figure(
        Projection projection,
        Look look,
        List<Band> behind,
        @Nullable Globe globe,
        List<Band> inFront,
        List<Curve> curves,
        List<Head> heads,
        List<Dot> dots,
        List<Caption> captions,
        Legend legend) {
    /** A translucent surface between two edges with the same number of points. */
    public record Band(Polyline inner, Polyline outer, int color) {}

    /** The visible pieces of a line. */
    public record Curve(List<Polyline> pieces, int color, double width, Dash dash) {}

    /** The cone that ends an arrow at (x, y). {@code direction} is a unit vector in the axes of the view. */
    public record Head(double x, double y, Vector3D direction, double length, double radius, int color) {}

    /** A small ball. */
    public record Dot(double x, double y, double radius, int color) {}

    /** A label, in the box that was found free for it. */
    public record Caption(String text, Rect box, double size, int color) {}
}
