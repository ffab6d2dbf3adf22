package osculant.ui.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import osculant.figure.Figure;
import osculant.figure.FlatPainter;
import osculant.figure.Look;
import osculant.figure.Narration;
import osculant.figure.OrbitFigure;
import osculant.figure.Pen;
import osculant.figure.Projection;
import osculant.figure.Rect;
import osculant.figure.Showing;
import osculant.figure.handles.Handles;
import osculant.scenario.Camera;
import osculant.scenario.Control;
import osculant.scenario.Topic;
import osculant.scenario.plan.Plan;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.PlanModel;
import osculant.ui.parts.Easel;
import osculant.ui.parts.Parts;

/** The 3D view, with the words and buttons that lie over it. Off stage it is an inset, and a click brings it back. */
public final class ViewPane extends StackPane {
    private static final int GLOBE_PIXELS = 160_000;

    private final Model model;
    private final @Nullable MeshPainter meshes;
    private final FlatPainter flat = new FlatPainter(Screen.getPrimary().getOutputScaleX(), GLOBE_PIXELS);
    private final Easel easel = new Easel(this::paint);
    private final Node tools;
    private final Region status;
    private final HandleGestures gestures;
    private @Nullable Figure figure;
    private List<Rect> avoided = List.of();

    /** {@code with3d} chooses the JavaFX 3D painter over the Canvas one. */
    public ViewPane(Model model, boolean with3d) {
        this(model, with3d, Runnable::run);
    }

    /** Its buttons are made by {@code later}. */
    @API(status = INTERNAL)
    public ViewPane(Model model, boolean with3d, Executor later) {
        this.model = model;
        setId("view");
        Parts.growing(Parts.styled(this, "view", with3d ? "meshes" : "flat-painted"))
                .setMinSize(0, 0);
        meshes = with3d ? new MeshPainter() : null;
        if (meshes != null) {
            getChildren().add(meshes.node());
        }
        tools = new ViewTools(model, later);
        status = new OrbitStatus(model);
        easel.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (isInset() && event.isStillSincePress()) {
                model.stage().swap();
            }
        });
        model.signals()
                .watch(
                        () -> {
                            Parts.show(status, !isInset());
                            Parts.show(tools, !isInset() && !model.stage().isFolded());
                        },
                        Change.VIEW,
                        Change.PANELS,
                        Change.LESSON);
        HandleMarks marks = new HandleMarks(model.settings().look());
        gestures = new HandleGestures(model, this, easel, marks);
        getChildren().addAll(easel, marks, status, tools, Parts.styled(new Region(), "focus-ring"));
        getChildren().get(getChildren().size() - 1).setMouseTransparent(true);
        later.execute(this::addEnlarger);
        setAlignment(tools, Pos.TOP_RIGHT);
        setAlignment(status, Pos.TOP_LEFT);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(Texts.get("view.help") + " " + Texts.get("view.handles"));
        new CameraGestures(Steering.of(model.lens()), this, easel);
        model.signals()
                .on(
                        easel::repaint,
                        Change.RUN,
                        Change.TIME,
                        Change.CAMERA,
                        Change.VIEW,
                        Change.TOPIC,
                        Change.STUDY,
                        Change.SETTLED,
                        Change.PANELS);
    }

    /** The button that brings an inset back on stage. */
    private void addEnlarger() {
        Button take = Parts.icon(
                Feather.MAXIMIZE_2,
                Subject.ORBIT.label() + ": " + Texts.get("stage.take") + " (S)",
                model.stage()::swap);
        take.setId("stage-orbit");
        setAlignment(take, Pos.TOP_RIGHT);
        getChildren().add(getChildren().indexOf(tools) + 1, take);
        model.signals().watch(() -> Parts.show(take, isInset()), Change.VIEW);
    }

    /** The status is laid out before the picture, which would otherwise be painted a second time to keep clear of it. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        status.layout();
        Platform.runLater(this::followOverlays);
    }

    /** What was last painted. */
    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    /** A screen reader gets the orbit in words, made only when it asks. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? Narration.of(model.showing())
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    /** The place of the manoeuvre that has its three arrows out. */
    private int withArrows() {
        boolean open = model.stage().showsPage(Topic.KICK)
                || model.stage().besideStage().contains(Control.KICK);
        return open
                ? model.plan().current().map(Plan.Entry::place).orElse(PlanModel.NONE)
                : model.plan().picked();
    }

    /** The places of the words and buttons over the picture, which its labels keep clear of. */
    private List<Rect> overlays() {
        return Stream.of(tools, status)
                .filter(Node::isVisible)
                .map(Node::getBoundsInParent)
                .map(box -> new Rect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()))
                .toList();
    }

    /** Their places are only known once they are laid out, which may be after the picture was painted. */
    private void followOverlays() {
        if (!overlays().equals(avoided)) {
            model.signals().fire(Change.CAMERA);
        }
    }

    private boolean isInset() {
        return model.stage().subject() != Subject.ORBIT;
    }

    private void paint(Pen pen, Rect bounds) {
        model.lens().resize(bounds.width() / bounds.height());
        Camera camera = model.lens().camera();
        Showing showing = model.showing().with(model.view().withCamera(camera));
        Look look = model.settings().look();
        Projection projection = Projection.of(showing, bounds.width(), bounds.height());
        Handles handles = isInset() ? null : new Handles(showing, projection, look, model.stage(), withArrows());
        gestures.show(handles);
        avoided = overlays();
        List<Rect> covered = Stream.concat(avoided.stream(), handles == null ? Stream.empty() : handles.room().stream())
                .toList();
        figure = isInset()
                ? OrbitFigure.inset(
                        showing,
                        new Look(look.theme(), 0.85 * look.textScale(), 0.7 * look.lineScale()),
                        bounds.width(),
                        bounds.height(),
                        covered)
                : OrbitFigure.of(showing, look, bounds.width(), bounds.height(), covered);
        if (meshes == null) {
            flat.paint(figure.onBackground(), pen);
        } else {
            meshes.paint(figure);
        }
        FlatPainter.letter(figure, pen);
    }
}
