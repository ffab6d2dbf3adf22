package osculant.ui.drawer;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import osculant.dynamics.Element;
import osculant.scenario.Control;
import osculant.scenario.ForceKind;
import osculant.scenario.Switches;
import osculant.text.Texts;
import osculant.ui.inputs.ForceSwitch;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** The controls that more than one tab has. */
final class TabParts {
    private TabParts() {}

    static boolean isOnStage(Model model) {
        return model.stage().subject().page().isPresent();
    }

    /** What a page is about. On stage it gives its room to the subject itself. */
    static Label intro(Model model, String text) {
        Label intro = Parts.prose(text, "muted");
        Parts.show(intro, !isOnStage(model));
        return intro;
    }

    /** The element being studied, or a where that is not one of the six. */
    static Element keplerian(Model model) {
        Element chosen = model.study().element.get();
        return Element.KEPLERIAN.contains(chosen) ? chosen : Element.A;
    }

    static Node keplerianChoice(Model model) {
        Segments<Element> elements =
                new Segments<>(Element.KEPLERIAN, Element::symbol, Element::label, model.study().element::set);
        model.signals().watch(() -> elements.select(keplerian(model)), Change.STUDY);
        return elements;
    }

    /** One setting serves the Equation tab, the Check tab and the plots. */
    static CheckBox printedSwitch(Model model) {
        CheckBox box = Parts.check(
                Texts.get("equation.printed"),
                Texts.get("equation.printedTip"),
                on -> model.look(view -> view.withPlots(view.plots().withPrinted(on))));
        box.setId("printed");
        model.signals()
                .watch(
                        () -> {
                            box.setSelected(model.view().plots().printed());
                            Parts.show(box, box.isSelected() || !model.stage().isFolded());
                        },
                        Change.VIEW,
                        Change.PANELS,
                        Change.LESSON);
        return box;
    }

    static CheckBox forceSwitch(Model model, ForceKind kind) {
        CheckBox box = ForceSwitch.of(model, kind);
        box.setId("tab-" + kind.id() + "-switch");
        model.signals()
                .watch(
                        () -> {
                            Control control = kind.description().control();
                            boolean inPanel = model.study().controlsShown.get()
                                    && model.study().unfolded.get().contains(Study.Fold.FORCES);
                            Parts.show(
                                    box,
                                    Switches.applies(model.scenario(), kind)
                                            && !inPanel
                                            && !model.stage().isFolded()
                                            && !model.stage().besideStage().contains(control));
                        },
                        Change.SCENARIO,
                        Change.PANELS,
                        Change.LESSON,
                        Change.NOTICE);
        return box;
    }
}
