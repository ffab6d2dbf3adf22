package osculant.figure;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Sample;
import osculant.figure.mission.ShownLeg;
import osculant.orbit.Elements;
import osculant.orbit.State;
import osculant.scenario.Camera;
import osculant.scenario.Dimension;
import osculant.scenario.Unit;
import osculant.scenario.mission.FlownLeg;
import osculant.text.Texts;

/** One flyby twice: about the planet, where the craft leaves as fast as it came, and about the Sun, where it does not. */
final class SideBySide {
    /** Both show the craft from so many periapsis distances away until it is that far again. */
    private static final double EXTENT = 12;

    private final FlownLeg pass;
    private final double from;
    private final double until;
    private final double cursor;
    private final Camera direction;
    private final double fastest;

    SideBySide(Showing showing, ShownLeg leg) {
        pass = leg.path().legs().get(leg.nearestPass(showing.time()));
        Sample closest = pass.path().closestApproach();
        Elements orbit = closest.elements();
        double half = orbit.at(orbit.anomalyAt(EXTENT * closest.state().r())).sincePeriapsis();
        from = max(0, closest.t() - abs(half));
        until = min(pass.path().end(), closest.t() + abs(half));
        cursor = showing.view().staging().cursor() ? leg.flown().start() + showing.time() - pass.start() : Double.NaN;
        direction = Objects.requireNonNullElse(showing.view().camera(), MissionCamera.USUAL);
        fastest = DoubleStream.of(from, until)
                .map(t -> max(
                        pass.path().state(t).velocity().getNorm(),
                        pass.solar(t).velocity().getNorm()))
                .max()
                .orElseThrow();
    }

    void paint(Pen pen, Look look, Rect bounds, FlatPainter painter) {
        boolean beside = bounds.width() > bounds.height();
        Rect half = new Rect(0, 0, bounds.width() / (beside ? 2 : 1), bounds.height() / (beside ? 1 : 2));
        Vector3D anchor = pass.planet(pass.centre(), (from + until) / 2);
        List<Figure> figures = List.of(
                figure(
                        Texts.get("mission.aboutPlanet", pass.centre().label()),
                        pass.path()::state,
                        t -> Vector3D.ZERO,
                        look,
                        half),
                figure(
                        Texts.get("mission.aboutSun"),
                        t -> new State(
                                pass.solarPosition(t).subtract(anchor),
                                pass.solar(t).velocity()),
                        t -> pass.planet(pass.centre(), t).subtract(anchor),
                        look,
                        half));
        for (int k = 0; k < figures.size(); k++) {
            Pen shifted = new ShiftedPen(pen, beside ? k * half.width() : 0, beside ? 0 : k * half.height());
            painter.paint(figures.get(k), shifted);
            FlatPainter.letter(figures.get(k), shifted);
        }
        look.stroke(
                pen,
                beside
                        ? Polyline.of(half.width(), 0.12 * half.height(), half.width(), half.height())
                        : Polyline.of(0, half.height(), half.width(), half.height()),
                Stroke.solid(Ink.BORDER, 1));
    }

    private Figure figure(
            String title, DoubleFunction<State> craft, DoubleFunction<Vector3D> planet, Look look, Rect bounds) {
        double[] knots = MissionFigure.knots(pass, from, until);
        List<Vector3D> points = Arrays.stream(knots)
                .boxed()
                .flatMap(t -> Stream.of(craft.apply(t).position(), planet.apply(t)))
                .toList();
        Camera camera = Framing.holding(points, direction, bounds.width() / bounds.height(), 1.9);
        FigureBuilder builder = Diagrams.builder(camera, points, direction, look, bounds);
        double now = Double.isNaN(cursor) ? (from + until) / 2 : max(from, min(until, cursor));
        builder.pinnedLabel(
                camera.target()
                        .add(
                                (bounds.height() / 2 - 5.4 * look.em())
                                        / builder.projection().scale(),
                                builder.projection().axes().v()),
                title,
                Ink.TEXT);
        builder.arrow(
                planet.apply(from),
                planet.apply(until).subtract(planet.apply(from)),
                Stroke.solid(Ink.PINNED, 1.4).faded(0.7),
                "");
        builder.curve(t -> craft.apply(t).position(), knots, OrbitLayers.TO_COME);
        builder.ball(planet.apply(now), pass.centre(), pass.scenario().body().radius());
        // Arrows have the same scale in both halves, so that their lengths can be compared.
        double perSpeed = 0.4 * builder.reach() / fastest;
        BiConsumer<Double, Stroke> arrow = (t, stroke) -> {
            State state = craft.apply(t);
            builder.arrow(state.position(), state.velocity().scalarMultiply(perSpeed), stroke, "");
            builder.label(
                    state.position(),
                    state.position().subtract(camera.target()),
                    Unit.KM_S.show(state.velocity().getNorm(), 3),
                    stroke.ink());
        };
        arrow.accept(from, Stroke.solid(Ink.VELOCITY, 2.6));
        arrow.accept(until, Stroke.solid(Ink.ANGLE, 2.6));
        if (cursor >= from && cursor <= until) {
            builder.dot(craft.apply(now).position(), Ink.TEXT, 5);
        }
        builder.label(
                planet.apply(now),
                planet.apply(now).subtract(craft.apply((from + until) / 2).position()),
                pass.centre().label(),
                Ink.PINNED);
        builder.key(Texts.get("view.before"), Stroke.solid(Ink.VELOCITY, 2.6));
        builder.key(Texts.get("view.after"), Stroke.solid(Ink.ANGLE, 2.6));
        double gain = craft.apply(until).velocity().getNorm()
                - craft.apply(from).velocity().getNorm();
        builder.key(
                Texts.get(
                        "mission.gain",
                        abs(gain) < 1e-6
                                ? Unit.KM_S.show(0, 3)
                                : Unit.fitting(Dimension.SPEED, gain).signed(gain, 3)),
                null);
        return builder.finish(List.of());
    }

    private record ShiftedPen(Pen pen, double right, double down) implements Pen {
        private Polyline shifted(Polyline line) {
            Polyline moved = new Polyline();
            IntStream.range(0, line.size()).forEach(k -> moved.add(line.x(k) + right, line.y(k) + down));
            return moved;
        }

        private Rect shifted(Rect box) {
            return new Rect(box.x() + right, box.y() + down, box.width(), box.height());
        }

        @Override
        public void stroke(Polyline line, int color, double width, Dash dash) {
            pen.stroke(shifted(line), color, width, dash);
        }

        @Override
        public void fill(Polyline outline, int color) {
            pen.fill(shifted(outline), color);
        }

        @Override
        public void fill(Rect box, int color) {
            pen.fill(shifted(box), color);
        }

        @Override
        public void disc(double x, double y, double radius, int color) {
            pen.disc(x + right, y + down, radius, color);
        }

        @Override
        public void text(String text, double x, double y, double size, boolean bold, int color) {
            pen.text(text, x + right, y + down, size, bold, color);
        }

        @Override
        public void image(Raster raster, Rect where) {
            pen.image(raster, shifted(where));
        }
    }
}
