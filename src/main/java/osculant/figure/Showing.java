package osculant.figure;

import static java.lang.Math.min;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import osculant.dynamics.Attractor;
import osculant.dynamics.Encounter;
import osculant.dynamics.Sample;
import osculant.figure.mission.ShownLeg;
import osculant.figure.sky.ViewFrame;
import osculant.orbit.Elements;
import osculant.orbit.Frame;
import osculant.orbit.State;
import osculant.scenario.Burns;
import osculant.scenario.Document;
import osculant.scenario.Scenario;
import osculant.scenario.View;
import osculant.scenario.mission.MissionLeg;
import osculant.scenario.sky.Vantage;
import osculant.scenario.stage.Plotted;

/**
 * All that the 3D view and the plots are drawn from.
 *
 * @param pinned an earlier run kept for comparison
 * @param range the sliders' full travel, km/s², which sets the length of the force's arrows
 * @param mission where the run is a leg of one
 */
public record Showing(
        Run run,
        @Nullable Run pinned,
        View view,
        Overlay overlay,
        double range,
        @API(status = INTERNAL) @Nullable ShownLeg mission) {
    @API(status = INTERNAL)
    public Showing {}

    /** Of a single scenario. */
    public Showing(Run run, @Nullable Run pinned, View view, Overlay overlay, double range) {
        this(run, pinned, view, overlay, range, null);
    }

    public static Showing of(Document document) {
        return of(document, Run::of);
    }

    /** A mission is flown in the usual way, whatever the {@code propagator}. */
    static Showing of(Document document, Function<Scenario, Run> propagator) {
        MissionLeg mission = document.mission();
        if (mission == null) {
            return new Showing(
                    propagator.apply(document.scenario()),
                    null,
                    document.view(),
                    Overlay.Plain.NONE,
                    Burns.range(document.scenario()));
        }
        ShownLeg leg = ShownLeg.of(mission, null);
        return new Showing(leg.run(), null, document.view(), Overlay.Plain.NONE, leg.range(), leg);
    }

    /** The cursor, since the start of the mission if there is one. */
    @API(status = INTERNAL)
    public double wholeTime() {
        return mission == null ? time() : mission.flown().start() + time();
    }

    /** With the cursor at such a time, on whichever leg that is. */
    @API(status = INTERNAL)
    public Showing atWholeTime(double whole) {
        if (mission == null) {
            return with(view.at(whole));
        }
        ShownLeg leg = mission.mission().leg(mission.path().legAt(whole));
        return new Showing(
                leg.run(),
                leg.equals(mission) ? pinned : null,
                view.at(whole - leg.flown().start()),
                overlay,
                leg.equals(mission) ? range : leg.range(),
                leg);
    }

    /** Whether the plots are of a whole mission, and so against its time. */
    @API(status = INTERNAL)
    public boolean plotsMission() {
        return mission != null && view.plotted().stream().anyMatch(Plotted::isOfMission);
    }

    /** The mission that the 3D view follows, unless a construction or another frame has taken the view over. */
    Optional<ShownLeg> followed() {
        boolean own = overlay.isPlaneDiagram()
                || overlay instanceof Overlay.Barycentre
                || !frames().apply(0).equals(ViewFrame.STILL);
        return Optional.ofNullable(own ? null : mission);
    }

    /** The cursor, which stops where the path does. */
    public double time() {
        return min(view.time(), run.path().end());
    }

    public Sample sample() {
        return run.path().at(time());
    }

    public Showing with(View changed) {
        return new Showing(run, pinned, changed, overlay, range, mission);
    }

    /** The frame of view at each time. A construction on the central conic is always seen from the centre. */
    DoubleFunction<ViewFrame> frames() {
        boolean central = overlay.isPlaneDiagram() || overlay instanceof Overlay.Barycentre;
        return ViewFrame.of(
                run.scenario(), central ? Vantage.CENTRAL : view.staging().vantage());
    }

    /** A path as it lies in the frame of view: each of its points is carried along with that frame, from its own time to the cursor's. */
    @API(status = INTERNAL)
    public DoubleFunction<Vector3D> carried(DoubleFunction<Vector3D> path) {
        DoubleFunction<ViewFrame> frames = frames();
        if (view.staging().vantage().mode() == Vantage.Mode.CENTRAL) {
            return path;
        }
        ViewFrame now = frames.apply(time());
        return t -> now.outward(frames.apply(t).inward(path.apply(t)));
    }

    /** The other body, where the elements are taken about it. */
    @API(status = INTERNAL)
    public Optional<Attractor> elementsAbout() {
        return view.staging().vantage().elements() ? view.staging().vantage().body(run.scenario()) : Optional.empty();
    }

    /** The run whose elements and rates are shown. */
    @API(status = INTERNAL)
    public Run measured() {
        return elementsAbout().map(run::about).orElse(run);
    }

    /** The body whose conic is drawn beside the central one or in its place: the one that the elements are about, or the one whose sphere of influence the craft is in. */
    @API(status = INTERNAL)
    public Optional<Attractor> otherFocus() {
        return elementsAbout()
                .or(() -> run.encounters().stream()
                        .filter(pass -> pass.within() != null
                                && pass.within().from() <= time()
                                && time() <= pass.within().until())
                        .map(Encounter::body)
                        .min(Comparator.comparingDouble(
                                body -> body.mu(run.path().problem().primary()))));
    }

    /** The conic at the cursor, in the axes of the frame of view. */
    @API(status = INTERNAL)
    public Elements orbitInView() {
        Elements orbit = measured().path().at(time()).elements();
        Frame axes = frames().apply(time()).axes();
        return axes.equals(Frame.IDENTITY)
                ? orbit
                : Elements.of(
                        orbit.mu(),
                        new State(
                                axes.inward(orbit.state().position()),
                                axes.inward(orbit.state().velocity())));
    }

    /** At the cursor, about another body. */
    @API(status = INTERNAL)
    public Elements orbitAbout(Attractor body) {
        return run.path().about(body, run.scenario().primary()).at(time()).elements();
    }

    State shownState() {
        return run.shown(time(), view.magnify());
    }

    /** The conic that touches the path as it is drawn. */
    @API(status = INTERNAL)
    public Elements shownOrbit() {
        double mu = run.scenario().body().mu();
        return view.magnify() == 1 || !shownState().hasPlane(mu) ? sample().elements() : Elements.of(mu, shownState());
    }
}
