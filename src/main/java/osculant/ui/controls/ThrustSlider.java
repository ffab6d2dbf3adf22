package osculant.ui.controls;

import java.util.Objects;
import java.util.concurrent.Executor;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import osculant.figure.Symbol;
import osculant.orbit.Axis;
import osculant.orbit.Rtn;
import osculant.scenario.Burns;
import osculant.scenario.Control;
import osculant.scenario.Measure;
import osculant.scenario.Scenario;
import osculant.scenario.homework.UnitContext;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Dial;
import osculant.ui.parts.Parts;
import osculant.ui.parts.QuantityField;

/** One component of the perturbation: its name, its typed value and its slider, in its colour. */
public final class ThrustSlider extends VBox {
    private static final int STEPS = 100;
    /** A narrower one has no room for its symbol. */
    private static final double NAMED_FROM_EMS = 15.5;

    private final Model model;
    private final Axis axis;
    private @Nullable QuantityField field;

    public ThrustSlider(Model model, Axis axis) {
        this(model, axis, Runnable::run);
    }

    /** Its field is made by {@code later}. */
    ThrustSlider(Model model, Axis axis, Executor later) {
        this.model = model;
        this.axis = axis;
        Parts.styled(Parts.pointable(this, Control.of(axis), model), "thrust");
        Dial dial = Dial.of(
                axis.label(),
                axis.tip(),
                -STEPS,
                STEPS,
                2,
                step -> model.edit(scenario -> pushed(scenario, model.range() * step / STEPS, inNewtons())));
        dial.setId(axis.id() + "-slider");
        Label name =
                Parts.label(axis.label() + " " + Symbol.component(axis).text(), "strong", "thrust-name", axis.id());
        widthProperty()
                .addListener(unused -> name.setText(axis.label()
                        + (getWidth() < NAMED_FROM_EMS * model.settings().look().em()
                                ? ""
                                : " " + Symbol.component(axis).text())));
        HBox heading = Parts.row(name, Parts.gap());
        getChildren().addAll(heading, Dial.signed(axis, dial));
        watch(() -> dial.show(STEPS * components(model.scenario()).along(axis) / model.range()));
        later.execute(() -> heading.getChildren().add(field()));
    }

    private void watch(Runnable showing) {
        model.signals().watch(showing, Change.SCENARIO, Change.TIME, Change.VIEW, Change.SETTLED);
    }

    private QuantityField field() {
        QuantityField made = new QuantityField(model, axis.label(), axis.tip(), Measure.ACCELERATION, this::typed);
        field = made;
        made.setId(axis.id() + "-field");
        watch(() -> {
            Rtn thrust = components(model.scenario());
            made.show(
                    thrust.along(axis),
                    UnitContext.of(model.scenario())
                            .thrustUnit(inNewtons() ? thrust.norm() : model.range(), inNewtons()));
        });
        return made;
    }

    /** The unit typed decides whether the whole burn is a constant force or a constant acceleration. */
    private void typed(double value) {
        model.editOrRefuse(scenario -> pushed(
                scenario,
                value,
                value == 0 ? inNewtons() : Objects.requireNonNull(field).inNewtons()));
    }

    private boolean inNewtons() {
        return Burns.current(model.scenario(), model.time()).inNewtons();
    }

    private Rtn components(Scenario scenario) {
        return Burns.reading(scenario, now(scenario), model.view().fromNow());
    }

    private Scenario pushed(Scenario scenario, double value, boolean inNewtons) {
        return Burns.pushed(
                scenario,
                now(scenario),
                model.view().fromNow(),
                components(scenario).with(axis, value),
                inNewtons);
    }

    private double now(Scenario scenario) {
        return model.view().fromNow() && model.playback().playing()
                ? Burns.nextSegment(scenario, model.time())
                : model.time();
    }
}
