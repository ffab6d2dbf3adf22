package osculant.ui.drawer;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.max;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Assist;
import osculant.dynamics.Flyby;
import osculant.figure.AssistFigures;
import osculant.figure.Figure;
import osculant.figure.FlatPainter;
import osculant.figure.Look;
import osculant.figure.Narration;
import osculant.figure.Rect;
import osculant.figure.Yardstick;
import osculant.orbit.Elements;
import osculant.orbit.Hyperbola;
import osculant.scenario.Control;
import osculant.scenario.Planets;
import osculant.scenario.Scenario;
import osculant.scenario.Start;
import osculant.scenario.Unit;
import osculant.text.Numbers;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Dial;
import osculant.ui.parts.Easel;
import osculant.ui.parts.Grid;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** The pass seen from outside, against the unperturbed one, and what it does to the orbit about the Sun. */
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
                .add(Parts.growing(
                        Parts.styled(new HBox(left, page == Study.FlybyPage.PASS ? pass() : assist()), "beside")));
        model.signals()
                .watch(
                        () -> {
                            Optional<Hyperbola> hyperbola =
                                    Hyperbola.of(model.scenario().elements());
                            aiming.setDisable(hyperbola.isEmpty());
                            Stream.of(behind, inFront)
                                    .forEach(button -> button.setDisable(hyperbola.isEmpty() || planet().isEmpty()));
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
        return planet().map(orbit -> pass.bPlane()
                        .inward(Planets.fromEcliptic(
                                model.scenario(), orbit.state().velocity())))
                .map(motion -> atan2(sense * motion.getY(), sense * motion.getX()))
                .orElseGet(pass::clockAngle);
    }

    private Optional<Elements> planet() {
        return Optional.ofNullable(model.scenario().body().world())
                .flatMap(world -> Planets.orbit(
                        world,
                        Planets.date(
                                model.scenario(),
                                model.run().path().closestApproach().t())));
    }

    private Node pass() {
        List<String> rows = List.of(
                Texts.get("flyby.in"),
                Texts.get("flyby.out"),
                Texts.get("flyby.turn"),
                Texts.get("flyby.b"),
                "B·T",
                "B·R",
                Texts.get("flyby.closest"),
                Texts.get("flyby.altitude"),
                Texts.get("flyby.when"));
        Grid table = new Grid(List.of(Texts.get("flyby.real"), Texts.get("plot.unperturbed")), rows, 7.6);
        table.setId("flyby-table");
        Label note = Parts.prose(Texts.get("flyby.notOpen"), "warning", "small");
        model.signals()
                .watch(
                        () -> {
                            List<Flyby> passes = List.of(
                                    Flyby.of(model.run().path()),
                                    Flyby.of(model.run().ghost().trajectory()));
                            for (int column = 0; column < passes.size(); column++) {
                                List<String> cells = cells(passes.get(column));
                                for (int row = 0; row < cells.size(); row++) {
                                    table.set(row, column, cells.get(row));
                                }
                            }
                            Parts.show(note, Double.isNaN(passes.get(0).turn()));
                        },
                        Change.RUN);
        return Parts.column(table, note);
    }

    private List<String> cells(Flyby flyby) {
        Unit length =
                Yardstick.LENGTH.unit(max(1, model.run().scenario().elements().q()));
        Vector3D b =
                flyby.atClosest().map(pass -> pass.bPlane().inward(pass.aim())).orElse(Vector3D.NaN);
        double r = flyby.closest().state().r();
        return List.of(
                Unit.KM_S.show(flyby.velocityIn().orElse(Vector3D.NaN).getNorm(), 5),
                Unit.KM_S.show(flyby.velocityOut().orElse(Vector3D.NaN).getNorm(), 5),
                Unit.DEGREE.show(flyby.turn(), 5),
                length.show(b.getNorm(), 5),
                length.show(rounded(b.getX(), r), 5),
                length.show(rounded(b.getY(), r), 5),
                length.show(r, 5),
                length.show(rounded(r - model.run().scenario().body().radius(), r), 4),
                Yardstick.TIME.show(flyby.closest().t(), 5));
    }

    private static double rounded(double length, double scale) {
        return abs(length) < 1e-9 * scale ? 0 : length;
    }

    private Node assist() {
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
                                .orElseGet(() -> Texts.get(planet().isEmpty() ? "assist.noPlanet" : "flyby.notOpen"))),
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
