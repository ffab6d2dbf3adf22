package osculant.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import osculant.orbit.Axis;
import osculant.scenario.Control;
import osculant.scenario.Orbits;
import osculant.scenario.Switches;
import osculant.ui.inputs.AimSlider;
import osculant.ui.inputs.ForceSwitch;
import osculant.ui.inputs.KickSliders;
import osculant.ui.inputs.RotationSteps;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** The few controls that stand beside the stage while the left panel is folded: a lesson's, or the three sliders. */
@API(status = INTERNAL)
public final class StageControls extends VBox {
    private final Model model;
    private Runnable forget = () -> {};
    private List<Object> built = List.of();

    public StageControls(Model model) {
        this.model = model;
        getStyleClass().add("stage-controls");
        setMinHeight(USE_PREF_SIZE);
        model.signals().watch(this::fill, Change.LESSON, Change.PANELS, Change.TOPIC, Change.VIEW);
    }

    private void fill() {
        List<Control> controls = model.stage().besideStage();
        List<Object> wanted =
                List.of(controls, model.course().step().map(step -> step.stage().ranges()));
        if (!wanted.equals(built)) {
            built = wanted;
            forget.run();
            forget = model.signals()
                    .during(() -> getChildren()
                            .setAll(controls.stream().flatMap(this::nodes).toList()));
            Parts.show(this, !getChildren().isEmpty());
        }
    }

    private Stream<Node> nodes(Control control) {
        return switch (control) {
            case ROTATIONS -> Stream.of(new RotationSteps(model, true));
            case AIM -> Stream.of(new AimSlider(model));
            case MAGNIFY -> Stream.of(Parts.pointable(ForcesPane.magnifier(model), control, model));
            case KICK -> {
                KickSliders sliders = new KickSliders(model, true);
                yield Stream.of(sliders, sliders.mover());
            }
            default ->
                Stream.<Stream<? extends Node>>of(
                                Arrays.stream(Axis.values())
                                        .filter(axis -> Control.of(axis) == control)
                                        .map(axis -> new ThrustSlider(model, axis)),
                                Arrays.stream(Orbits.Field.values())
                                        .filter(field -> field.control().equals(Optional.of(control)))
                                        .map(field -> Parts.pointable(OrbitPane.alone(model, field), control, model)),
                                Switches.KINDS.stream()
                                        .filter(kind -> kind.description().control() == control)
                                        .map(kind -> Parts.pointable(
                                                Parts.styled(new VBox(ForceSwitch.of(model, kind)), "force"),
                                                control,
                                                model)))
                        .flatMap(nodes -> nodes);
        };
    }
}
