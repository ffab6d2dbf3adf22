package osculant.ui.drawer;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import osculant.dynamics.Element;
import osculant.dynamics.Gauss;
import osculant.dynamics.Impulse;
import osculant.figure.Formulas;
import osculant.figure.Kick;
import osculant.figure.Yardstick;
import osculant.scenario.Unit;
import osculant.scenario.plan.Plan;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Grid;
import osculant.ui.parts.Parts;

/** What the selected kick changes: Gauss's linear estimate beside the exact change. */
final class KickEstimates extends VBox {
    private static final List<Element> ELEMENTS =
            List.of(Element.A, Element.E, Element.I, Element.NODE, Element.ARGP, Element.L, Element.Q);

    KickEstimates(Model model) {
        Grid table = new Grid(
                List.of(Texts.get("kick.estimate"), Texts.get("kick.exact")),
                ELEMENTS.stream().map(element -> "Δ" + element.symbol()).toList(),
                6.6);
        table.setId("kick-table");
        Label oneSided = Parts.prose("", "muted", "small");
        Parts.styled(this, "column", "kick-estimates").getChildren().addAll(table, oneSided);
        model.signals()
                .watch(
                        () -> {
                            Optional<Kick> kick = model.plan()
                                    .kick()
                                    .filter(Plan.Entry::on)
                                    .flatMap(entry -> Plan.at(model.run().scenario(), entry.place()))
                                    .flatMap(entry -> entry.manoeuvre() instanceof Impulse impulse
                                            ? Kick.of(model.run(), impulse)
                                            : Optional.empty());
                            fill(table, kick);
                            oneSided.setText(kick.map(KickEstimates::oneSided).orElse(""));
                        },
                        Change.RUN,
                        Change.TIME,
                        Change.STUDY);
    }

    /** Why an estimate has the same sign whichever way the kick is given, where that is so. */
    private static String oneSided(Kick kick) {
        return Stream.of(Element.E, Element.I)
                .filter(element -> !new Gauss(kick.before().elements())
                        .of(element)
                        .isSum(kick.impulse().kick()))
                .map(Formulas::whyOneSided)
                .collect(Collectors.joining("\n"));
    }

    private static void fill(Grid table, Optional<Kick> kick) {
        for (int row = 0; row < ELEMENTS.size(); row++) {
            Element element = ELEMENTS.get(row);
            double estimate = kick.map(given -> given.estimate(element)).orElse(Double.NaN);
            double exact = kick.map(given -> given.exact(element)).orElse(Double.NaN);
            boolean changes = abs(exact) > 0;

            // At an apsis or a node, a rate that is zero comes out as rounding.
            boolean rounding = abs(estimate) < 1e-9 * (changes ? abs(exact) : 1);
            Unit unit = Yardstick.of(element).unit(changes ? exact : rounding ? 0 : estimate);
            table.set(row, 0, unit.signed(rounding ? 0 : estimate, 3));
            table.set(row, 1, unit.signed(exact, 3));
        }
    }
}
