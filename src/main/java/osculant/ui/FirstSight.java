package osculant.ui;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import osculant.figure.FlatPainter;
import osculant.figure.Ink;
import osculant.figure.Look;
import osculant.figure.OrbitFigure;
import osculant.figure.Rect;
import osculant.ui.model.Model;
import osculant.ui.parts.CanvasPen;

/**
 * The window's first frame: the orbit alone, about where the view will be. Styling and laying out the controls takes
 * longer than starting JavaFX does, and the orbit need not wait for that.
 */
final class FirstSight {
    private static final int FRAMES_TO_SCREEN = 4;

    private FirstSight() {}

    /** Shows the stage, and runs {@code then} once the orbit is on the screen. */
    static void show(Stage stage, Model model, double width, double height, Runnable then) {
        model.settings().resize(width, height);
        Look look = model.settings().look();
        Rect place = Layout.viewPlace(look, width, height);
        Canvas canvas = new Canvas(place.width(), place.height());
        canvas.relocate(place.x(), place.y());
        CanvasPen pen = new CanvasPen(canvas);
        pen.fill(new Rect(0, 0, place.width(), place.height()), look.color(Ink.BACKGROUND));
        new FlatPainter(1, FlatPainter.SKETCH_PIXELS)
                .paint(OrbitFigure.of(model.showing(), look, place.width(), place.height(), List.of()), pen);
        Color ground = CanvasPen.color(look.color(Ink.PANEL));
        Rectangle speck = new Rectangle(1, 1, ground);
        stage.setScene(new Scene(new Group(canvas, speck), width, height, ground));
        stage.show();
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                // A frame that changes something waits until the one before it has been drawn.
                speck.setX(++frames % 2);
                if (frames == FRAMES_TO_SCREEN) {
                    stop();
                    then.run();
                }
            }
        }.start();
    }
}
