package osculant.ui.lessons;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import osculant.lesson.Challenge;
import osculant.lesson.Lesson;
import osculant.lesson.LessonStep;
import osculant.lesson.Prediction;
import osculant.lesson.StepKind;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Course;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/**
 * The current step of a lesson, across the top of the window. On a projector it shows one text at a time, the step's or
 * its reason or a hint, so that the stage keeps its room.
 */
public final class LessonBanner extends VBox {
    private final Course course;
    private final boolean projected;
    private final Label kind = Parts.label("", "kind");
    private final Label title = Parts.styled(new Label(), "muted");
    private final VBox body = Parts.styled(new VBox(), "lesson-body");
    private final FlowPane goals = Parts.styled(Parts.flow(), "goals");
    private @Nullable LessonStep shown;

    /** With no button for saving results. */
    public LessonBanner(Model model) {
        this(model, null);
    }

    @API(status = INTERNAL)
    public LessonBanner(Model model, @Nullable Runnable saveResults) {
        course = model.course();
        projected = model.settings().presenting();
        setId("lesson");
        getStyleClass().addAll("column", "lesson");
        setMinHeight(USE_PREF_SIZE);
        if (!projected) {
            Button results = Parts.button(
                    Texts.get("command.save-results"),
                    Texts.get("results.what"),
                    Objects.requireNonNullElse(saveResults, () -> {}));
            results.setId("save-results");
            model.signals()
                    .watch(
                            () -> Parts.show(
                                    results,
                                    saveResults != null
                                            && course.keepsProgress()
                                            && course.index()
                                                    == course.lesson()
                                                                    .orElseThrow()
                                                                    .steps()
                                                                    .size()
                                                            - 1),
                            Change.LESSON);
            getChildren().add(Parts.row(kind, title, Parts.gap(), results, new LessonNavigation(model, false)));
        }
        getChildren().add(body);
        model.signals().watch(this::turn, Change.LESSON);
        model.signals().watch(this::judge, Change.RUN, Change.LESSON);
    }

    private void turn() {
        LessonStep step = course.step().orElse(null);
        // Within a step the banner never shrinks, so that the picture holds still.
        body.setMinHeight(step != null && step.equals(shown) ? body.getHeight() : USE_COMPUTED_SIZE);
        shown = step;
        body.getChildren().clear();
        Parts.show(this, step != null);
        if (step != null) {
            show(course.lesson().orElseThrow(), step);
        }
    }

    private void show(Lesson lesson, LessonStep step) {
        kind.setText(step.kind().label());
        title.setText(lesson.title().shown());
        Optional<Label> more = reason(step).or(() -> hint(step)).map(text -> Parts.prose(text, "words", "because"));
        body.getChildren()
                .add(more.filter(unused -> projected)
                        .orElseGet(() -> Parts.prose(step.text().shown(), "words")));
        Optional<Node> choice = step.prediction().map(this::ask).filter(unused -> !course.revealed() && !projected);
        step.challenge().ifPresent(this::challenge);
        more.filter(unused -> !projected).ifPresent(body.getChildren()::add);
        // The focus goes to what is needed next. A class would take its ring on a choice for the answer.
        Platform.runLater(() -> {
            if (getScene() != null) {
                boolean trying = step.kind() == StepKind.TRY && !course.revealed();
                step.highlight()
                        .filter(unused -> trying)
                        .map(control -> getScene().lookup("#" + control.id()))
                        .flatMap(LessonBanner::firstFocusable)
                        .or(() -> choice)
                        .or(() -> Optional.ofNullable(getScene().lookup("#next")))
                        .ifPresent(Node::requestFocus);
            }
        });
    }

    private Optional<String> reason(LessonStep step) {
        return step.prediction().filter(unused -> course.revealed()).map(prediction -> {
            String verdict = course.answer().isEmpty()
                    ? ""
                    : Texts.get(course.answer().getAsInt() == prediction.answer() ? "lessons.right" : "lessons.wrong")
                            + " ";
            return verdict + prediction.because().shown();
        });
    }

    private Optional<String> hint(LessonStep step) {
        return step.challenge()
                .map(Challenge::hints)
                .filter(hints -> course.hints() > 0 && !hints.isEmpty())
                .map(hints ->
                        hints.get(Math.min(course.hints(), hints.size()) - 1).shown());
    }

    private static Optional<Node> firstFocusable(Node holder) {
        return Stream.of(".slider", ".range-slider", ".check-box", ".toggle-button", ".button")
                .map(holder::lookup)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Adds the choices, and returns the first. */
    private Node ask(Prediction prediction) {
        FlowPane choices = Parts.styled(Parts.flow(), "choices");
        for (int k = 0; k < prediction.choices().size(); k++) {
            int choice = k;
            boolean right = course.revealed() && k == prediction.answer();
            boolean wrong = !right && course.answer().equals(OptionalInt.of(k));
            Button button = Parts.button(
                    (right ? "✓ " : wrong ? "✗ " : "")
                            + prediction.choices().get(k).shown(),
                    Texts.get("lessons.choose"),
                    () -> course.choose(choice));
            button.setId("choice-" + k);
            button.setMouseTransparent(course.revealed());
            button.setFocusTraversable(!course.revealed());
            Parts.show(button, right || wrong || !(projected && course.revealed()));
            choices.getChildren().add(Parts.styled(button, right ? "right" : wrong ? "wrong" : "open"));
        }
        body.getChildren().add(choices);
        return choices.getChildren().get(0);
    }

    private void challenge(Challenge challenge) {
        Button hint = projected
                ? Parts.icon(Feather.HELP_CIRCLE, Texts.get("lessons.hint"), course::hint)
                : Parts.button(Texts.get("lessons.hint"), Texts.get("lessons.hintTip"), course::hint);
        hint.setDisable(course.hints() >= challenge.hints().size());
        Button solve = projected
                ? Parts.icon(Feather.EYE, Texts.get("lessons.solve"), course::reveal)
                : Parts.button(Texts.get("lessons.solve"), Texts.get("lessons.solveTip"), course::reveal);
        solve.setId("solve");
        body.getChildren().add(Parts.row(Parts.growing(goals), hint, solve));
    }

    private void judge() {
        goals.getChildren().clear();
        course.verdict().ifPresent(verdict -> {
            verdict.lines()
                    .forEach(line -> goals.getChildren()
                            .add(Parts.label(
                                    (line.met() ? "✓ " : "○ ") + line.text(), line.met() ? "met" : "warning")));
            if (course.showsSolution()) {
                goals.getChildren().add(Parts.label(Texts.get("lessons.shown"), "strong"));
            } else if (verdict.met()) {
                goals.getChildren().add(Parts.label(Texts.get("lessons.met"), "met", "strong", "done"));
            }
        });
    }
}
