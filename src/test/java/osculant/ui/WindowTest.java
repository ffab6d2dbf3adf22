package osculant.ui;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.controlsfx.control.RangeSlider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import osculant.dynamics.Element;
import osculant.dynamics.Thrust;
import osculant.figure.Figure;
import osculant.lesson.LessonStep;
import osculant.lesson.Lessons;
import osculant.orbit.Axis;
import osculant.scenario.Burns;
import osculant.scenario.Document;
import osculant.scenario.Layer;
import osculant.scenario.Scenario;
import osculant.scenario.Table;
import osculant.scenario.Topic;
import osculant.scenario.World;
import osculant.ui.model.Change;
import osculant.ui.model.Course;
import osculant.ui.model.Study;
import osculant.ui.parts.SheetView;

/** The window as a user meets it, through the real mouse and keyboard. */
class WindowTest {
    @TempDir
    Path home;

    private OpenWindow open;

    @BeforeEach
    void openWindow() {
        open = new OpenWindow(home, false);
    }

    @AfterEach
    void closeWindow() {
        open.close();
    }

    @Test
    void aLessonIsFinishedByKeyboardAlone() {
        open.press(KeyCode.SHORTCUT, KeyCode.L);
        tabTo(node -> "lesson-components".equals(node.getId()));
        open.press(KeyCode.ENTER);
        Course course = open.model.course();
        int challenges = 0;
        for (LessonStep step : Lessons.load("components").steps()) {
            assertThat(OpenWindow.fx(course::step).orElseThrow().text()).isEqualTo(step.text());
            if (step.prediction().isPresent()) {
                tabTo(node -> ("choice-" + step.prediction().get().answer()).equals(node.getId()));
                open.press(KeyCode.SPACE);
                assertThat(open.text(".because")).startsWith("Right.");
            }
            if (step.challenge().isPresent()) {
                assertThat(OpenWindow.fx(open::texts)).doesNotContain("Challenge met!");
                copyByKeys(step.challenge().get().solution());
                assertThat(OpenWindow.fx(open::texts)).contains("Challenge met!");
                challenges++;
            }
            open.press(KeyCode.PAGE_DOWN);
        }
        assertThat(challenges).isPositive();
        assertThat(course.lesson()).isEmpty();
    }

    /** Types a solution's thrust into the fields, and walks the burn window's thumbs with the arrows. */
    private void copyByKeys(Scenario solution) {
        Thrust thrust = Burns.all(solution).get(0);
        for (Axis axis : Axis.values()) {
            open.press(KeyCode.valueOf(axis.symbol().toUpperCase(Locale.ROOT)));
            open.press(KeyCode.SHIFT, KeyCode.TAB);
            open.robot.write(thrust.components().along(axis) + " km/s2", 0);
            open.press(KeyCode.ENTER);
            open.press(KeyCode.TAB);
        }
        RangeSlider burn = open.find("#burn-slider");
        double low = 400 * thrust.interval().from() / solution.span();
        double high = min(400, 400 * thrust.interval().until() / solution.span());
        if (abs(burn.getLowValue() - low) + abs(burn.getHighValue() - high) > 2) {
            tabTo(burn::equals);
            walk(burn::getLowValue, low);
            open.press(KeyCode.TAB);
            walk(burn::getHighValue, high);
        }
    }

    private void walk(DoubleSupplier thumb, double to) {
        for (int press = 0; press < 200 && abs(thumb.getAsDouble() - to) > 1; press++) {
            open.robot.push(thumb.getAsDouble() < to ? KeyCode.RIGHT : KeyCode.LEFT);
        }
        open.settle();
    }

    private void tabTo(Predicate<Node> wanted) {
        for (int press = 0;
                !wanted.test(OpenWindow.fx(() -> open.stage.getScene().getFocusOwner()));
                press++) {
            assertThat(press).as("presses of Tab").isLessThan(120);
            open.robot.push(KeyCode.TAB);
        }
    }

