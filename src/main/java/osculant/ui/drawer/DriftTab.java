package osculant.ui.drawer;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import osculant.dynamics.Element;
import osculant.dynamics.Force;
import osculant.dynamics.Oblateness;
import osculant.dynamics.ThirdBody;
import osculant.dynamics.theory.Drift;
import osculant.dynamics.theory.SecularRates;
import osculant.ephemeris.Celestial;
import osculant.ephemeris.MeanOrbits;
import osculant.ephemeris.Sky;
import osculant.figure.Ink;
import osculant.figure.Run;
import osculant.figure.sky.ForceShare;
import osculant.figure.sky.SecularFormulas;
import osculant.scenario.Layer;
import osculant.scenario.Unit;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Worker;
import osculant.ui.parts.FormulaView;
import osculant.ui.parts.Grid;
import osculant.ui.parts.Parts;

/** The slow drift of the elements as it is measured on the path, beside the secular formulas. */
final class DriftTab extends VBox {
    private static final Worker AVERAGER = new Worker("drift");

    /** Of the largest rate. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Model model;
    private final VBox table = new VBox();
    private final FlowPane formulas = Parts.styled(Parts.flow(), "equation", "secular");
    private final Label note = Parts.prose("", "muted");

    DriftTab(Model model) {
        this.model = model;
        getChildren().addAll(TabParts.intro(model, Texts.get("drift.intro")), table, note, formulas);
        model.signals()
                .watch(
                        () -> {
                            Run run = model.run();
                            AVERAGER.submit(() -> Drift.of(run.path()), drift -> {
                                if (run.equals(model.run())) {
                                    show(drift);
                                }
                            });
                        },
                        Change.RUN);
    }

    private void show(Optional<Drift> found) {
        List<Force> forces =
                found.map(drift -> List.copyOf(drift.predicted().keySet())).orElse(List.of());
        List<String> latex = forces.stream()
                .flatMap(force -> SecularFormulas.of(force).stream())
                .distinct()
                .toList();
        if (!latex.equals(formulas.getUserData())) {
            formulas.setUserData(latex);
            formulas.getChildren()
                    .setAll(latex.stream()
                            .map(each -> new FormulaView(model.settings().look()).show(each, Ink.TEXT))
                            .toList());
        }
        table.getChildren().setAll(found.stream().map(DriftTab::grid).toList());
        Sky sky = model.run().path().problem().primary().sky();
        Stream<String> sun = Stream.ofNullable(sky)
                .filter(each -> model.view().shows(Layer.SUN) && each.centre() != Celestial.SUN)
                .flatMap(each -> MeanOrbits.planet(each.centre().planet(), each.epoch()).stream())
                .map(year ->
                        Texts.get("drift.sun", SecularFormulas.unit(year.n()).signed(year.n(), 4)));
        note.setText(
                found.isEmpty()
                        ? Texts.get("drift.none")
                        : Stream.concat(
                                        sun,
                                        forces.stream()
                                                .filter(ThirdBody.class::isInstance)
                                                .limit(1)
                                                .map(unused -> Texts.get("drift.third")))
                                .collect(Collectors.joining(" ")));
        Parts.show(note, !note.getText().isEmpty());
        model.signals().fire(Change.STUDY);
    }

    /** It leaves out an element that no formula moves, but for ω at J2's critical inclination, where that is the point. */
    private static Grid grid(Drift drift) {
        Map<String, SecularRates> rows = new LinkedHashMap<>();
        drift.predicted()
                .forEach((force, rates) -> rows.merge(
                        Texts.get("drift.formula", ForceShare.name(force)), rates, (one, other) -> one.plus(1, other)));
        if (rows.size() > 1) {
            rows.put(Texts.get("drift.sum"), drift.total());
        }
        rows.put(Texts.get("drift.measured"), drift.measured());
        double largest = IntStream.range(0, SecularRates.ELEMENTS.size())
                .mapToDouble(k -> abs(drift.total().get(k)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        boolean oblate = drift.predicted().containsKey(new Oblateness());
        int[] columns = IntStream.range(0, SecularRates.ELEMENTS.size())
                .filter(k -> abs(drift.total().get(k)) > NEGLIGIBLE * largest
                        || (oblate
                                && SecularRates.ELEMENTS.get(k) == Element.ARGP
                                && Double.isFinite(drift.total().get(k))))
                .toArray();
        Grid grid = new Grid(
                Arrays.stream(columns)
                        .mapToObj(k -> "d" + SecularRates.ELEMENTS.get(k).symbol() + "/dt")
                        .toList(),
                List.copyOf(rows.keySet()),
                9);
        grid.setId("drift");
        Unit angle = SecularFormulas.unit(largest);
        List<SecularRates> values = List.copyOf(rows.values());
        for (int column = 0; column < columns.length; column++) {
            Unit unit = SecularRates.ELEMENTS.get(columns[column]) == Element.E
                    ? Unit.ONE.per(new Unit(Texts.get("unit.perYear"), Unit.YEAR.size()))
                    : angle;
            double least =
                    (abs(drift.total().get(columns[column])) > NEGLIGIBLE * largest ? 1e-6 : NEGLIGIBLE) * largest;
            for (int row = 0; row < values.size(); row++) {
                double rate = values.get(row).get(columns[column]);
                grid.set(row, column, unit.signed(abs(rate) < least ? 0 : rate, 4));
            }
        }
        return grid;
    }
}
