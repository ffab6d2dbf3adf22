package osculant.ui.inputs;

import javafx.scene.control.CheckBox;
import osculant.scenario.ForceKind;
import osculant.scenario.Switches;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** The switch of one kind of force. */
public final class ForceSwitch {
    private ForceSwitch() {}

    public static CheckBox of(Model model, ForceKind kind) {
        CheckBox box =
                Parts.check(kind.label(), kind.tip(), on -> model.edit(scenario -> Switches.set(scenario, kind, on)));
        box.setId(kind.id() + "-switch");
        model.signals()
                .watch(
                        () -> {
                            box.setSelected(
                                    Switches.acting(model.scenario(), kind).isPresent());
                            box.setDisable(!Switches.applies(model.scenario(), kind));
                        },
                        Change.SCENARIO,
                        Change.NOTICE);
        return box;
    }
}
