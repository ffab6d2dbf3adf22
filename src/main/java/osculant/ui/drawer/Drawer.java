package osculant.ui.drawer;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import osculant.dynamics.theory.Drift;
import osculant.scenario.Topic;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** A strip of tabs under the stage, in two groups. Clicking the open one closes the drawer, and dragging its edge resizes it. */
public final class Drawer extends VBox {
    private static final double LOWEST_EMS = 6;
    private static final double HIGHEST_EMS = 60;

    private final Model model;
    private final ScrollPane page = Parts.styled(Parts.scrolling(new Region()), "page");
    private Runnable closePage = () -> {};
    private List<Object> built = List.of();
    private boolean made;
    private Region content = new Region();

    public Drawer(Model model) {
        this.model = model;
        getStyleClass().add("drawer");
        Button take = Parts.icon(
                Feather.MAXIMIZE_2,
                Texts.get("stage.take") + " (S)",
                () -> model.study().topic.get().map(Subject::of).ifPresent(model.stage()::toggle));
        take.setId("stage-page");
        Region grip = grip();
        page.setFitToHeight(true);
        page.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        getChildren().addAll(grip, Parts.row(Parts.growing(tabs()), take), page);
        model.signals()
                .watch(
                        () -> {
                            Optional<Topic> topic = model.study().topic.get().filter(model.stage()::showsPage);
                            boolean onStage = TabParts.isOnStage(model);
                            Parts.show(this, !model.stage().isFolded() || (topic.isPresent() && !onStage));
                            Parts.show(take, topic.isPresent());
                            Parts.show(grip, topic.isPresent() && !onStage);
                            ((FontIcon) take.getGraphic())
                                    .setIconCode(onStage ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
                            page.setPrefHeight(model.stage().drawerEms.get()
                                    * model.settings().look().em());
                            turnPage(topic.filter(unused -> !onStage));
                        },
                        Change.TOPIC,
                        Change.PANELS,
                        Change.VIEW,
                        Change.LESSON);
    }

    private FlowPane tabs() {
        HBox theory = Parts.styled(Parts.row(Parts.label(Texts.get("drawer.theory"), "muted", "group")), "tab-group");
        HBox tools = Parts.styled(Parts.row(Parts.label(Texts.get("drawer.tools"), "muted", "group")), "tab-group");
        for (Topic topic : Topic.values()) {
            ToggleButton tab = Parts.styled(
                    Parts.toggle(topic.label(), topic.tip(), () -> model.stage().toggle(topic)), "flat");
            tab.setId("tab-" + topic.id());
            (isTool(topic) ? tools : theory).getChildren().add(tab);
            model.signals()
                    .watch(
                            () -> {
                                tab.setSelected(model.stage().showsPage(topic));
                                Parts.show(tab, tab.isSelected() || applies(topic));
                            },
                            Change.TOPIC,
                            Change.OPENED,
                            Change.SETTLED,
                            Change.PANELS,
                            Change.VIEW);
        }
        return Parts.styled(new FlowPane(theory, tools), "tabs");
    }

    private boolean applies(Topic topic) {
        return switch (topic) {
            case DRIFT -> Drift.appliesTo(model.run().path());
            case TRACK -> !model.scenario().track().isEmpty();
            case MISSION -> model.mission().isOpen();
            default -> true;
        };
    }

    private static boolean isTool(Topic topic) {
        return switch (topic) {
            case EQUATION, FRAME, LAGRANGE, VARIABLES, CHECK, KEPLER, DRIFT -> false;
            case KICK, FLYBY, TRACK, ANSWERS, MISSION -> true;
        };
    }

    private Region grip() {
        StackPane grip = Parts.styled(new StackPane(Parts.styled(new Region(), "bar")), "grip");
        grip.setId("drawer-grip");
        grip.setFocusTraversable(true);
        grip.setAccessibleText(Texts.get("drawer.resize"));
        grip.setOnMouseDragged(event -> resizeTo(page.getHeight() - event.getY() + grip.getHeight() / 2));
        grip.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                event.consume();
                resizeTo(page.getHeight()
                        + (event.getCode() == KeyCode.UP ? 2 : -2)
                                * model.settings().look().em());
            }
        });
        return grip;
    }

    private void resizeTo(double pixels) {
        model.stage()
                .drawerEms
                .set(Math.max(
                        LOWEST_EMS,
                        Math.min(HIGHEST_EMS, pixels / model.settings().look().em())));
    }

    private void turnPage(Optional<Topic> topic) {
        List<Object> wanted = List.of(topic, Pages.recipe(model));
        Parts.show(page, topic.isPresent());
        if (!wanted.equals(built)) {
            boolean otherTab = topic.isPresent() && !built.contains(topic);
            built = wanted;
            made = false;
            closePage.run();
            closePage = () -> {};
            if (otherTab) {
                // Repainting the stage, making a page and styling it take about as long as each other, and each gets a
                // turn of its own.
                Platform.runLater(() -> {
                    if (wanted.equals(built) && !made && getScene() != null) {
                        make(topic);
                        Platform.runLater(this::attach);
                    }
                });
            } else {
                make(topic);
                attach();
            }
        }
    }

    private void make(Optional<Topic> topic) {
        made = true;
        closePage = model.signals()
                .during(() -> content = topic.map(open -> Pages.of(model, open)).orElseGet(Region::new));
    }

    private void attach() {
        Pages.keepingFocus(page, () -> page.setContent(content));
    }
}
