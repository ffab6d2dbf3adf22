package osculant.ui.parts;

import java.util.function.BiConsumer;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import osculant.figure.Pen;
import osculant.figure.Rect;

/** A picture that fills its place in the layout, and is painted anew when that place changes size. */
public final class Easel extends Region {
    private final NodePen pen = new NodePen();
    private final Rectangle clip = new Rectangle();
    private final BiConsumer<Pen, Rect> painting;
    private boolean stale;

    public Easel(BiConsumer<Pen, Rect> painting) {
        this.painting = painting;
        pen.group().setClip(clip);
        getChildren().add(pen.group());
    }

    /** In the coming layout: once however often it is asked for, and at the size that it has by then. */
    void repaintInLayout() {
        stale = true;
        // Unlike requestLayout, this does not have every parent measured again.
        setNeedsLayout(true);
    }

    public void repaint() {
        stale = false;
        pen.repaint(shapes -> {
            if (clip.getWidth() >= 20 && clip.getHeight() >= 20) {
                painting.accept(shapes, new Rect(0, 0, clip.getWidth(), clip.getHeight()));
            }
        });
    }

    @Override
    protected void layoutChildren() {
        if (stale || clip.getWidth() != getWidth() || clip.getHeight() != getHeight()) {
            clip.setWidth(getWidth());
            clip.setHeight(getHeight());
            repaint();
        }
    }
}
