package osculant.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import osculant.dynamics.Element;
import osculant.figure.Overlay;
import osculant.figure.Variable;
import osculant.scenario.Topic;
import osculant.text.Named;

/** What the drawer and the side panels have open and chosen. It outlives the panes, which are rebuilt for a new language or theme. */
public final class Study {
    /** A page of the Kepler tab. */
    public enum KeplerPage implements Named {
        ANOMALIES,
        AREAS,
        BARYCENTRE
    }

    /** A page of the Flyby tab. */
    public enum FlybyPage implements Named {
        PASS,
        ASSIST
    }

    /** A part of the left panel that folds. */
    public enum Fold implements Named {
        ORBIT,
        APPROACH,
        FORCES,
        LAYERS
    }

    public final Slot<Optional<Topic>> topic;
    public final Slot<Element> element;
    public final Slot<Double> rotations;
    public final Slot<KeplerPage> keplerPage;
    public final Slot<Double> massRatio;
    public final Slot<FlybyPage> flybyPage;
    public final Slot<Variable.Family> family;
    public final Slot<List<Variable>> plotted;
    public final Slot<Set<Fold>> unfolded;
    public final Slot<Boolean> controlsShown;
    public final Slot<Boolean> plotsShown;

    Study(Signals signals) {
        topic = new Slot<>(signals, Change.TOPIC, Optional.empty());
        element = new Slot<>(signals, Change.STUDY, Element.A);
        rotations = new Slot<>(signals, Change.STUDY, 3.0);
        keplerPage = new Slot<>(signals, Change.TOPIC, KeplerPage.ANOMALIES);
        massRatio = new Slot<>(signals, Change.STUDY, 0.5);
        flybyPage = new Slot<>(signals, Change.TOPIC, FlybyPage.PASS);
        family = new Slot<>(signals, Change.TOPIC, Variable.Family.DELAUNAY);
        plotted = new Slot<>(signals, Change.STUDY, List.of(Variable.G, Variable.H, Variable.TOTAL));
        unfolded = new Slot<>(signals, Change.PANELS, Set.of(Fold.ORBIT));
        controlsShown = new Slot<>(signals, Change.PANELS, true);
        plotsShown = new Slot<>(signals, Change.PANELS, true);
    }

    /** Opens a tab, or closes it if it is the open one. */
    public void toggle(Topic tab) {
        topic.set(topic.get().equals(Optional.of(tab)) ? Optional.empty() : Optional.of(tab));
    }

    public void unfold(Fold fold, boolean open) {
        unfolded.set(Arrays.stream(Fold.values())
                .filter(each -> each == fold ? open : unfolded.get().contains(each))
                .collect(Collectors.toSet()));
    }

    Overlay overlay() {
        return topic.get().map(this::overlay).orElse(Overlay.Plain.NONE);
    }

    private Overlay overlay(Topic tab) {
        return switch (tab) {
            case FRAME -> new Overlay.Rotations(rotations.get());
            case VARIABLES -> Overlay.Plain.INVARIANTS;
            case KICK -> Overlay.Plain.KICK;
            case FLYBY -> flybyPage.get() == FlybyPage.PASS ? Overlay.Plain.B_PLANE : Overlay.Plain.ASSIST;
            case KEPLER ->
                switch (keplerPage.get()) {
                    case ANOMALIES -> Overlay.Plain.ANOMALIES;
                    case AREAS -> Overlay.Plain.AREAS;
                    case BARYCENTRE -> new Overlay.Barycentre(massRatio.get());
                };
            case EQUATION, LAGRANGE, CHECK, TRACK -> Overlay.Plain.NONE;
        };
    }
}
