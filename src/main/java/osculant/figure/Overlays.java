package osculant.figure;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Flyby;
import osculant.orbit.Angles;
import osculant.orbit.Elements;
import osculant.orbit.Frame;
import osculant.orbit.Hyperbola;
import osculant.orbit.State;
import osculant.scenario.Layer;
import osculant.scenario.Planets;
import osculant.text.Texts;

/** Draws what the drawer's tabs add to the 3D view. */
final class Overlays {
    /** In impact parameters. */
    private static final double B_PLANE_RADIUS = 1.25;

    private Overlays() {}

    /** Whether a layer would clutter an overlay, or repeat it. */
    static boolean replaces(Overlay overlay, Layer layer) {
        return switch (layer) {
            case FORCE, VELOCITY -> overlay != Overlay.Plain.NONE;
            case ANGLES, TRIAD, ORBIT_PLANE ->
                overlay instanceof Overlay.Rotations || overlay == Overlay.Plain.ANOMALIES;
            case GHOST -> overlay instanceof Overlay.Rotations || overlay.isPlaneDiagram();
            case PERIAPSIS -> overlay instanceof Overlay.Rotations || overlay == Overlay.Plain.B_PLANE;
            default -> false;
        };
    }

    /** Points of an overlay that a fitted view should hold, beside the path. */
    static List<Vector3D> extremes(Showing showing) {
        Elements orbit = showing.run().scenario().elements();
        Frame plane = orbit.perifocal();
        if (showing.overlay() == Overlay.Plain.ANOMALIES && orbit.e() < 1) {
            Vector3D centre = plane.u().scalarMultiply(orbit.q() - orbit.a());
            return Arrays.stream(Draft.evenly(0, Angles.TURN, 16))
                    .mapToObj(angle -> Draft.onCircle(centre, plane, orbit.a(), angle))
                    .toList();
        }
        if (orbit.e() <= 1) {
            return List.of();
        }
        Hyperbola pass = new Hyperbola(orbit);
        if (showing.overlay() == Overlay.Plain.B_PLANE) {
            double radius = B_PLANE_RADIUS * pass.impactParameter();
            return List.of(
                    pass.centre(),
                    pass.aim().scalarMultiply(B_PLANE_RADIUS),
                    pass.bPlane().u().scalarMultiply(radius),
                    pass.bPlane().v().scalarMultiply(radius));
        }
        return showing.overlay() == Overlay.Plain.ANOMALIES ? List.of(pass.centre()) : List.of();
    }

    static void draw(Draft draft, Showing showing) {
        if (showing.overlay() instanceof Overlay.Rotations rotations) {
            rotations(draft, showing, rotations);
        } else if (showing.overlay() instanceof Overlay.Plain plain) {
            switch (plain) {
                case INVARIANTS -> invariants(draft, showing);
                case ANOMALIES -> KeplerFigure.anomalies(draft, showing.shownOrbit());
                case AREAS -> KeplerFigure.areas(draft, EqualAreas.of(showing));
                case KICK -> Kick.nearest(showing.run(), showing.time()).ifPresent(kick -> kick(draft, kick));
                case B_PLANE -> bPlane(draft, showing.run());
                case ASSIST -> assist(draft, showing.run());
                case NONE -> {}
            }
        }
    }

    private static void rotations(Draft draft, Showing showing, Overlay.Rotations rotations) {
        Elements orbit = showing.shownOrbit();
        Frame frame = rotations.frame(orbit);
        double radius =
                max(0.34 * draft.reach(), 1.35 * showing.run().scenario().body().radius());
        draft.disc(frame, 1.7 * radius, Ink.CONIC, 0.12);
        draft.circle(frame, 1.7 * radius, Stroke.solid(Ink.CONIC, 1).faded(0.5));
        if (rotations.progress() == 3) {
            draft.line(Vector3D.ZERO, showing.shownState().position(), new Stroke(Ink.RADIAL, 1.2, Dash.DOTTED, 1));
        }
        Glyphs.triad(draft, Vector3D.ZERO, frame, 1.9 * radius, 3.2);
        Glyphs.nodeAndInclination(draft, orbit.node() * rotations.share(0), orbit.i() * rotations.share(1), radius);
        draft.angle(
                Vector3D.ZERO,
                Frame.of(orbit.node(), orbit.i(), 0),
                1.2 * radius,
                Angles.positive(orbit.theta()) * rotations.share(2),
                Ink.ANGLE,
                "ω+f");
    }