    @Test
    void aSavedFileGivesTheSameTableAndViewAfterARestart() throws IOException {
        open.robot.clickOn("From now on");
        for (int move = 1; move <= 3; move++) {
            open.robot
                    .drag((Node) open.find("#transverse-slider .thumb"), MouseButton.PRIMARY)
                    .dropBy(17, 0);
            open.press(KeyCode.PAGE_DOWN);
        }
        open.robot
                .drag((Node) open.find("#view"), MouseButton.PRIMARY)
                .moveBy(40, 25)
                .dropBy(30, 10)
                .scroll(2, VerticalDirection.UP);
        open.act(() -> open.model.look(view -> view.withLayer(Layer.ANGLES, true)));
        assertThat(Burns.all(open.model.scenario())).as("the burn history").hasSize(4);
        Path file = home.resolve("mi órbita.toml");
        open.act(() -> open.window.actions().saving().write(file, () -> {}));
        open.until("it is saved", () -> !open.model.isUnsaved());
        String table = table();
        Figure figure = open.figure();
        Document document = OpenWindow.fx(open.model::document);

        open.close();
        open = new OpenWindow(home, false);
        assertThat(open.model.settings().preferences().recent()).containsExactly(file);
        open.act(() -> open.window.actions().opening().open(file));
        open.until("it is open", () -> open.model.file().get().isPresent());
        open.settle();
        assertThat(table()).isEqualTo(table);
        assertThat(OpenWindow.fx(open.model::document)).isEqualTo(document);
        assertThat(open.figure().dots()).isEqualTo(figure.dots());
        assertThat(open.figure().captions()).isEqualTo(figure.captions());
    }

    private String table() throws IOException {
        StringBuilder table = new StringBuilder();
        Table.write(open.model.run().path(), 21, table);
        return table.toString();
    }

