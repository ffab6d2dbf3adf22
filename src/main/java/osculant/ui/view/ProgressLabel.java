package osculant.ui.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.apiguardian.api.API;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** Says, over whatever is on stage, that a long path is still being worked out. */
@API(status = INTERNAL)
public final class ProgressLabel extends Label {
    public ProgressLabel(Model model) {
        setId("path-progress");
        getStyleClass().add("event");
        setMouseTransparent(true);
        StackPane.setAlignment(this, Pos.TOP_RIGHT);
        double em = model.settings().look().em();
        // Under the view's buttons.
        StackPane.setMargin(this, new Insets(3 * em, em / 2, 0, 0));
        model.signals()
                .watch(
                        () -> {
                            setText(Texts.get(
                                    "view.working",
                                    Math.round(100 * model.progress().orElse(0))));
                            Parts.show(this, model.progress().isPresent());
                        },
                        Change.PROGRESS);
    }
}
