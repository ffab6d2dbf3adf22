package osculant.ui.files;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import osculant.figure.Look;
import osculant.figure.Picture;
import osculant.scenario.Document;
import osculant.scenario.Presets;
import osculant.scenario.Scenario;
import osculant.text.Texts;
import osculant.ui.model.Model;
import osculant.ui.model.Worker;
import osculant.ui.parts.CanvasPen;
import osculant.ui.parts.Dialogs;
import osculant.ui.parts.Parts;

/** The presets as cards, each with a thumbnail that the program draws when the gallery is first opened. */
public final class Gallery {
    private static final double WIDTH = 11.6;
    private static final double HEIGHT = 6.4;
    private static final ExecutorService THREAD = Worker.thread("gallery");
    private static final Map<String, Document> DOCUMENTS = new ConcurrentHashMap<>();
    private static final Map<String, Image> THUMBNAILS = new HashMap<>();
    private static @Nullable Look drawnIn;

    private Gallery() {}

    public static void open(Model model, Dialogs dialogs, Opening opening) {
        Look look = model.settings().look();
        if (!look.equals(drawnIn)) {
            THUMBNAILS.clear();
        }
        drawnIn = look;
        Label notes = Parts.styled(Parts.prose(Texts.get("gallery.hint")), "notes");
        VBox shelves = Parts.column();
        for (Presets.Shelf shelf : Presets.Shelf.values()) {
            FlowPane cards = Parts.flow();
            for (String name : Presets.on(shelf)) {
                Scenario scenario =
                        DOCUMENTS.computeIfAbsent(name, Presets::load).scenario();
                Button card = Parts.styled(
                        Parts.button(scenario.title(), about(scenario), () -> {
                            dialogs.close();
                            opening.preset(name);
                        }),
                        "card");
                card.setId("preset-" + name);
                card.setGraphic(thumbnail(name, look));
                card.hoverProperty().addListener((unused, was, is) -> notes.setText(about(scenario)));
                card.focusedProperty().addListener((unused, was, is) -> notes.setText(about(scenario)));
                cards.getChildren().add(card);
            }
            shelves.getChildren().addAll(Parts.label(shelf.label(), "heading"), cards);
        }
        VBox body = Parts.growing(Parts.column(Parts.growing(Parts.scrolling(shelves)), notes));
        body.setMinHeight(0);
        dialogs.open(Texts.get("gallery.title"), body, 96, () -> {}, dialogs.closer("dialog.close"));
        shelves.lookup(".card").requestFocus();
    }

    /** What to notice in a scenario, and where its figures come from. */
    public static String about(Scenario scenario) {
        String source = scenario.about().source().shown();
        return (scenario.about().notes().shown() + (source.isEmpty() ? "" : "\n" + Texts.get("gallery.source", source)))
                .strip();
    }

    private static Node thumbnail(String name, Look look) {
        ImageView view = new ImageView(THUMBNAILS.get(name));
        view.setFitWidth(Math.rint(WIDTH * look.em()));
        view.setFitHeight(Math.rint(HEIGHT * look.em()));
        double density = Screen.getPrimary().getOutputScaleX();
        if (view.getImage() == null) {
            THREAD.execute(() -> {
                Image image = CanvasPen.image(Picture.thumbnail(
                        DOCUMENTS.computeIfAbsent(name, Presets::load),
                        look.theme(),
                        (int) view.getFitWidth(),
                        (int) view.getFitHeight(),
                        density));
                Platform.runLater(() -> {
                    view.setImage(image);
                    if (look.equals(drawnIn)) {
                        THUMBNAILS.put(name, image);
                    }
                });
            });
        }
        return view;
    }
}
