package osculant.ui.controls;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import osculant.scenario.Orbits;
import osculant.scenario.World;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** The starting orbit by how the craft approaches which body. */
final class ApproachPane {
    private ApproachPane() {}

    static Node build(Model model) {
        ComboBox<World> bodies = Parts.explained(
                new ComboBox<>(FXCollections.observableArrayList(World.values())),
                Texts.get("orbit.body"),
                Texts.get("orbit.bodyTip"));
        bodies.setId("bodies");
        bodies.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable World world) {
                return world == null ? model.scenario().body().label() : world.label();
            }

            @Override
            public World fromString(String name) {
                return World.named(name).orElseThrow();
            }
        });
        bodies.setOnAction(event -> {
            World chosen = bodies.getValue();
            if (chosen != null && chosen != model.scenario().body().world()) {
                model.edit(scenario -> Orbits.about(scenario, chosen.body()));
            }
        });
        model.signals()
                .watch(
                        () -> {
                            bodies.setValue(model.scenario().body().world());
                            bodies.setPromptText(model.scenario().body().label());
                        },
                        Change.SCENARIO,
                        Change.NOTICE);
        VBox pane = Parts.styled(
                Parts.column(Parts.row(Parts.label(Texts.get("orbit.body")), Parts.gap(), bodies)), "fold-content");
        for (Orbits.Field field :
                List.of(Orbits.Field.VINF, Orbits.Field.ALTITUDE, Orbits.Field.B, Orbits.Field.SPAN)) {
            pane.getChildren().add(Parts.row(Parts.growing(Parts.prose(field.label())), OrbitPane.field(model, field)));
        }
        return pane;
    }
}
