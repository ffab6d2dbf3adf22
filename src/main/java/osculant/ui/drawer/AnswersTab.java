package osculant.ui.drawer;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import osculant.figure.Run;
import osculant.figure.answers.AnswerTables;
import osculant.figure.answers.Answers;
import osculant.scenario.Measure;
import osculant.scenario.Story;
import osculant.text.BadInput;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.model.Worker;
import osculant.ui.parts.Parts;
import osculant.ui.parts.QuantityField;
import osculant.ui.parts.Segments;

/** The answers: the orbit, the craft or the events as a table, which copies whole. */
final class AnswersTab extends VBox {
    private static final Worker ESTIMATOR = new Worker("answers");
    private static final int MOST_EVENTS = 24;
    /** Room for a sign, seven digits and a power of ten. */
    private static final double COLUMN_EMS = 8.5;

    private final Model model;
    private final AnswerTables tables = new AnswerTables(AnswerTables.Style.READER);
    private final GridPane grid = Parts.styled(new GridPane(), "grid", "answer-grid");
    private final AtomicReference<Run> wanted = new AtomicReference<>();
    private Answers answers;

    AnswersTab(Model model) {
        this.model = model;
        answers = Answers.exact(model.run());
        grid.setId("answers");
        QuantityField cursor = new QuantityField(
                model, Texts.get("answers.cursor"), Texts.get("plan.timeTip"), Measure.INSTANT, this::seek);
        cursor.setId("answers-cursor");
        Button copy = Parts.button(Texts.get("export.copy"), Texts.get("answers.copyTip"), this::copy);
        copy.setId("answers-copy");
        copy.setGraphic(new FontIcon(Feather.COPY));
        getChildren()
                .addAll(
                        Parts.flow(
                                Segments.of(Study.AnswersPage.values(), model.study().answersPage),
                                Parts.row(Parts.label(Texts.get("answers.cursor") + " t"), cursor),
                                copy),
                        grid);
        model.signals().watch(this::estimate, Change.RUN);
        model.signals()
                .watch(
                        () -> {
                            cursor.show(model.time());
                            if (model.study().answersPage.get() != Study.AnswersPage.EVENTS) {
                                fill();
                            }
                        },
                        Change.TIME);
    }

    private void seek(double t) {
        if (t > model.run().path().end() * (1 + 1e-6)) {
            throw new BadInput("answers.pastEnd", Story.time(model.run().path().end()));
        }
        model.playback().pauseAt(t);
    }

    /** The exact values show at once, and the estimates when they are ready. */
    private void estimate() {
        Run run = model.run();
        wanted.set(run);
        answers = Answers.exact(run);
        fill();
        ESTIMATOR.submit(() -> Answers.estimated(run, () -> !run.equals(wanted.get())), estimated -> {
            if (run.equals(wanted.get())) {
                answers = estimated;
                fill();
            }
        });
    }

    private void fill() {
        Study.AnswersPage page = model.study().answersPage.get();
        List<List<String>> table = page == Study.AnswersPage.EVENTS
                ? tables.events(answers.run(), MOST_EVENTS)
                : tables.quantities(answers.rows(model.time()).stream()
                        .filter(row -> row.answer().isOfOrbit() == (page == Study.AnswersPage.ORBIT))
                        .toList());
        int columns = table.get(0).size() - (page == Study.AnswersPage.CRAFT ? 1 : 0);
        if (grid.getChildren().size() != columns * table.size()) {
            grid.getChildren().clear();
            int words = page == Study.AnswersPage.EVENTS ? 1 : 2;
            for (int k = 0; k < columns * table.size(); k++) {
                Label cell = Parts.styled(
                        new Label(),
                        k < columns || k % columns < words ? "muted" : "value",
                        k % columns < words ? "words" : "number");
                cell.setMinWidth(USE_PREF_SIZE);
                GridPane.setHalignment(cell, k % columns < words ? HPos.LEFT : HPos.RIGHT);
                grid.add(cell, k % columns, k / columns);
            }
            grid.getColumnConstraints()
                    .setAll(IntStream.range(0, columns)
                            .mapToObj(k -> new ColumnConstraints(
                                    USE_COMPUTED_SIZE,
                                    k < words
                                            ? USE_COMPUTED_SIZE
                                            : COLUMN_EMS
                                                    * model.settings().look().em(),
                                    USE_COMPUTED_SIZE))
                            .toList());
        }
        for (int k = 0; k < grid.getChildren().size(); k++) {
            ((Label) grid.getChildren().get(k)).setText(table.get(k / columns).get(k % columns));
        }
    }

    private void copy() {
        AnswerTables pasted = new AnswerTables(AnswerTables.Style.SPREADSHEET);
        ClipboardContent content = new ClipboardContent();
        content.putString(pasted.tabbed(answers, model.time()));
        content.putHtml(pasted.html(answers, model.time()));
        Clipboard.getSystemClipboard().setContent(content);
        model.mention(Texts.get("export.copied"));
    }
}
