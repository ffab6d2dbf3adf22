package osculant.ui;

import static java.lang.Math.max;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import osculant.figure.Look;
import osculant.figure.Rect;
import osculant.orbit.Axis;
import osculant.ui.controls.SidePane;
import osculant.ui.controls.ThrustSlider;
import osculant.ui.drawer.Drawer;
import osculant.ui.lessons.LessonBanner;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Parts;
import osculant.ui.plots.PlotsPane;
import osculant.ui.timeline.TimelinePane;
import osculant.ui.view.ViewPane;

/** Where each pane goes. */
final class Layout {
    private static final double PLOTS_SHARE = 0.27;
    private static final double PROJECTED_PLOTS_SHARE = 0.46;
    private static final double LEAST_VIEW_SHARE = 0.5;
    private static final double LEAST_PLOTS_EMS = 21.5;

    private static final double SIDE_EMS = 20;
    private static final double ABOVE_EMS = 2.3;
    private static final double BELOW_EMS = 6.2;

    private Layout() {}

    /** Roughly where {@link #build} will put the view, with the style sheet's sizes. */
    static Rect viewPlace(Look look, double width, double height) {
        double plots = max(LEAST_PLOTS_EMS * look.em(), PLOTS_SHARE * width);
        return new Rect(
                SIDE_EMS * look.em(),
                Math.rint(ABOVE_EMS * look.em()),
                max(1, width - plots - SIDE_EMS * look.em()),
                max(1, height - (ABOVE_EMS + BELOW_EMS) * look.em()));
    }

    /** The plots keep the full height, since six of them need it; the drawer runs under the controls and the view. */
    static Region build(Model model, Actions actions, boolean with3d) {
        Study study = model.study();
        Region side = new SidePane(model, () -> actions.run(Command.GALLERY));
        Region plots = new PlotsPane(model);
        HBox stage = Parts.growing(new HBox(side, new ViewPane(model, with3d)));
        VBox left = Parts.growing(new VBox(stage, new Drawer(model)));
        HBox middle = Parts.growing(new HBox(left, plots));
        for (Region flexible : List.of(stage, left, middle)) {
            flexible.setMinSize(0, 0);
            flexible.setPrefSize(0, 0);
        }
        // On a low screen it is the drawer that gives way, and scrolls.
        stage.minHeightProperty().bind(left.heightProperty().multiply(LEAST_VIEW_SHARE));
        MenuBar menus = Menus.bar(model, actions);
        Parts.show(menus, !model.settings().presenting());
        HBox atHand = Parts.styled(Parts.row(), "at-hand");
        VBox window = new VBox(menus, new LessonBanner(model), middle, atHand, new TimelinePane(model));
        window.getStyleClass().add(model.settings().presenting() ? "presenting" : "working");
        double least = LEAST_PLOTS_EMS * model.settings().look().em();
        DoubleProperty share = new SimpleDoubleProperty();
        plots.minWidthProperty().bind(Bindings.max(least, window.widthProperty().multiply(share)));
        plots.prefWidthProperty().bind(plots.minWidthProperty());
        model.signals()
                .watch(
                        () -> {
                            boolean needed = !study.controlsShown.get()
                                    || model.settings().presenting();
                            if (needed && atHand.getChildren().isEmpty()) {
                                fillAtHand(atHand, model, actions);
                            }
                            share.set(
                                    model.settings().presenting()
                                                    && !study.controlsShown.get()
                                                    && study.topic.get().isEmpty()
                                            ? PROJECTED_PLOTS_SHARE
                                            : PLOTS_SHARE);
                            Parts.show(side, study.controlsShown.get());
                            Parts.show(plots, study.plotsShown.get());
                            Parts.show(atHand, needed);
                        },
                        Change.PANELS,
                        Change.TOPIC);
        return window;
    }

    /** With the left panel folded the three sliders stay at hand, with buttons that bring the panels back. */
    private static void fillAtHand(HBox strip, Model model, Actions actions) {
        for (Axis axis : Axis.values()) {
            strip.getChildren().add(Parts.growing(new ThrustSlider(model, axis)));
        }
        strip.getChildren()
                .addAll(
                        button(Feather.SLIDERS, Command.CONTROLS, actions),
                        button(Feather.ACTIVITY, Command.PLOTS, actions));
        if (model.settings().presenting()) {
            strip.getChildren().add(button(Feather.MINIMIZE, Command.PRESENT, actions));
        }
    }

    private static Node button(Feather icon, Command command, Actions actions) {
        return Parts.icon(icon, command.label() + " (" + command.keysShown() + ")", () -> actions.run(command));
    }
}
