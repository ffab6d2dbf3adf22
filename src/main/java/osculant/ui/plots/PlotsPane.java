package osculant.ui.plots;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import osculant.dynamics.Element;
import osculant.figure.ElementCharts;
import osculant.scenario.Control;
import osculant.scenario.PlotKind;
import osculant.scenario.Plots;
import osculant.scenario.Topic;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;
import osculant.ui.parts.SheetView;

/** The six plots, with the switches above them. A click on one shows its equation, and a double click enlarges it. */
public final class PlotsPane extends VBox {
    private final Model model;
    private final SheetView sheet;
    private final PauseTransition singleClick = new PauseTransition(Duration.millis(280));

    public PlotsPane(Model model) {
        this.model = model;
        Parts.styled(Parts.pointable(this, Control.PLOTS, model), "plots");
        sheet = new SheetView(model);
        sheet.setId("sheet");
        sheet.setFocusTraversable(true);
        sheet.setAccessibleHelp(Texts.get("plots.help"));
        sheet.setOnMouseClicked(this::click);
        sheet.setOnKeyPressed(this::press);
        Segments<PlotKind> kinds = new Segments<>(
                List.of(PlotKind.values()),
                PlotKind::label,
                PlotKind::tip,
                kind -> change(plots -> plots.showing(kind)));
        Segments<Boolean> axes = new Segments<>(
                List.of(false, true),
                anomaly -> anomaly ? "f" : "t",
                anomaly -> Texts.get(anomaly ? "plots.byAnomaly" : "plots.byTime"),
                anomaly -> change(plots -> plots.againstAnomaly(anomaly)));
        Segments<Boolean> sizes = new Segments<>(
                List.of(false, true),
                q -> q ? "q" : "a",
                q -> Texts.get(q ? "plots.withQ" : "plots.withA"),
                q -> change(plots -> plots.usingQ(q)));
        Button enlarge = Parts.icon(Feather.MAXIMIZE_2, Texts.get("plots.enlarge"), this::toggleEnlarged);
        Button offer = Parts.styled(
                Parts.button(
                        Texts.get("plots.offerQ"), Texts.get("plots.withQ"), () -> change(plots -> plots.usingQ(true))),
                "offer");
        offer.setId("offer");
        Label sign = Parts.prose("", "muted", "small");
        getChildren()
                .addAll(
                        Parts.row(kinds, Parts.gap(), enlarge),
                        sheet,
                        offer,
                        Parts.row(Parts.growing(sign), sizes, axes));
        model.signals()
                .watch(
                        () -> {
                            Plots plots = model.view().plots();
                            kinds.select(plots.kind());
                            axes.select(plots.byAnomaly());
                            sizes.select(plots.withQ());
                            ((FontIcon) enlarge.getGraphic())
                                    .setIconCode(plots.enlarged() == null ? Feather.MAXIMIZE_2 : Feather.MINIMIZE_2);
                            sign.setText(plots.withQ() ? "" : Texts.get("plots.sign"));
                            // The offer takes room from the plots, which must not jump under a drag.
                            if (!model.history().dragging()) {
                                Parts.show(offer, !plots.withQ() && ElementCharts.aBlowsUp(model.run()));
                            }
                            if (model.study().plotsShown.get()) {
                                sheet.show(ElementCharts.of(model.showing()), ElementCharts.abscissa(model.showing()));
                            }
                        },
                        Change.RUN,
                        Change.VIEW,
                        Change.SETTLED,
                        Change.PANELS);
        sheet.focusVisibleProperty().addListener(unused -> mark());
        model.signals().watch(this::mark, Change.STUDY, Change.TOPIC, Change.VIEW);
    }

    private void mark() {
        boolean marked = sheet.isFocusVisible() || model.study().topic.get().equals(Optional.of(Topic.EQUATION));
        sheet.choose(
                marked
                        ? model.view()
                                .plots()
                                .elements()
                                .indexOf(model.study().element.get())
                        : -1);
    }

    private void click(MouseEvent event) {
        int index = sheet.indexAt(event);
        List<Element> elements = model.view().plots().elements();
        if (index < 0 || index >= elements.size() || !event.isStillSincePress()) {
            return;
        }
        model.study().element.set(elements.get(index));
        singleClick.stop();
        if (event.getClickCount() == 2) {
            toggleEnlarged();
        } else {
            singleClick.setOnFinished(unused -> model.study().topic.set(Optional.of(Topic.EQUATION)));
            singleClick.playFromStart();
        }
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case UP, DOWN -> {
                List<Element> all = model.view().plots().enlarging(null).elements();
                Element next = all.get(Math.floorMod(
                        all.indexOf(model.study().element.get()) + (event.getCode() == KeyCode.UP ? -1 : 1),
                        all.size()));
                model.study().element.set(next);
                change(plots -> plots.enlarged() == null ? plots : plots.enlarging(next));
            }
            case LEFT -> model.playback().step(-1);
            case RIGHT -> model.playback().step(1);
            case ENTER -> {
                if (event.isShiftDown()) {
                    toggleEnlarged();
                } else {
                    model.study().toggle(Topic.EQUATION);
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void toggleEnlarged() {
        Element chosen = model.study().element.get();
        change(plots -> plots.enlarging(plots.enlarged() != null ? null : chosen == Element.T ? Element.A : chosen));
    }

    private void change(UnaryOperator<Plots> change) {
        model.look(view -> view.withPlots(change.apply(view.plots())));
    }
}
