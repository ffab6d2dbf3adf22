package osculant.ui.controls;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import osculant.dynamics.Interval;
import osculant.dynamics.ThirdBody;
import osculant.dynamics.Thrust;
import osculant.figure.Narration;
import osculant.orbit.Axis;
import osculant.scenario.Burns;
import osculant.scenario.ForceKind;
import osculant.scenario.Story;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Readout;
import osculant.ui.parts.Segments;

/** The three sliders, when they act, and how the whole perturbation compares with gravity. */
final class ThrustPane extends VBox {
    private static final int MOST_NAMED = 3;

    private final Model model;
    private final Readout share = new Readout("muted");
    private final Label burn = Parts.prose("", "muted");
    private final Label others = Parts.prose("", "muted");

    ThrustPane(Model model, Executor later) {
        this.model = model;
        getStyleClass().add("thrusts");
        for (Axis axis : Axis.values()) {
            getChildren().add(new ThrustSlider(model, axis, later));
        }
        later.execute(this::addTiming);
    }

    private void addTiming() {
        Segments<Boolean> acts = new Segments<>(
                List.of(false, true),
                now -> Texts.get(now ? "thrust.fromNow" : "thrust.window"),
                now -> Texts.get(now ? "thrust.fromNowTip" : "thrust.windowTip"),
                now -> model.look(view -> view.actingFromNow(now)));
        acts.setId("acts");
        Button clear = Parts.icon(Feather.TRASH_2, Texts.get("command.clear"), () -> model.edit(Burns::cleared));
        getChildren().add(Parts.styled(Parts.row(acts, Parts.gap(), clear), "inset"));
        getChildren().add(Parts.styled(new VBox(share, burn, others), "inset"));
        model.signals().watch(() -> acts.select(model.view().fromNow()), Change.VIEW);
        model.signals().watch(this::showShare, Change.RUN, Change.TIME);
        model.signals().watch(this::showBurn, Change.SCENARIO, Change.TIME, Change.VIEW);
        model.signals().watch(this::showOthers, Change.SCENARIO);
    }

    private void showShare() {
        share.set(Texts.get("thrust.share", Narration.share(model.sample().fractionOfGravity())));
    }

    private void showBurn() {
        Interval when = Burns.current(model.scenario(), model.time()).interval();
        double span = model.scenario().span();
        burn.setText(Texts.get(
                "thrust.burn", Story.time(when.from()), Story.time(min(when.until(), max(when.from(), span)))));
        Parts.show(burn, !model.view().fromNow() && (when.from() > 0 || when.until() < span));
    }

    private void showOthers() {
        List<String> kinds = model.scenario().forces().stream()
                .filter(force -> !(force instanceof Thrust))
                .map(force -> force instanceof ThirdBody third
                        ? third.body().label()
                        : ForceKind.of(force).label())
                .distinct()
                .toList();
        List<String> named = kinds.size() <= MOST_NAMED
                ? kinds
                : List.of(String.join(", ", kinds.subList(0, MOST_NAMED - 1)) + " "
                        + Texts.get("thrust.more", kinds.size() - MOST_NAMED + 1));
        others.setText(Texts.get("thrust.others", String.join(", ", named)));
        Parts.show(others, !kinds.isEmpty());
    }
}
