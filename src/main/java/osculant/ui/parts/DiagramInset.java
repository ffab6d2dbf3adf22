package osculant.ui.parts;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import osculant.figure.Diagrams;
import osculant.figure.FlatPainter;
import osculant.figure.Look;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;

/** A small diagram, which a click puts on stage. */
@API(status = INTERNAL)
public final class DiagramInset extends StackPane {
    /** A drag leaves every other frame to the picture on stage. */
    private static final Duration DRAG_INTERVAL = Duration.millis(25);

    public DiagramInset(Model model, Subject subject) {
        FlatPainter painter = new FlatPainter(1, FlatPainter.SKETCH_PIXELS * 4);
        Look look = model.settings().look();
        Look small = new Look(look.theme(), 0.8 * look.textScale(), 0.8 * look.lineScale());
        Easel easel =
                new Easel((pen, bounds) -> Diagrams.paint(subject, model.showing(), null, small, bounds, pen, painter));
        Button take = Parts.icon(
                Feather.MAXIMIZE_2,
                subject.label() + ": " + Texts.get("stage.take"),
                () -> model.stage().toggle(subject));
        take.setId("stage-" + subject.id());
        easel.setOnMouseClicked(event -> take.fire());
        easel.setCursor(Cursor.HAND);
        setAlignment(take, Pos.TOP_RIGHT);
        Parts.styled(Parts.growing(this), "diagram").getChildren().addAll(easel, take);
        Runnable sparing = new Throttle(DRAG_INTERVAL, easel::repaint);
        Runnable repaint = () -> {
            if (model.history().dragging()) {
                sparing.run();
            } else {
                easel.repaint();
            }
        };
        model.signals().on(repaint, Change.RUN);
        if (subject == Subject.WHOLE_MISSION || subject == Subject.SIDE_BY_SIDE) {
            model.signals().on(repaint, Change.TIME, Change.CAMERA);
        }
    }
}
