package osculant.ui.timeline;

import static java.lang.Math.max;
import static java.lang.Math.min;

import javafx.scene.layout.StackPane;
import org.controlsfx.control.RangeSlider;
import osculant.dynamics.Interval;
import osculant.dynamics.Thrust;
import osculant.scenario.Burns;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** When the sliders' thrust acts. With "from now on" it only shows the segment at the cursor. */
final class BurnWindow extends StackPane {
    private static final int STEPS = 400;

    private final Model model;
    private final RangeSlider slider = new RangeSlider(0, STEPS, 0, STEPS);
    private boolean showing;

    BurnWindow(Model model) {
        this.model = model;
        getChildren().add(Parts.explained(slider, Texts.get("time.burn"), Texts.get("time.burnTip")));
        slider.setId("burn-slider");
        slider.setBlockIncrement(2);
        slider.lowValueProperty().addListener(unused -> moved(true));
        slider.highValueProperty().addListener(unused -> moved(false));
        model.signals().watch(this::show, Change.SCENARIO, Change.TIME, Change.VIEW, Change.SETTLED);
    }

    private void show() {
        slider.setDisable(model.view().fromNow());
        if (slider.isPressed()) {
            return;
        }
        Interval burn = Burns.current(model.scenario(), model.time()).interval();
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

    /** Only the end that moved is changed, so the other keeps whatever exact value a file gave it. */
    private void moved(boolean low) {
        double step = Math.rint(low ? slider.getLowValue() : slider.getHighValue());
        if (showing) {
            return;
        }
        model.edit(scenario -> {
            Thrust thrust = Burns.current(scenario, model.time());
            double least = scenario.span() / STEPS;
            double t = scenario.span() * step / STEPS;
            Interval was = thrust.interval();
            Interval burn = low
                    ? new Interval(max(0, min(t, min(scenario.span(), was.until()) - least)), was.until())
                    : new Interval(was.from(), step == STEPS ? Double.POSITIVE_INFINITY : max(t, was.from() + least));
            return Burns.replace(scenario, model.time(), new Thrust(thrust.components(), burn));
        });
    }
}