    @Test
    void undoAndRedoReturnTheExactScenarios() {
        List<Scenario> steps = new ArrayList<>(List.of(open.model.scenario()));
        for (String thumb : List.of("#e-slider .thumb", "#radial-slider .thumb", "#burn-slider .high-thumb")) {
            open.robot
                    .drag((Node) open.find(thumb), MouseButton.PRIMARY)
                    .moveBy(-15, 0)
                    .dropBy(-20, 0);
            open.settle();
            assertThat(steps).doesNotContain(open.model.scenario());
            steps.add(open.model.scenario());
        }
        for (int step = 2; step >= 0; step--) {
            open.press(KeyCode.SHORTCUT, KeyCode.Z);
            assertThat(open.model.scenario()).isEqualTo(steps.get(step));
        }
        open.press(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(open.model.scenario()).isEqualTo(steps.get(1));
    }

    @Test
    void theSliderCatchesAtZero() {
        Node thumb = open.find("#normal-slider .thumb");
        Node mark = open.find("#normal .zero-mark");
        open.robot.drag(thumb, MouseButton.PRIMARY).moveTo(mark).dropBy(2, 0);
        open.settle();
        assertThat(Burns.acting(open.model.scenario(), 0).normal()).isZero();
    }

    @Test
    void aFieldRefusesADoubtfulNumberAndKeepsWhatWasTyped() {
        Scenario before = open.model.scenario();
        TextField field = open.find("#q-field");
        open.robot.clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write("7,910 km", 0);
        open.press(KeyCode.ENTER);
        assertThat(open.text("#notice")).contains("7,910", "two ways");
        assertThat(field.getText()).isEqualTo("7,910 km");
        assertThat(open.model.scenario()).isEqualTo(before);
        open.robot.push(KeyCode.SHORTCUT, KeyCode.A).write("7910,5", 0);
        open.press(KeyCode.ENTER);
        assertThat(open.model.scenario().elements().q()).isEqualTo(7910.5);
    }

    @Test
    void theWindowSaysWhatHappened() {
        open.show("capture");
        assertThat(open.text(".event")).startsWith("Captured at t = ");
        open.show("near");
        Slider brake = open.find("#transverse-slider");
        open.act(() -> brake.setValue(brake.getMin()));
        assertThat(open.text(".event")).startsWith("Impact at t = ");
    }

    @Test
    void theTermsShownUnderAnEquationAddUpToThePlottedRate() {
        open.open(Topic.EQUATION);
        SheetView sheet = open.find("#sheet");
        for (Element element : Element.KEPLERIAN) {
            open.act(() -> open.model.study().element.set(element));
            String plotted =
                    sheet.charts().get(Element.KEPLERIAN.indexOf(element)).reading(open.model.time());
            assertThat(open.text("#equation .total")).startsWith(plotted);
            double[] terms =
                    OpenWindow.fx(() -> open.stage.getScene().getRoot().lookupAll("#equation .term-value").stream()
                            .mapToDouble(label -> number(((Label) label).getText()))
                            .toArray());
            assertThat(Arrays.stream(terms).sum())
                    .isCloseTo(
                            number(plotted),
                            within(0.01 * Arrays.stream(terms).map(Math::abs).sum()));
        }
    }

    private static double number(String shown) {
        return Double.parseDouble(shown.replace('−', '-').replaceAll("^([-+.\\d]+).*", "$1"));
    }

    @Test
    void clickingAPlotShowsItsEquationAndDraggingMovesTheCursor() {
        SheetView sheet = open.find("#sheet");
        Bounds box = OpenWindow.fx(() -> sheet.localToScreen(sheet.getLayoutBounds()));
        open.robot.clickOn(box.getCenterX(), box.getMinY() + 0.6 * box.getHeight());
        open.until("the drawer opens", () -> open.model.study().topic.get().equals(Optional.of(Topic.EQUATION)));
        assertThat(open.model.study().element.get()).isEqualTo(Element.NODE);
        open.robot
                .drag(box.getCenterX(), box.getCenterY(), MouseButton.PRIMARY)
                .dropTo(box.getMaxX() - 2, box.getCenterY());
        assertThat(open.model.time()).isEqualTo(open.model.scenario().span());
    }

    @Test
    void passingInFrontOfJupiterTurnsTheGainIntoALoss() {
        open.show("voyager1-jupiter");
        open.act(() -> open.model.study().flybyPage.set(Study.FlybyPage.ASSIST));
        open.open(Topic.FLYBY);
        assertThat(open.text("#assist")).contains("a gain of");
        open.robot.clickOn((Node) open.find("#in-front"));
        open.settle();
        assertThat(open.text("#assist")).contains("a loss of");
    }

    @Test
    void aPresetIsTwoClicksAwayButUnsavedWorkIsAskedAbout() {
        open.robot.clickOn((Node) open.find("#scenario"));
        open.settle();
        open.robot.clickOn((Node) open.find("#preset-voyager1-jupiter"));
        open.until("it is open", () -> open.model.scenario().body().world() == World.JUPITER);
        open.act(() -> open.model.edit(scenario -> scenario.withSpan(5000)));
        open.act(() -> open.window.actions().opening().preset("near"));
        open.until("it asks", () -> open.texts().contains("Save your changes?"));
        open.press(KeyCode.ESCAPE);
        assertThat(open.model.scenario().span()).isEqualTo(5000);
    }

    @Test
    void aPasteThatCannotBeUsedIsExplainedAndLosesNothing() {
        Scenario before = open.model.scenario();
        paste("format = 1\n[body]\nname = \"Vulcan\"\n");
        open.until(
                "it is refused",
                () -> open.texts().stream().anyMatch(text -> text.contains("line 3") && text.contains("Vulcan")));
        assertThat(open.model.scenario()).isEqualTo(before);
    }

    @Test
    void aPastedListIsSearchedByName() {
        paste(
                "full_name,e,q,i,om,w,tp\nC/2040 A1 (Alpha),1.1,2,10,20,30,2466000.5\nC/2041 B2 (Ñandú),1.3,1.5,40,50,60,2466400.5\n");
        open.until("the picker opens", () -> open.texts().contains("Choose an object"));
        open.robot.write("nandu", 0);
        open.until("one is left", () -> open.texts().stream().anyMatch(text -> text.startsWith("1 of 2")));
        open.press(KeyCode.ENTER);
        open.until("it is open", () -> open.model.scenario().title().contains("Ñandú"));
        assertThat(open.model.scenario().elements().e()).isCloseTo(1.3, within(1e-9));
    }

    private void paste(String text) {
        OpenWindow.run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        open.press(KeyCode.SHORTCUT, KeyCode.V);
    }

    @Test
    void exportCopiesAPictureOfTheChosenSizeAndRefusesOneTooLarge() {
        open.press(KeyCode.SHORTCUT, KeyCode.E);
        TextField size = open.find("#size");
        open.act(() -> size.setText("90000x500"));
        open.robot.clickOn((Node) open.find("#copy"));
        assertThat(open.text("#refusal")).contains("90000x500", "4096");
        open.act(() -> size.setText("640 × 480"));
        open.robot.clickOn((Node) open.find("#copy"));
        open.until("it is copied", () -> open.texts().contains("Copied to the clipboard."));
        assertThat(OpenWindow.fx(() -> Clipboard.getSystemClipboard().getImage())
                        .getWidth())
                .isEqualTo(640);
    }

    @Test
    void anUnexpectedErrorShowsAMessageAndKeepsTheScenario() {
        Scenario before = open.model.scenario();
        open.act(() -> open.model
                .signals()
                .on(
                        () -> {
                            throw new IllegalStateException("on purpose");
                        },
                        Change.TIME));
        open.press(KeyCode.PERIOD);
        assertThat(open.faults).hasSize(1);
        open.faults.clear();
        assertThat(OpenWindow.fx(open::texts))
                .contains("Something went wrong")
                .noneMatch(text -> text.contains("\tat "));
        assertThat(open.model.scenario()).isEqualTo(before);
    }

    @Test
    void aScreenReaderGetsTheOrbitInWords() {
        Node view = open.find("#view");
        assertThat((String) OpenWindow.fx(() -> view.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .contains("Earth", "hyperbola", "approaching", "inclination");
    }
}
