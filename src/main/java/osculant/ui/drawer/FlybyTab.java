package osculant.ui.drawer;

import static java.lang.Math.atan2;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import osculant.orbit.Hyperbola;
import osculant.scenario.Control;
import osculant.scenario.Planets;
import osculant.scenario.Start;
import osculant.text.Numbers;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Dial;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** The controls that aim a pass, beside a page on the pass itself or on its assist. */
final class FlybyTab extends VBox {
    private final Model model;

    FlybyTab(Model model) {
        this.model = model;
        Study.FlybyPage page = model.study().flybyPage.get();
        Dial aim = new Dial(
                Texts.get("flyby.aim"),
                Texts.get("flyby.aimTip"),
                0,
                359,
                5,
                step -> aim(hyperbola -> toRadians(step)));
        aim.setId("aim-slider");
        Label angle = Parts.label("", "strong", "angle");
        Button behind = Parts.button(
                Texts.get("flyby.behind"), Texts.get("flyby.behindTip"), () -> aim(hyperbola -> side(hyperbola, -1)));
        Button inFront = Parts.button(
                Texts.get("flyby.inFront"), Texts.get("flyby.inFrontTip"), () -> aim(hyperbola -> side(hyperbola, 1)));
        inFront.setId("in-front");
        HBox aiming = Parts.pointable(Parts.row(Parts.label(Texts.get("flyby.aim")), aim, angle), Control.AIM, model);
        VBox left = Parts.styled(
                Parts.column(
                        Parts.prose(page.tip(), "muted"),
                        Segments.of(Study.FlybyPage.values(), model.study().flybyPage),
                        aiming,
                        Parts.flow(behind, inFront)),
                "flyby-column");
        getChildren()
                .add(Parts.growing(Parts.styled(
                        new HBox(
                                left,
                                page == Study.FlybyPage.PASS
                                        ? new PassPage(model).build()
                                        : new AssistPage(model).build()),
                        "beside")));
        model.signals()
                .watch(
                        () -> {
                            Optional<Hyperbola> hyperbola =
                                    Hyperbola.of(model.scenario().elements());
                            aiming.setDisable(hyperbola.isEmpty());
                            Stream.of(behind, inFront)
                                    .forEach(button -> button.setDisable(hyperbola.isEmpty()
                                            || AssistPage.planet(model).isEmpty()));
                            hyperbola.ifPresent(pass -> aim.show(toDegrees(pass.clockAngle())));
                            angle.setText(hyperbola
                                    .map(pass -> Numbers.fixed(toDegrees(pass.clockAngle()), 0) + "°")
                                    .orElse(Numbers.ABSENT));
                        },
                        Change.SCENARIO);
    }

    private void aim(ToDoubleFunction<Hyperbola> angle) {
        model.edit(scenario -> Hyperbola.of(model.history().beforeDrag().elements())
                .map(pass -> scenario.withStart(Start.of(pass.withClockAngle(angle.applyAsDouble(pass)))))
                .orElse(scenario));
    }

    /** The aim that puts B as nearly as it can be along the planet's motion (+1) or against it (−1). */
    private double side(Hyperbola pass, int sense) {
        return AssistPage.planet(model)
                .map(orbit -> pass.bPlane()
                        .inward(Planets.fromEcliptic(
                                model.scenario(), orbit.state().velocity())))
                .map(motion -> atan2(sense * motion.getY(), sense * motion.getX()))
                .orElseGet(pass::clockAngle);
    }
}
