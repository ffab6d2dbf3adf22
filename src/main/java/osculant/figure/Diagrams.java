package osculant.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import osculant.dynamics.Flyby;
import osculant.figure.mission.ShownLeg;
import osculant.scenario.Camera;
import osculant.scenario.Dates;
import osculant.scenario.Planets;
import osculant.scenario.World;
import osculant.scenario.mission.MissionStory;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;

/** The figures other than the 3D view: a pass's B-plane, orbits about the Sun and triangle of velocities, and a mission's. */
@API(status = INTERNAL)
public final class Diagrams {
    private Diagrams() {}

    /** With {@code camera} null it is fitted. Empty where the scenario has no such figure. */
    public static Optional<Figure> of(
            Subject subject, Showing showing, @Nullable Camera camera, Look look, Rect bounds) {
        Run run = showing.run();
        if (subject.isOfMission()) {
            return Optional.ofNullable(showing.mission())
                    .flatMap(leg -> subject == Subject.NEXT_B_PLANE
                            ? leg.path()
                                    .approachAfter(leg.index())
                                    .map(approach -> MissionDiagrams.nextBPlane(approach, camera, look, bounds))
                            : Optional.of(MissionDiagrams.whole(showing, leg, camera, look, bounds, List.of())));
        }
        String body = run.scenario().body().label();
        Flyby flyby = Flyby.of(run.path());
        if (subject == Subject.B_PLANE) {
            return flyby.atClosest().map(pass -> BPlaneFigure.of(run.scenario(), pass, camera, look, bounds));
        }
        return Planets.assist(run.scenario(), flyby)
                .map(assist -> subject == Subject.SUN
                        ? AssistFigures.conics(assist, body, camera, look, bounds)
                        : AssistFigures.triangle(assist, body, camera, look, bounds));
    }

    /** Why a scenario has no such figure. */
    public static String absence(Subject subject, Showing showing) {
        ShownLeg leg = showing.mission();
        if (subject.isOfMission()) {
            return leg == null
                    ? Texts.get("mission.none")
                    : leg.path().mission().nextPlanet(leg.index()).isEmpty()
                            ? Texts.get("mission.noNext")
                            : MissionStory.ending(leg.path()).orElse("");
        }
        World world = showing.run().scenario().body().world();
        boolean planet = world != null && Planets.orbit(world, Dates.J2000).isPresent();
        return Texts.get(planet || subject == Subject.B_PLANE ? "flyby.notOpen" : "assist.noPlanet");
    }

    /** Draws it, or says why there is none. Returns the camera that it was drawn with. */
    public static Optional<Camera> paint(
            Subject subject,
            Showing showing,
            @Nullable Camera camera,
            Look look,
            Rect bounds,
            Pen pen,
            FlatPainter painter) {
        ShownLeg leg = showing.mission();
        if (subject == Subject.SIDE_BY_SIDE && leg != null) {
            new SideBySide(showing, leg).paint(pen, look, bounds, painter);
            return Optional.empty();
        }
        Optional<Figure> figure = of(subject, showing, camera, look, bounds);
        figure.ifPresentOrElse(
                drawn -> {
                    painter.paint(drawn, pen);
                    FlatPainter.letter(drawn, pen);
                },
                () -> {
                    String reason =
                            TextMetrics.fitted(absence(subject, showing), look.em(), false, bounds.width() - look.em());
                    pen.text(
                            reason,
                            (bounds.width() - TextMetrics.width(reason, look.em(), false)) / 2,
                            bounds.height() / 2,
                            look.em(),
                            false,
                            look.color(Ink.WARNING));
                });
        return figure.map(drawn -> drawn.projection().camera());
    }

    /** On a camera that holds some points, unless the user has set one. */
    static FigureBuilder builder(
            @Nullable Camera chosen, List<Vector3D> points, Camera direction, Look look, Rect bounds) {
        Camera camera =
                chosen != null ? chosen : Framing.holding(points, direction, bounds.width() / bounds.height(), 1.22);
        return new FigureBuilder(new Projection(camera, bounds.width(), bounds.height()), look);
    }

    /** With x to the right and y up. */
    static Camera fromAbove() {
        return Camera.fitted(-Math.PI / 2, Math.PI / 2);
    }
}
