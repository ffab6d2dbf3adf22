package osculant.ui.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.apiguardian.api.API;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import osculant.figure.Diagrams;
import osculant.figure.FlatPainter;
import osculant.figure.Projection;
import osculant.figure.mission.ShownLeg;
import osculant.scenario.Camera;
import osculant.scenario.mission.MissionStory;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Easel;
import osculant.ui.parts.Parts;

/** A diagram on stage, which zooms and pans as the 3D view does. */
@API(status = INTERNAL)
public final class DiagramPane extends StackPane {
    private static final int GLOBE_PIXELS = 160_000;
    private static final double MOST_ZOOM = 1e4;

    private final Model model;
    private final Subject subject;
    private @Nullable Camera drawn;
    private double fittedReach = 1;

    public DiagramPane(Model model, Subject subject) {
        this.model = model;
        this.subject = subject;
        setId("diagram");
        Parts.styled(this, "view", "flat-painted").setMinSize(0, 0);
        FlatPainter painter = new FlatPainter(Screen.getPrimary().getOutputScaleX(), GLOBE_PIXELS);
        Easel easel = new Easel((pen, bounds) -> {
            Camera chosen = model.view().staging().diagram();
            drawn = Diagrams.paint(
                            subject, model.showing(), chosen, model.settings().look(), bounds, pen, painter)
                    .orElse(null);
            fittedReach = chosen == null && drawn != null ? drawn.reach() : fittedReach;
        });
        Label title = Parts.prose(subject.label(), "strong", "status");
        title.setId("diagram-title");
        if (subject == Subject.WHOLE_MISSION || subject == Subject.NEXT_B_PLANE || subject == Subject.B_PLANE) {
            model.signals()
                    .watch(
                            () -> title.setText(Stream.concat(
                                            Stream.of(subject.label()),
                                            model.mission().shown().stream()
                                                    .flatMap(leg -> story(subject, leg).stream()))
                                    .collect(Collectors.joining("\n"))),
                            Change.RUN);
        }
        title.setMouseTransparent(true);
        Button fit = Parts.icon(Feather.MAXIMIZE, Texts.get("command.fit") + " (F)", () -> set(null));
        Region ring = Parts.styled(new Region(), "focus-ring");
        ring.setMouseTransparent(true);
        setAlignment(title, Pos.TOP_LEFT);
        setAlignment(fit, Pos.TOP_RIGHT);
        getChildren().addAll(easel, title, fit, ring);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(subject.label());
        new CameraGestures(new DiagramSteering(), this, easel);
        model.signals().on(easel::repaint, Change.RUN, Change.VIEW);
        if (subject == Subject.WHOLE_MISSION || subject == Subject.SIDE_BY_SIDE) {
            model.signals().on(easel::repaint, Change.TIME);
        }
        if (subject == Subject.B_PLANE) {
            AimHandle aim = new AimHandle(model, easel, () -> drawn, this::set);
            getChildren().add(1, aim);
        }
    }

    private void set(@Nullable Camera camera) {
        model.look(view -> view.staged(staging -> staging.withDiagram(camera)));
    }

    private final class DiagramSteering implements Steering {
        @Override
        public boolean turns() {
            return subject == Subject.SUN || subject == Subject.WHOLE_MISSION;
        }

        @Override
        public void orbit(double azimuth, double elevation) {
            move(was -> was.turned(was.azimuth() + azimuth, was.elevation() + elevation));
        }

        @Override
        public void pan(double right, double up) {
            move(was -> was.framing(was.reach(), was.target().subtract(was.reach(), inView(was, right, up))));
        }

        @Override
        public void zoom(double factor, double right, double up) {
            move(was -> {
                double reach = Math.max(
                        fittedReach / MOST_ZOOM, Math.min(fittedReach * Math.sqrt(MOST_ZOOM), was.reach() / factor));
                return was.framing(reach, was.target().add(was.reach() - reach, inView(was, right, up)));
            });
        }

        @Override
        public void fit() {
            set(null);
        }

        private void move(UnaryOperator<Camera> change) {
            if (drawn != null) {
                drawn = change.apply(drawn);
                set(drawn);
            }
        }

        private static Vector3D inView(Camera camera, double right, double up) {
            return new Projection(camera, 1, 1).axes().vector(right, up, 0);
        }
    }

    /** Over the next planet's B-plane, what happens at later ones is left out. */
    private static List<String> story(Subject subject, ShownLeg leg) {
        return leg.path()
                .approachAfter(leg.index())
                .filter(approach -> subject == Subject.NEXT_B_PLANE && approach.miss() > 0)
                .map(approach -> List.of(MissionStory.of(leg.path(), approach)))
                .orElseGet(() -> MissionStory.of(leg.path()));
    }
}
