package osculant.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import osculant.scenario.stage.Subject;
import osculant.ui.controls.StageControls;
import osculant.ui.drawer.Pages;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.DiagramInset;
import osculant.ui.parts.Parts;
import osculant.ui.plots.PlotsPane;
import osculant.ui.view.DiagramPane;
import osculant.ui.view.NoticeBar;
import osculant.ui.view.ProgressLabel;
import osculant.ui.view.ViewPane;

/** The stage and the column beside it. It moves the 3D view and the plots between the two, and builds whatever else is on stage. */
final class StagePane {
    private static final double INSET_SHARE = 0.36;

    private final Model model;
    private final Region view;
    private final StackPane plots = new StackPane();
    private final StackPane stage = Parts.growing(new StackPane(new Region()));
    private final StackPane inset = Parts.styled(new StackPane(), "inset-view");
    private final StackPane plotsPlace = Parts.growing(new StackPane());
    private final Region controls;
    private final VBox column;
    private Runnable forget = () -> {};
    private List<Object> built = List.of();

    StagePane(Model model, boolean with3d, Executor later) {
        this.model = model;
        view = new ViewPane(model, with3d, later);
        later.execute(() -> plots.getChildren().add(new PlotsPane(model)));
        controls = new StageControls(model);
        column = Parts.styled(new VBox(controls, inset, plotsPlace), "beside-stage");
        stage.setId("stage");
        later.execute(() -> stage.getChildren().addAll(new ProgressLabel(model), new NoticeBar(model)));
        for (Region flexible : List.of(stage, inset, plotsPlace, plots)) {
            flexible.setMinSize(0, 0);
            flexible.setPrefSize(0, 0);
        }
        inset.prefHeightProperty().bind(column.heightProperty().multiply(INSET_SHARE));
        model.signals().on(model.stage()::follow, Change.TOPIC, Change.STUDY, Change.VIEW, Change.SETTLED);
        model.signals().watch(this::arrange, Change.VIEW, Change.PANELS, Change.TOPIC, Change.LESSON, Change.SETTLED);
    }

    Region stage() {
        return stage;
    }

    Region column() {
        return column;
    }

    private void arrange() {
        Subject subject = model.stage().subject();
        List<Object> wanted =
                List.of(subject, model.stage().waiting(), subject.page().map(unused -> Pages.recipe(model)));
        if (!wanted.equals(built)) {
            built = wanted;
            forget.run();
            Pages.keepingFocus(stage, () -> forget = model.signals().during(() -> fill(subject)));
        }
        boolean withPlots = subject != Subject.PLOTS
                && model.study().plotsShown.get()
                && !model.view().plotted().isEmpty();
        Parts.show(plotsPlace, withPlots);
        Parts.show(inset, !inset.getChildren().isEmpty());
        VBox.setVgrow(inset, withPlots ? Priority.NEVER : Priority.ALWAYS);
        Parts.show(column, withPlots || inset.isVisible() || controls.isVisible());
    }

    private void fill(Subject subject) {
        Node onStage = subject == Subject.ORBIT
                ? view
                : subject == Subject.PLOTS
                        ? plots
                        : subject.page()
                                .map(topic -> Pages.onStage(model, topic))
                                .orElseGet(() -> new DiagramPane(model, subject));
        if (!onStage.equals(stage.getChildren().get(0))) {
            stage.getChildren().set(0, onStage);
        }
        hold(
                inset,
                subject == Subject.ORBIT
                        ? model.stage().waiting().map(waiting -> new DiagramInset(model, waiting))
                        : Optional.of(view));
        hold(plotsPlace, subject == Subject.PLOTS ? Optional.empty() : Optional.of(plots));
    }

    /** A node that stays where it is keeps the focus. */
    private static void hold(StackPane place, Optional<Region> content) {
        if (!place.getChildren().equals(content.stream().toList())) {
            place.getChildren().setAll(content.stream().toList());
        }
    }
}
