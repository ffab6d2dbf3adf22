package osculant.ui.drawer;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import osculant.figure.Ink;
import osculant.figure.Overlay;
import osculant.orbit.Axis;
import osculant.orbit.Frame;
import osculant.scenario.Control;
import osculant.text.Numbers;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Slot;
import osculant.ui.parts.FormulaView;
import osculant.ui.parts.Grid;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** The three rotations, one at a time, with the matrix that they have made so far. */
final class FrameTab extends VBox {
    private static final double MILLIS_PER_ROTATION = 1400;
    private static final List<String> PRODUCTS =
            List.of("I", "R_3(\\Omega)", "R_3(\\Omega)\\,R_1(i)", "R_3(\\Omega)\\,R_1(i)\\,R_3(\\omega + f)");

    private final Slot<Double> progress;
    private final DoubleProperty animated = new SimpleDoubleProperty();
    private final Timeline animation = new Timeline();

    FrameTab(Model model) {
        progress = model.study().rotations;
        animated.addListener(unused -> progress.set(animated.get()));
        List<String> names = List.of("x y z", "R₃(Ω)", "R₁(i)", "R₃(ω+f)");
        List<String> tips = List.of(
                Texts.get("frame.none"), Texts.get("frame.first"), Texts.get("frame.second"), Texts.get("frame.third"));
        Segments<Integer> steps =
                new Segments<>(List.of(0, 1, 2, 3), names::get, tips::get, step -> turn(progress.get(), step));
        Button play = Parts.button(Texts.get("frame.play"), Texts.get("frame.playTip"), () -> turn(0, 3));
        Label words = Parts.prose("");
        FormulaView product = new FormulaView(model.settings().look());
        Grid matrix = new Grid(List.of("", "", ""), List.of("x", "y", "z"), 4.6);
        matrix.setId("matrix");
        Axis[] axes = Axis.values();
        for (int column = 0; column < axes.length; column++) {
            Label heading = Parts.label(axes[column].symbol(), "strong", axes[column].id());
            GridPane.setHalignment(heading, HPos.RIGHT);
            matrix.add(heading, column + 1, 0);
            for (int row = 0; row < axes.length; row++) {
                matrix.cell(row, column).getStyleClass().add(axes[column].id());
            }
        }
        getChildren()
                .addAll(
                        Parts.prose(Texts.get("frame.intro"), "muted"),
                        Parts.flow(Parts.pointable(Parts.row(steps, play), Control.ROTATIONS, model)),
                        words,
                        Parts.flow(product, Parts.styled(matrix, "matrix")));
        model.signals()
                .watch(
                        () -> {
                            int step = (int) ceil(progress.get());
                            steps.select(step);
                            words.setText(tips.get(step));
                            product.show(PRODUCTS.get(step) + " =", Ink.TEXT);
                            Frame frame = new Overlay.Rotations(progress.get())
                                    .frame(model.sample().elements());
                            for (int column = 0; column < axes.length; column++) {
                                double[] entries = frame.axis(axes[column]).toArray();
                                for (int row = 0; row < entries.length; row++) {
                                    matrix.set(row, column, Numbers.fixed(entries[row], 4));
                                }
                            }
                        },
                        Change.STUDY,
                        Change.TIME,
                        Change.RUN);
        sceneProperty().addListener(unused -> animation.stop());
    }

    private void turn(double from, int to) {
        animation.stop();
        animated.set(from);
        progress.set(from);
        animation
                .getKeyFrames()
                .setAll(List.of(new KeyFrame(
                        Duration.millis(1 + MILLIS_PER_ROTATION * abs(to - from)), new KeyValue(animated, to))));
        animation.playFromStart();
    }
}
