package osculant.ui.drawer;

import static java.lang.Math.abs;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import osculant.dynamics.Assist;
import osculant.dynamics.Flyby;
import osculant.figure.AssistFigures;
import osculant.figure.Figure;
import osculant.figure.FlatPainter;
import osculant.figure.Look;
import osculant.figure.Narration;
import osculant.figure.Rect;
import osculant.orbit.Elements;
import osculant.scenario.Planets;
import osculant.scenario.Scenario;
import osculant.scenario.Unit;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Easel;
import osculant.ui.parts.Parts;

/** What a pass does to the orbit about the Sun, in words and in two diagrams. */
final class AssistPage {
    private final Model model;

    AssistPage(Model model) {
        this.model = model;
    }

    /** The central body's own orbit at closest approach, if it is a planet. */
    static Optional<Elements> planet(Model model) {
        return Optional.ofNullable(model.scenario().body().world())
                .flatMap(world -> Planets.orbit(
                        world,
                        Planets.date(
                                model.scenario(),
                                model.run().path().closestApproach().t())));
    }

    Node build() {
        Look look = model.settings().look();
        Label words = Parts.prose("", "small");
        words.setId("assist");
        Easel triangle = diagram((assist, size) -> AssistFigures.triangle(
                assist, model.run().scenario().body().label(), look, size.width(), size.height()));
        Easel conics = diagram((assist, size) ->
                AssistFigures.conics(assist, model.run().scenario().body().label(), look, size.width(), size.height()));
        model.signals()
                .watch(
                        () -> words.setText(assistNow()
                                .map(this::describe)
                                .orElseGet(() ->
                                        Texts.get(planet(model).isEmpty() ? "assist.noPlanet" : "flyby.notOpen"))),
                        Change.RUN);
        VBox page =
                Parts.growing(Parts.column(words, Parts.growing(Parts.styled(new HBox(triangle, conics), "beside"))));
        page.setPrefWidth(0);
        return page;
    }

    private Easel diagram(BiFunction<Assist, Rect, Figure> drawing) {
        FlatPainter painter = new FlatPainter(1, 1);
        Easel easel = Parts.styled(
                Parts.growing(new Easel((pen, bounds) -> assistNow().ifPresent(assist -> {
                    Figure figure = drawing.apply(assist, bounds);
                    painter.paint(figure, pen);
                    FlatPainter.letter(figure, pen);
                }))),
                "diagram");
        model.signals().on(easel::repaint, Change.RUN);
        return easel;
    }

    private Optional<Assist> assistNow() {
        return Planets.assist(model.run().scenario(), Flyby.of(model.run().path()));
    }

    private String describe(Assist assist) {
        Scenario scenario = model.run().scenario();
        double date =
                Planets.date(scenario, model.run().path().closestApproach().t());
        String speeds = Texts.get(
                assist.gain() >= 0 ? "assist.gain" : "assist.loss",
                Unit.KM_S.show(assist.before().velocity().getNorm(), 4),
                Unit.KM_S.show(assist.after().velocity().getNorm(), 4),
                Unit.KM_S.show(abs(assist.gain()), 3));
        String conics = Texts.get(
                "assist.conics",
                Narration.conic(Elements.of(assist.sunMu(), assist.before())),
                Narration.conic(Elements.of(assist.sunMu(), assist.after())));
        return speeds + "\n" + conics
                + (scenario.epoch().isEmpty()
                        ? "\n" + Texts.get("assist.noDate")
                        : Planets.covers(date) ? "" : "\n" + Texts.get("assist.farDate"));
    }
}
