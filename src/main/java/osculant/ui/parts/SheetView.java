package osculant.ui.parts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import osculant.dynamics.Interval;
import osculant.figure.Abscissa;
import osculant.figure.Chart;
import osculant.figure.Extremum;
import osculant.figure.Pen;
import osculant.figure.Rect;
import osculant.figure.Sheet;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Clock;
import osculant.ui.model.Model;

/** Some plots on screen. A drag moves the time cursor, the wheel zooms, and a click on a mark goes to that extremum. */
public final class SheetView extends StackPane {
    private static final double ZOOM_PER_PIXEL = 0.005;
    private static final double KEY_ZOOM = 1.5;
    private static final double KEY_PAN = 0.15;
    private final Model model;
    private final TimeZoom zoom;
    private @Nullable Interval zoomDrawn;
    private @Nullable IntConsumer stager;
    private double lastX;
    private final Easel curves = new Easel(this::paintCurves);
    private final Easel cursor = new Easel(this::paintCursor);
    private List<Chart> charts = List.of();
    private @Nullable Abscissa abscissa;
    private @Nullable Sheet sheet;
    private @Nullable Point2D pointer;
    private int chosen = -1;
    private boolean ofMission;
    private int dragged = -1;

    public SheetView(Model model) {
        this.model = model;
        zoom = new TimeZoom(model, this::clock);
        Button whole = Parts.styled(Parts.icon(Feather.ZOOM_OUT, Texts.get("plots.whole"), zoom::reset), "unzoom");
        setAlignment(whole, Pos.BOTTOM_RIGHT);
        getChildren().addAll(curves, cursor, whole);
        Parts.growing(this).setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(Texts.get("plots.help"));
        setFocusTraversable(true);
        setOnMouseMoved(event -> hover(new Point2D(event.getX(), event.getY())));
        setOnMouseExited(event -> hover(null));
        setOnMousePressed(event -> {
            requestFocus();
            dragged = indexAt(event);
            lastX = event.getX();
        });
        setOnMouseDragged(this::drag);
        cursor.setOnMouseClicked(this::click);
        setOnScroll(this::scroll);
        setOnZoom(event -> zoom.zoom(event.getZoomFactor(), timeAt(event.getX(), event.getY())));
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        setOnKeyTyped(event -> {
            if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
                zoom.zoom(event.getCharacter().equals("-") ? 1 / KEY_ZOOM : KEY_ZOOM, clock().now());
            }
        });
        model.signals().on(cursor::repaintInLayout, Change.TIME);
        model.signals()
                .watch(
                        () -> {
                            Parts.show(whole, model.view().staging().zoom() != null);
                            if (!Objects.equals(
                                    zoomDrawn, model.view().staging().zoom())) {
                                curves.repaintInLayout();
                                cursor.repaintInLayout();
                            }
                        },
                        Change.VIEW);
    }

    /** Whether its plots are against a whole mission's time, and not one leg's. */
    @API(status = INTERNAL)
    public void spanMission(boolean whole) {
        ofMission = whole;
    }

    private Clock clock() {
        return ofMission ? model.mission().clock() : Clock.ofRun(model);
    }

    private void pauseAt(double t) {
        model.playback().pause();
        clock().seek(t);
    }

    /** Gives each plot a button, which hands its index to {@code action}. */
    @API(status = INTERNAL)
    public void onStageButton(IntConsumer action) {
        stager = action;
    }

    /** As it was last painted. */
    @API(status = INTERNAL)
    public Optional<Sheet> sheet() {
        return Optional.ofNullable(sheet);
    }

    private void drag(MouseEvent event) {
        if (sheet != null && dragged >= 0 && !event.isStillSincePress()) {
            pointer = null;
            if (event.isShiftDown() || !event.isPrimaryButtonDown()) {
                zoom.pan((lastX - event.getX()) / sheet.area(0).width());
            } else if (dragged < charts.size()) {
                pauseAt(sheet.timeAt(dragged, event.getX()));
            }
            lastX = event.getX();
        }
    }

    private void click(MouseEvent event) {
        if (sheet == null || !event.isStillSincePress()) {
            return;
        }
        int index = indexAt(event);
        Optional<Extremum> mark = sheet.extremumAt(event.getX(), event.getY());
        if (mark.isPresent()) {
            event.consume();
            pauseAt(mark.orElseThrow().t());
        } else if (stager != null && index >= 0 && sheet.stageButton(index).contains(event.getX(), event.getY())) {
            event.consume();
            stager.accept(index);
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isDirect()) {
            return;
        }
        event.consume();
        if (event.isShiftDown() || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            zoom.pan(-(event.getDeltaX() + event.getDeltaY()) / Math.max(1, getWidth()));
        } else {
            zoom.zoom(Math.exp(ZOOM_PER_PIXEL * event.getDeltaY()), timeAt(event.getX(), event.getY()));
        }
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            int direction = key == KeyCode.LEFT ? -1 : 1;
            if (event.isShiftDown()) {
                zoom.pan(KEY_PAN * direction);
            } else {
                model.playback().step(direction);
            }
        } else if (key == KeyCode.HOME) {
            zoom.reset();
        } else if (key == KeyCode.M && sheet != null) {
            sheet.extrema(Math.max(0, Math.min(chosen, charts.size() - 1))).stream()
                    .filter(mark -> mark.greatest() != event.isShiftDown())
                    .forEach(mark -> pauseAt(mark.t()));
        } else {
            return;
        }
        event.consume();
    }

    private double timeAt(double x, double y) {
        int index = sheet == null ? -1 : sheet.indexAt(x, y);
        return sheet == null || index < 0 ? clock().now() : sheet.timeAt(index, x);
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
        curves.repaintInLayout();
        cursor.repaintInLayout();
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
        cursor.repaintInLayout();
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute == AccessibleAttribute.TEXT) {
            return charts.stream()
                    .map(chart -> chart.title() + " " + chart.reading(clock().now()))
                    .collect(Collectors.joining("; "));
        }
        return super.queryAccessibleAttribute(attribute, parameters);
    }

    private void hover(@Nullable Point2D at) {
        pointer = at;
        setCursor(
                at != null
                                && sheet != null
                                && sheet.extremumAt(at.getX(), at.getY()).isPresent()
                        ? Cursor.HAND
                        : null);
        cursor.repaintInLayout();
    }

    private void paintCurves(Pen pen, Rect bounds) {
        zoomDrawn = model.view().staging().zoom();
        sheet = null;
        if (abscissa != null && !charts.isEmpty()) {
            Abscissa axis = abscissa.zoomed(zoomDrawn);
            sheet = new Sheet(
                    zoomDrawn == null
                            ? charts
                            : charts.stream().map(chart -> chart.within(axis)).toList(),
                    axis,
                    model.settings().look(),
                    bounds);
            sheet.paint(pen);
        }
    }

    private void paintCursor(Pen pen, Rect bounds) {
        if (sheet != null) {
            sheet.paintCursor(pen, clock().now(), chosen);
            if (pointer != null) {
                paintHover(pen, sheet, pointer.getX(), pointer.getY());
            }
        }
    }

    private void paintHover(Pen pen, Sheet drawn, double x, double y) {
        int index = drawn.indexAt(x, y);
        if (stager == null || index < 0 || !drawn.stageButton(index).contains(x, y)) {
            drawn.paintHover(pen, x, y);
        }
        if (stager != null && index >= 0) {
            drawn.paintStageButton(pen, index);
        }
    }
}
