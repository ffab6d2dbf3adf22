package osculant.ui.parts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import osculant.figure.Abscissa;
import osculant.figure.Chart;
import osculant.figure.Pen;
import osculant.figure.Rect;
import osculant.figure.Sheet;
import osculant.ui.model.Change;
import osculant.ui.model.Model;

/** Some plots on screen. Dragging over them moves the time cursor, and hovering reads their values. */
public final class SheetView extends StackPane {
    private final Model model;
    private final Easel curves = new Easel(this::paintCurves);
    private final Easel cursor = new Easel(this::paintCursor);
    private List<Chart> charts = List.of();
    private @Nullable Abscissa abscissa;
    private @Nullable Sheet sheet;
    private @Nullable Point2D pointer;
    private int chosen = -1;
    private int dragged = -1;

    public SheetView(Model model) {
        this.model = model;
        getChildren().addAll(curves, cursor);
        Parts.growing(this).setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setOnMouseMoved(event -> hover(new Point2D(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(null));
        setOnMousePressed(event -> dragged = indexAt(event));
        setOnMouseDragged(event -> {
            if (sheet != null && dragged >= 0 && !event.isStillSincePress()) {
                pointer = null;
                model.playback().pauseAt(sheet.timeAt(dragged, event.getX()));
            }
        });
        model.signals().on(cursor::repaint, Change.TIME);
    }

    /** During a drag the axes only widen, so that the curves are seen to move. */
    public void show(List<Chart> fresh, Abscissa axis) {
        List<Chart> earlier = charts;
        boolean holding = model.history().dragging() && earlier.size() == fresh.size();
        charts = holding
                ? IntStream.range(0, fresh.size())
                        .mapToObj(k -> fresh.get(k).holding(earlier.get(k)))
                        .toList()
                : fresh;
        abscissa = axis;
        curves.repaint();
        cursor.repaint();
    }

    public List<Chart> charts() {
        return charts;
    }

    /** The plot under the pointer, or −1. */
    public int indexAt(MouseEvent event) {
        return sheet == null ? -1 : sheet.indexAt(event.getX(), event.getY());
    }

    /** Rings one plot, or with −1 none. */
    public void choose(int index) {
        chosen = index;
        cursor.repaint();
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute == AccessibleAttribute.TEXT) {
            return charts.stream()
                    .map(chart -> chart.title() + " " + chart.reading(model.time()))
                    .collect(Collectors.joining("; "));
        }
        return super.queryAccessibleAttribute(attribute, parameters);
    }

    private void hover(@Nullable Point2D at) {
        pointer = at;
        cursor.repaint();
    }

    private void paintCurves(Pen pen, Rect bounds) {
        sheet = abscissa == null || charts.isEmpty()
                ? null
                : new Sheet(charts, abscissa, model.settings().look(), bounds);
        if (sheet != null) {
            sheet.paint(pen);
        }
    }

    private void paintCursor(Pen pen, Rect bounds) {
        if (sheet != null) {
            sheet.paintCursor(pen, model.time(), chosen);
            if (pointer != null) {
                sheet.paintHover(pen, pointer.getX(), pointer.getY());
            }
        }
    }
}
