package osculant.ui.drawer;

import static java.lang.Math.abs;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import osculant.dynamics.Absence;
import osculant.dynamics.Element;
import osculant.dynamics.Formulation;
import osculant.dynamics.Gauss;
import osculant.dynamics.Lagrange;
import osculant.dynamics.Problem;
import osculant.dynamics.Sample;
import osculant.figure.Formulas;
import osculant.figure.Ink;
import osculant.figure.Yardstick;
import osculant.orbit.Elements;
import osculant.orbit.Rtn;
import osculant.scenario.ForceKind;
import osculant.scenario.Switches;
import osculant.scenario.Unit;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.FormulaView;
import osculant.ui.parts.Grid;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** Lagrange's equations, with the partials of the potential and the rates that they give beside Gauss's. */
final class LagrangeTab extends VBox {
    private final Model model;
    private final Grid table;
    private final FormulaView formula;
    private final Label note = Parts.prose("", "warning");

    LagrangeTab(Model model) {
        this.model = model;
        formula = new FormulaView(model.settings().look());
        table = Parts.styled(
                new Grid(
                        Element.KEPLERIAN.stream().map(Element::symbol).toList(),
                        List.of("∂V/∂·", Formulation.LAGRANGE.label(), Formulation.GAUSS.label()),
                        8.6),
                "small");
        table.setId("lagrange");
        Segments<Element> elements =
                new Segments<>(Element.KEPLERIAN, Element::symbol, Element::label, model.study().element::set);
        getChildren()
                .addAll(
                        Parts.prose(Texts.get("lagrange.intro"), "muted"),
                        Parts.flow(elements, forceSwitch(model, ForceKind.J2), forceSwitch(model, ForceKind.UNIFORM)),
                        formula,
                        table,
                        note);
        model.signals()
                .watch(
                        () -> {
                            Element chosen = Element.KEPLERIAN.contains(
                                            model.study().element.get())
                                    ? model.study().element.get()
                                    : Element.A;
                            elements.select(chosen);
                            refresh(chosen);
                        },
                        Change.RUN,
                        Change.TIME,
                        Change.STUDY);
    }

    static CheckBox forceSwitch(Model model, ForceKind kind) {
        CheckBox box =
                Parts.check(kind.label(), kind.tip(), on -> model.edit(scenario -> Switches.set(scenario, kind, on)));
        box.setId("tab-" + kind.id() + "-switch");
        model.signals()
                .watch(
                        () -> {
                            box.setSelected(
                                    Switches.acting(model.scenario(), kind).isPresent());
                            Parts.show(box, Switches.applies(model.scenario(), kind));
                        },
                        Change.SCENARIO);
        return box;
    }

    private void refresh(Element chosen) {
        Problem problem = model.run().path().problem();
        Sample sample = model.sample();
        Elements orbit = sample.elements();
        boolean any = !Lagrange.potentials(problem).isEmpty();
        String singular = orbit.e() == 1
                ? Absence.PARABOLA.label()
                : orbit.e() == 0 ? Absence.CIRCLE.label() : orbit.isPlanar() ? Absence.PLANAR.label() : "";
        note.setText(
                !any
                        ? Texts.get("lagrange.none")
                        : !singular.isEmpty()
                                ? Texts.get("lagrange.singular", singular)
                                : Lagrange.covers(problem) ? "" : Texts.get("lagrange.some"));
        Parts.show(note, !note.getText().isEmpty());
        Parts.show(table, any);
        Parts.show(formula, orbit.e() != 1);
        formula.show(Formulas.rate(chosen) + " = " + Formulas.lagrange(chosen, orbit.conic()), Ink.TEXT);
        Lagrange lagrange = new Lagrange(problem, orbit);
        Rtn force = Lagrange.force(problem, sample.state());
        for (int column = 0; column < Element.KEPLERIAN.size(); column++) {
            Element element = Element.KEPLERIAN.get(column);
            double gauss = new Gauss(orbit).of(element).rate(force);
            Unit unit = Yardstick.of(element).rate(gauss, problem.span());
            // What symmetry makes zero comes out as rounding, sixteen orders below the other partials.
            double partial = lagrange.partial(element);
            double scale =
                    force.norm() * (element == Element.A ? 1 : sample.state().r());
            table.set(
                    0,
                    column,
                    (element == Element.A ? new Unit("km/s²", 1) : Yardstick.ENERGY.unit(1))
                            .show(abs(partial) < 1e-13 * scale ? 0 : partial, 3));
            table.set(
                    1,
                    column,
                    unit.show(
                            gauss == 0 && abs(lagrange.rate(element)) < 1e-12 * orbit.n() ? 0 : lagrange.rate(element),
                            4));
            table.set(2, column, unit.show(gauss, 4));
        }
    }
}