    /** Each is drawn against its size at the start, which stays as a thin arrow. */
    private static void invariants(Draft draft, Showing showing) {
        double mu = showing.run().scenario().body().mu();
        State start = showing.run().path().problem().start();
        State now = showing.sample().state();
        double length =
                max(0.7 * draft.reach(), 2 * showing.run().scenario().body().radius());
        double perMomentum = length / start.momentum().getNorm();
        double perEccentricity = length / max(0.5, start.laplace(mu).getNorm());
        draft.arrow(Vector3D.ZERO, start.momentum().scalarMultiply(perMomentum), Stroke.GHOST, "");
        draft.arrow(Vector3D.ZERO, start.laplace(mu).scalarMultiply(perEccentricity), Stroke.GHOST, "");
        draft.arrow(
                Vector3D.ZERO,
                now.momentum().scalarMultiply(perMomentum),
                Stroke.solid(Ink.VELOCITY, 3),
                Texts.get("view.momentum"));
        draft.arrow(
                Vector3D.ZERO,
                now.laplace(mu).scalarMultiply(perEccentricity),
                Stroke.solid(Ink.ANGLE, 3),
                Texts.get("view.laplace"));
    }

    private static void kick(Draft draft, Kick kick) {
        Stroke before = new Stroke(Ink.VELOCITY, 1.8, Dash.LONG, 1);
        Stroke after = Stroke.solid(Ink.ANGLE, 1.8);
        draft.conic(kick.before().elements(), 1, before);
        draft.conic(kick.after().elements(), 1, after);
        draft.key(Texts.get("view.before"), before);
        draft.key(Texts.get("view.after"), after);
        Vector3D at = kick.before().state().position();
        Vector3D change = kick.before().elements().frame().vector(kick.impulse().kick());
        draft.dot(at, Ink.DATA, 4);
        if (change.getNorm() > 0) {
            draft.arrow(at, change.normalize().scalarMultiply(0.35 * draft.reach()), Stroke.solid(Ink.DATA, 3), "Δv");
        }
    }

    private static void bPlane(Draft draft, Run run) {
        Flyby flyby = Flyby.of(run.path());
        Vector3D closest = flyby.closest().state().position();
        flyby.atClosest().ifPresent(pass -> {
            Frame plane = pass.bPlane();
            double radius = max(B_PLANE_RADIUS * pass.impactParameter(), 0.3 * draft.reach());
            draft.disc(plane, radius, Ink.VELOCITY, 0.09);
            draft.circle(plane, radius, Stroke.solid(Ink.VELOCITY, 1).faded(0.5));
            draft.arrow(Vector3D.ZERO, pass.aim(), Stroke.solid(Ink.ANGLE, 3), "B");
            draft.arrow(Vector3D.ZERO, plane.u().scalarMultiply(radius), Stroke.solid(Ink.VELOCITY, 1.4), "T");
            draft.arrow(Vector3D.ZERO, plane.v().scalarMultiply(radius), Stroke.solid(Ink.VELOCITY, 1.4), "R");
            Glyphs.asymptotes(draft, pass, Ink.ANGLE);
            Vector3D normal = pass.orbit().perifocal().n();
            double arm = 0.25 * draft.reach();
            draft.line(
                    pass.centre(),
                    pass.centre().add(1.3 * arm, pass.incoming()),
                    new Stroke(Ink.ANGLE, 1.2, Dash.DOTTED, 0.8));
            draft.angle(
                    pass.centre(),
                    new Frame(pass.incoming(), normal.crossProduct(pass.incoming()), normal),
                    arm,
                    pass.turn(),
                    Ink.ANGLE,
                    "δ");
            draft.key(Texts.get("view.bPlane"), Stroke.solid(Ink.VELOCITY, 1.4));
        });
        Hyperbola.of(run.scenario().elements()).ifPresent(plain -> draft.dot(plain.aim(), Ink.GHOST, 3.5));
        excessVelocities(draft, run, flyby);
        draft.dot(closest, Ink.DATA, 4);
        draft.label(closest, closest, Texts.get("view.closest"), Ink.DATA);
    }

    /** The planet's own motion tells behind from in front. */
    private static void assist(Draft draft, Run run) {
        Flyby flyby = Flyby.of(run.path());
        Planets.assist(run.scenario(), flyby).ifPresent(assist -> {
            Vector3D motion = Planets.fromEcliptic(
                            run.scenario(), assist.planet().velocity())
                    .normalize();
            draft.arrow(
                    Vector3D.ZERO,
                    motion.scalarMultiply(run.scenario().body().radius() + 0.5 * draft.reach()),
                    Stroke.solid(Ink.ANGLE, 3),
                    Texts.get("view.planetMotion"));
        });
        excessVelocities(draft, run, flyby);
    }

    private static void excessVelocities(Draft draft, Run run, Flyby flyby) {
        double length = 0.3
                * draft.reach()
                / flyby.velocityIn()
                        .or(flyby::velocityOut)
                        .map(Vector3D::getNorm)
                        .orElse(1.0);
        flyby.velocityIn()
                .ifPresent(in -> draft.arrow(
                        run.path().state(0).position(),
                        in.scalarMultiply(length),
                        Stroke.solid(Ink.ACCENT, 3),
                        Texts.get("flyby.in")));
        flyby.velocityOut()
                .ifPresent(out -> draft.arrow(
                        run.path().state(run.path().end()).position().add(-length, out),
                        out.scalarMultiply(length),
                        Stroke.solid(Ink.ACCENT, 3),
                        Texts.get("flyby.out")));
    }
}
