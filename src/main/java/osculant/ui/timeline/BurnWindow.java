package osculant.ui.timeline;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.RangeSlider;
import osculant.dynamics.Interval;
import osculant.figure.TimelineMarks;
import osculant.scenario.Burns;
import osculant.scenario.Scenario;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Easel;
import osculant.ui.parts.Parts;

/** When the sliders' thrust acts, over a trace of the scenario's other burns. With "from now on" it only shows the segment at the cursor. */
final class BurnWindow extends StackPane {
    private static final int STEPS = 400;

    private final Model model;
    private final RangeSlider slider = new RangeSlider(0, STEPS, 0, STEPS);
    private boolean showing;
    private double grabbedAt;

    BurnWindow(Model model) {
        this.model = model;
        Easel others = Parts.styled(
                new Easel((pen, bounds) -> TimelineMarks.burns(
                        pen, bounds, model.run(), model.settings().look())),
                "marks");
        getChildren().addAll(others, Parts.explained(slider, Texts.get("time.burn"), Texts.get("time.burnTip")));
        slider.setId("burn-slider");
        slider.setBlockIncrement(2);
        slider.lowValueProperty()
                .addListener(unused -> reschedule((was, step) -> new Interval(
                        max(0, min(Math.rint(slider.getLowValue()) * step, min(STEPS * step, was.until()) - step)),
                        was.until())));
        slider.highValueProperty()
                .addListener(unused -> reschedule((was, step) -> new Interval(
                        was.from(), ending(max(Math.rint(slider.getHighValue()) * step, was.from() + step), step))));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> grabbedAt = event.getX());
        slider.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragBand);
        model.signals()
                .watch(
                        () -> {
                            slider.setDisable(model.view().fromNow());
                            if (!slider.isPressed()) {
                                show(Burns.current(model.scenario(), model.time())
                                        .interval());
                            }
                        },
                        Change.SCENARIO,
                        Change.TIME,
                        Change.VIEW,
                        Change.SETTLED);
        model.signals().on(others::repaint, Change.RUN);
    }

    private void show(Interval burn) {
        double low = min(STEPS, STEPS * burn.from() / model.scenario().span());
        double high = min(STEPS, STEPS * burn.until() / model.scenario().span());
        if (low != slider.getLowValue() || high != slider.getHighValue()) {
            showing = true;
            // Each thumb is stopped by the other, so the upper one is first moved out of the way.
            slider.setHighValue(STEPS);
            slider.setLowValue(low);
            slider.setHighValue(high);
            showing = false;
        }
    }

    /** ControlsFX moves one thumb after the other, which stretches the band on a quick drag. */
    private void dragBand(MouseEvent event) {
        if (event.getTarget() instanceof Node target && target.getStyleClass().contains("range-bar")) {
            event.consume();
            double steps = Math.rint(STEPS
                    * (event.getX() - grabbedAt)
                    / (slider.getWidth() - model.settings().look().em()));
            reschedule((was, step) -> {
                double until = min(was.until(), STEPS * step);
                double shift = max(-was.from(), min(STEPS * step - until, steps * step));
                Interval moved =
                        until > was.from() ? new Interval(was.from() + shift, ending(until + shift, step)) : was;
                show(moved);
                return moved;
            });
        }
    }

    /** A burn that reaches the end of the span goes on with it if the span is lengthened. */
    private static double ending(double until, double step) {
        return until > (STEPS - 0.5) * step ? Double.POSITIVE_INFINITY : until;
    }

    /** {@code change} gets the burn as the drag found it, and the length of one step. Going back thus restores what was run over. */
    private void reschedule(BiFunction<Interval, Double, Interval> change) {
        if (!showing) {
            Scenario before = model.history().beforeDrag();
            model.edit(unused -> Burns.reschedule(
                    before,
                    model.time(),
                    change.apply(Burns.current(before, model.time()).interval(), before.span() / STEPS)));
        }
    }
}
