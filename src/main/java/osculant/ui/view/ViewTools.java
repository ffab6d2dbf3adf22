package osculant.ui.view;

import java.util.concurrent.Executor;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import osculant.figure.Framing;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** The camera's buttons, and the pin. */
final class ViewTools extends HBox {
    ViewTools(Model model, Executor later) {
        getStyleClass().add("view-tools");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        later.execute(() -> fill(model));
    }

    private void fill(Model model) {
        getChildren().add(Parts.icon(Feather.MAXIMIZE, Texts.get("command.fit") + " (F)", model.lens()::fit));
        getChildren().add(viewpoint(model, Framing.Viewpoint.FACE_ON, Feather.CIRCLE, "1"));
        getChildren().add(viewpoint(model, Framing.Viewpoint.EDGE_ON, Feather.MINUS, "2"));
        getChildren().add(viewpoint(model, Framing.Viewpoint.POLAR, Feather.TARGET, "3"));
        ToggleButton follow = toggle(
                Feather.CROSSHAIR,
                Texts.get("command.follow") + " (B)",
                () -> model.look(view -> view.following(!view.follow())));
        ToggleButton pin =
                toggle(Feather.BOOKMARK, Texts.get("command.pin") + " (K)", () -> model.pin(!model.isPinned()));
        getChildren().addAll(follow, pin, new VantageMenu(model));
        model.signals()
                .watch(
                        () -> {
                            follow.setSelected(model.view().follow());
                            pin.setSelected(model.isPinned());
                        },
                        Change.VIEW,
                        Change.RUN);
    }

    private static Button viewpoint(Model model, Framing.Viewpoint viewpoint, Feather icon, String key) {
        return Parts.icon(
                icon, viewpoint.label() + " (" + key + ")", () -> model.lens().lookFrom(viewpoint));
    }

    private static ToggleButton toggle(Feather icon, String name, Runnable action) {
        ToggleButton button = Parts.styled(Parts.toggle("", name, action), "flat", "icon");
        button.setAccessibleText(name);
        button.setGraphic(new FontIcon(icon));
        return button;
    }
}
