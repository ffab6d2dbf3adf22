package osculant.figure.handles;

import static java.lang.Math.max;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.orbit.Elements;
import osculant.orbit.Frame;
import osculant.scenario.Control;

/** The handles that reshape and turn the starting orbit: its periapsis, its node and its tilt. */
final class OrbitHandles {
    /** In reaches of the camera. */
    private static final double TILT_RADIUS = 0.68;

    private static final double NODE_RADIUS = 0.8;

    private final Handles handles;
    private final Screen screen;
    private final Elements drawn;

    /** {@code drawn} is the conic that they stand on. */
    OrbitHandles(Handles handles, Elements drawn) {
        this.handles = handles;
        this.drawn = drawn;
        screen = handles.screen();
    }

    void add() {
        HandleRules rules = handles.rules();
        double reach = screen.projection().camera().reach();
        if (rules.offers(Control.Q) || rules.offers(Control.ARGP)) {
            add(Handle.Kind.PERIAPSIS, Stream.of(drawn.perifocal().u().scalarMultiply(drawn.q())));
        }
        if (rules.offers(Control.NODE) && !drawn.isPlanar()) {
            Vector3D node = Frame.of(drawn.node(), 0, 0).u();
            add(
                    Handle.Kind.NODE,
                    DoubleStream.of(drawn.at(-drawn.argp()).r(), NODE_RADIUS * reach, NODE_RADIUS * reach / 2)
                            .filter(r -> r > 0 && r < 2 * reach)
                            .mapToObj(node::scalarMultiply));
        }
        if (rules.offers(Control.I)) {
            Vector3D highest = Frame.of(drawn.node(), drawn.i(), 0).v();
            double near = Math.copySign(
                    max(TILT_RADIUS * reach, 1.3 * handles.scenario().body().radius()),
                    highest.dotProduct(screen.projection().axes().n()));
            add(
                    Handle.Kind.TILT,
                    DoubleStream.of(near, -near, TILT_RADIUS * reach / 2, -TILT_RADIUS * reach / 2)
                            .mapToObj(highest::scalarMultiply));
        }
    }

    /** At the first of some points that is in sight. */
    private void add(Handle.Kind kind, Stream<Vector3D> points) {
        points.filter(point -> handles.isInSight(screen.of(point)))
                .findFirst()
                .ifPresent(point -> handles.add(
                        kind,
                        null,
                        Handle.NO_PLACE,
                        screen.of(point),
                        screen.of(kind == Handle.Kind.TILT ? Vector3D.ZERO : point),
                        () -> new OrbitDrag(handles, kind, drawn, point)));
    }
}
