package osculant.figure;

import osculant.orbit.Axis;

/** How a line is drawn. Its width is in pixels, at any zoom. */
public record Stroke(Ink ink, double width, Dash dash, double opacity) {
    static final Stroke GHOST = new Stroke(Ink.GHOST, 1.4, Dash.LONG, 0.85);
    static final Stroke PINNED = new Stroke(Ink.PINNED, 1.8, Dash.CHAIN, 0.9);
    static final Stroke CONIC = solid(Ink.CONIC, 1.7);

    static Stroke solid(Ink ink, double width) {
        return new Stroke(ink, width, Dash.SOLID, 1);
    }

    /** One component's colour and dashes, the same in every plot. */
    static Stroke of(Axis axis) {
        Dash dash =
                switch (axis) {
                    case RADIAL -> Dash.LONG;
                    case TRANSVERSE -> Dash.CHAIN;
                    case NORMAL -> Dash.DOTTED;
                };
        return new Stroke(Ink.of(axis), 1.8, dash, 1);
    }

    Stroke faded(double newOpacity) {
        return new Stroke(ink, width, dash, newOpacity);
    }
}
