package osculant.ui.parts;

import java.util.function.BiConsumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import osculant.figure.Pen;
import osculant.figure.Rect;

/** A canvas that fills its place in the layout, and is painted anew when that place changes size. */
public final class Easel extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasPen pen = new CanvasPen(canvas);
    private final BiConsumer<Pen, Rect> painting;

    public Easel(BiConsumer<Pen, Rect> painting) {
        this.painting = painting;
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    public void repaint() {
        pen.clear();
        if (canvas.getWidth() >= 20 && canvas.getHeight() >= 20) {
            painting.accept(pen, new Rect(0, 0, canvas.getWidth(), canvas.getHeight()));
        }
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            repaint();
        }
    }
}
