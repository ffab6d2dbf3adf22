package osculant.ui.controls;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import osculant.scenario.Control;
import osculant.scenario.ForceKind;
import osculant.scenario.Measure;
import osculant.scenario.Scenario;
import osculant.scenario.Switches;
import osculant.scenario.Unit;
import osculant.text.Numbers;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Dial;
import osculant.ui.parts.Parts;
import osculant.ui.parts.QuantityField;

/** A switch for each of the other forces, with its parameters under it, and the magnifier for their small effects. */
final class ForcesPane extends VBox {
    /** Three steps a decade, through 1, 2 and 5. */
    private static final int MAGNIFY_STEPS = 18;

    private final Model model;

    ForcesPane(Model model) {
        this.model = model;
        getStyleClass().add("forces");
        Switches.KINDS.forEach(kind -> getChildren().add(force(kind)));
        getChildren().add(magnifier());
    }

    private Node force(ForceKind kind) {
        CheckBox box =
                Parts.check(kind.label(), kind.tip(), on -> model.edit(scenario -> Switches.set(scenario, kind, on)));
        box.setId(kind.id() + "-switch");
        VBox parameters = Parts.styled(new VBox(), "parameters");
        if (kind == ForceKind.J2) {
            parameters
                    .getChildren()
                    .add(row(
                            "J2",
                            kind.tip(),
                            Measure.J2,
                            scenario -> scenario.body().j2(),
                            (scenario, value) ->
                                    scenario.withBody(scenario.body().withJ2(value)),
                            kind));
        }
        for (int k = 0; k < kind.parameters().size(); k++) {
            parameters.getChildren().add(parameter(kind, k));
        }
        model.signals()
                .watch(
                        () -> {
                            box.setSelected(
                                    Switches.acting(model.scenario(), kind).isPresent());
                            box.setDisable(!Switches.applies(model.scenario(), kind));
                            Parts.show(parameters, box.isSelected());
                        },
                        Change.SCENARIO);
        VBox whole = Parts.styled(new VBox(box, parameters), "force");
        return kind == ForceKind.VELOCITY || kind == ForceKind.UNIFORM
                ? Parts.styled(whole, "pointable")
                : Parts.pointable(whole, Control.valueOf(kind.name()), model);
    }

    private Node parameter(ForceKind kind, int index) {
        ForceKind.Parameter parameter = kind.parameters().get(index);
        return row(
                parameterName(parameter.key()),
                kind.tip(),
                parameter.measure(),
                scenario -> Switches.acting(scenario, kind)
                        .map(force -> ForceKind.numbers(force)[index])
                        .map(value -> Double.isInfinite(value) ? scenario.span() : value)
                        .orElse(0.0),
                (scenario, value) -> Switches.acting(scenario, kind)
                        .map(force -> {
                            double[] numbers = ForceKind.numbers(force);
                            numbers[index] = value;
                            return Switches.replace(scenario, force, kind.make(numbers));
                        })
                        .orElse(scenario),
                kind);
    }

    /** The constants of outgassing go by JPL's names, and the components of a field by their axes. */
    private static String parameterName(String key) {
        return switch (key) {
            case "acceleration" -> Texts.get("parameter.acceleration");
            case "from" -> Texts.get("parameter.from");
            case "until" -> Texts.get("parameter.until");
            case "density" -> Texts.get("parameter.density");
            case "altitude" -> Texts.get("parameter.altitude");
            case "scale_height" -> Texts.get("parameter.scaleHeight");
            case "ballistic" -> Texts.get("parameter.ballistic");
            default -> key.length() == 1 ? key : key.toUpperCase(Locale.ROOT);
        };
    }

    private Node row(
            String name,
            String tip,
            Measure measure,
            ToDoubleFunction<Scenario> value,
            BiFunction<Scenario, Double, Scenario> change,
            ForceKind kind) {
        QuantityField field = Parts.styled(
                new QuantityField(
                        model,
                        name,
                        tip,
                        measure,
                        typed -> model.editOrRefuse(scenario -> change.apply(scenario, typed))),
                "wide");
        boolean inJplUnits = kind == ForceKind.OUTGASSING && measure == Measure.ACCELERATION;
        model.signals()
                .watch(
                        () -> {
                            double number = value.applyAsDouble(model.scenario());
                            field.show(number, inJplUnits ? Unit.AU_D2 : Unit.fitting(measure.dimension(), number));
                        },
                        Change.SCENARIO);
        return Parts.row(Parts.growing(Parts.prose(name, "muted", "small")), field);
    }

    private Node magnifier() {
        Label factor = Parts.label("", "strong");
        Dial dial = new Dial(
                Texts.get("forces.magnify"),
                Texts.get("forces.magnifyTip"),
                0,
                MAGNIFY_STEPS,
                1,
                step -> model.look(view -> view.magnified(Numbers.roundUp(0.9 * pow(10, step / 3.0)))));
        model.signals()
                .watch(
                        () -> {
                            factor.setText(
                                    "×" + Numbers.significant(model.view().magnify(), 1));
                            dial.show(Math.rint(3 * log10(model.view().magnify())));
                        },
                        Change.VIEW);
        return Parts.pointable(
                Parts.styled(
                        new VBox(Parts.row(Parts.growing(Parts.prose(Texts.get("forces.magnify"))), factor), dial),
                        "force"),
                Control.MAGNIFY,
                model);
    }
}
