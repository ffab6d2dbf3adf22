package osculant.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import osculant.lesson.LessonStep;
import osculant.scenario.Layer;
import osculant.scenario.Presets;
import osculant.scenario.homework.PresetCredit;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Parts;

/** The left panel. A fold's content is only built when it is first opened, which keeps the launch short. */
public final class SidePane extends VBox {
    /** With no links from a preset to its mission. */
    public SidePane(Model model, Runnable openGallery) {
        this(model, openGallery, null, Runnable::run);
    }

    /** It is filled by {@code later}: first with the three sliders, and last with the folds, which need it to scroll. */
    @API(status = INTERNAL)
    public SidePane(Model model, Runnable openGallery, @Nullable Consumer<String> openPreset, Executor later) {
        getStyleClass().add("side");
        VBox content = Parts.styled(new VBox(), "side-content");
        later.execute(() -> getChildren().addAll(Parts.styled(new Region(), "scenario-room"), content));
        // The sliders have jobs of their own, which must come after that one.
        content.getChildren()
                .addAll(Parts.label(Texts.get("side.perturbation"), "heading"), new ThrustPane(model, later));
        later.execute(() -> {
            getChildren().set(0, title(model, openGallery));
            content.getChildren().add(0, missionLink(model, openPreset));
        });
        later.execute(() -> afterDrag(() -> addFolds(model, content)));
    }

    /** A slider that is moved into another parent would lose the pointer. */
    private void afterDrag(Runnable job) {
        if (!isPressed()) {
            job.run();
            return;
        }
        pressedProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable pressed) {
                pressed.removeListener(this);
                if (getScene() != null) {
                    Platform.runLater(() -> afterDrag(job));
                }
            }
        });
    }

    private void addFolds(Model model, VBox content) {
        Node focused = content.isFocusWithin() ? getScene().getFocusOwner() : null;
        getChildren().remove(content);
        content.getChildren()
                .addAll(
                        fold(model, Study.Fold.ORBIT, OrbitPane::elements),
                        fold(model, Study.Fold.APPROACH, ApproachPane::build),
                        fold(model, Study.Fold.FORCES, ForcesPane::new),
                        fold(model, Study.Fold.LAYERS, SidePane::layers),
                        notes(model));
        ScrollPane scroll = Parts.growing(Parts.scrolling(content));
        getChildren().add(scroll);
        if (focused != null) {
            // What a ScrollPane holds only joins the scene once it has been styled.
            scroll.applyCss();
            focused.requestFocus();
        }
        model.signals()
                .on(
                        () -> {
                            scroll.setVvalue(0);
                            model.course()
                                    .step()
                                    .flatMap(LessonStep::highlight)
                                    .map(control -> content.lookup("#" + control.id()))
                                    .ifPresent(pointed -> Platform.runLater(() -> Parts.reveal(pointed)));
                        },
                        Change.OPENED);
    }

    private static Node notes(Model model) {
        Label notes = Parts.prose("", "muted", "small", "inset");
        model.signals()
                .watch(() -> notes.setText(model.scenario().about().notes().shown()), Change.OPENED, Change.SETTLED);
        return notes;
    }

    /** The scenario's name, which opens the gallery. */
    private static Node title(Model model, Runnable openGallery) {
        Button scenario = Parts.styled(Parts.button("", Texts.get("side.gallery"), openGallery), "scenario");
        scenario.setId("scenario");
        scenario.setGraphic(new FontIcon(Feather.GRID));
        scenario.setMinWidth(0);
        scenario.setMaxWidth(Double.MAX_VALUE);
        model.signals()
                .watch(
                        () -> {
                            scenario.setText(model.scenario().title());
                            scenario.setAccessibleText(model.scenario().title());
                            scenario.setAccessibleHelp(
                                    (model.scenario().about().notes().shown() + "\n\n" + Texts.get("side.gallery"))
                                            .strip());
                        },
                        Change.OPENED,
                        Change.SETTLED);
        return scenario;
    }

    /** Shows only on a flyby that is part of one of the gallery's missions. */
    private static Node missionLink(Model model, @Nullable Consumer<String> openPreset) {
        Supplier<Optional<String>> mission =
                () -> PresetCredit.nameOf(model.scenario()).flatMap(Presets::missionOf);
        Button link = Parts.styled(
                Parts.button(
                        Texts.get("side.mission"),
                        Texts.get("side.missionTip"),
                        () -> mission.get().ifPresent(Objects.requireNonNull(openPreset))),
                "flat");
        link.setId("whole-mission");
        link.setGraphic(new FontIcon(Feather.SUN));
        model.signals()
                .watch(
                        () -> Parts.show(
                                link, openPreset != null && mission.get().isPresent()),
                        Change.OPENED,
                        Change.SETTLED);
        return link;
    }

    private static Node fold(Model model, Study.Fold fold, Function<Model, Node> content) {
        Study study = model.study();
        FontIcon arrow = new FontIcon();
        Button heading = Parts.styled(
                Parts.button(
                        fold.label(),
                        fold.tip(),
                        () -> study.unfold(fold, !study.unfolded.get().contains(fold))),
                "flat",
                "heading",
                "fold");
        heading.setId("fold-" + fold.id());
        heading.setGraphic(arrow);
        heading.setMaxWidth(Double.MAX_VALUE);
        VBox box = new VBox(heading);
        model.signals()
                .watch(
                        () -> {
                            boolean open = study.unfolded.get().contains(fold);
                            arrow.setIconCode(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
                            if (open && box.getChildren().size() == 1) {
                                box.getChildren().add(content.apply(model));
                            }
                            box.getChildren().stream().skip(1).forEach(inner -> {
                                if (open && heading.isFocused()) {
                                    Platform.runLater(() -> Platform.runLater(() -> Parts.reveal(box)));
                                }
                                Parts.show(inner, open);
                            });
                        },
                        Change.PANELS);
        return box;
    }

    private static Node layers(Model model) {
        VBox boxes = Parts.styled(Parts.column(), "fold-content");
        for (Layer layer : Layer.values()) {
            CheckBox box =
                    Parts.check(layer.label(), layer.tip(), shown -> model.look(view -> view.withLayer(layer, shown)));
            boxes.getChildren().add(box);
            model.signals()
                    .watch(
                            () -> {
                                box.setSelected(model.view().shows(layer));
                                Parts.show(box, layer.appliesTo(model.scenario()));
                            },
                            Change.VIEW);
        }
        return boxes;
    }
}
