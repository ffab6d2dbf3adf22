package osculant.ui;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import osculant.figure.FlatPainter;
import osculant.figure.Ink;
import osculant.figure.Look;
import osculant.figure.OrbitFigure;
import osculant.figure.Rect;
import osculant.figure.Showing;
import osculant.ui.model.Model;
import osculant.ui.model.Worker;
import osculant.ui.parts.CanvasPen;

/**
 * The window's first frame: the orbit alone, about where the view will be. Styling and laying out the controls takes
 * longer than starting JavaFX does, and the orbit need not wait for that.
 */
final class FirstFrame {
    private static final int FRAMES_TO_SCREEN = 3;

    private FirstFrame() {}

    /** Shows the stage, and runs {@code then} once the orbit is on the screen. */
    static void show(Stage stage, Model model, double width, double height, Runnable then) {
        model.settings().resize(width, height);
        Look look = model.settings().look();
        Showing showing = model.showing();
        // The orbit is drawn on the other core while the window opens.
        CompletableFuture<ShapePen> drawn = CompletableFuture.supplyAsync(
                () -> draw(showing, look, Layout.viewPlace(look, width, height)), Worker.thread("sight"));
        Color ground = CanvasPen.color(look.color(Ink.BACKGROUND));
        Rectangle marker = new Rectangle(1, 1, ground);
        Group root = new Group(marker);
        root.setMouseTransparent(true);
        stage.setScene(new Scene(root, width, height, ground));
        resize(stage, width, height);
        stage.show();
        // Under some window managers, Openbox among them, JavaFX 21 loses the size as the window is shown.
        resize(stage, width, height);
        root.getChildren().add(drawn.join().finish());
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                // JavaFX starts a frame that has a change only after the last one is drawn, so changing this counts
                // drawn frames.
                marker.setX(++frames % 2);
                if (frames == FRAMES_TO_SCREEN) {
                    stop();
                    then.run();
                }
            }
        }.start();
    }

    private static void resize(Stage stage, double width, double height) {
        if (!stage.isMaximized()) {
            stage.setWidth(width);
            stage.setHeight(height);
        }
    }

    private static ShapePen draw(Showing showing, Look look, Rect place) {
        ShapePen pen = new ShapePen(place);
        // It has no labels, and with no room for them it gets no leader lines.
        List<Rect> everywhere = List.of(new Rect(0, 0, place.width(), place.height()));
        new FlatPainter(1, FlatPainter.SKETCH_PIXELS / 2)
                .paint(OrbitFigure.of(showing, look, place.width(), place.height(), everywhere), pen);
        return pen;
    }
}
