package osculant.ui;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import osculant.figure.FlatPainter;
import osculant.figure.Ink;
import osculant.figure.Look;
import osculant.figure.OrbitFigure;
import osculant.figure.Rect;
import osculant.ui.model.Model;
import osculant.ui.parts.CanvasPen;

/**
 * The window's first frame: the orbit alone, about where the view will be. Styling and laying out the controls takes
 * as long again as starting JavaFX does, and the orbit need not wait for that.
 */
final class FirstSight {

    private FirstSight() {}

    static Region of(Model model, double width, double height) {
        Look look = model.settings().look();
        Rect place = Layout.viewPlace(look, width, height);
        Canvas canvas = new Canvas(place.width(), place.height());
        canvas.relocate(place.x(), place.y());
        CanvasPen pen = new CanvasPen(canvas);
        pen.fill(new Rect(0, 0, place.width(), place.height()), look.color(Ink.BACKGROUND));
        new FlatPainter(1, FlatPainter.SKETCH_PIXELS)
                .paint(OrbitFigure.of(model.showing(), look, place.width(), place.height(), List.of()), pen);
        return new Pane(canvas);
    }
}
