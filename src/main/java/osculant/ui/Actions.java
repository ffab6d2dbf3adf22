package osculant.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import osculant.figure.Framing;
import osculant.figure.Narration;
import osculant.lesson.Lessons;
import osculant.orbit.Axis;
import osculant.scenario.Burns;
import osculant.scenario.Topic;
import osculant.scenario.mission.Continuation;
import osculant.scenario.plan.Plan;
import osculant.scenario.stage.Subject;
import osculant.text.Texts;
import osculant.ui.files.Exporting;
import osculant.ui.files.Gallery;
import osculant.ui.files.LessonFiles;
import osculant.ui.files.Opening;
import osculant.ui.files.ResultFiles;
import osculant.ui.files.Saving;
import osculant.ui.forms.ProblemForm;
import osculant.ui.forms.TargetForm;
import osculant.ui.model.Course;
import osculant.ui.model.Model;
import osculant.ui.parts.Dialogs;

/** What each {@link Command} does. */
final class Actions {
    private final Model model;
    private final Dialogs dialogs;
    private final Stage stage;
    private final Saving saving;
    private final Opening opening;
    private final Exporting exporting;
    private final LessonFiles lessons;
    private final ResultFiles results;

    Actions(Model model, Dialogs dialogs, Stage stage) {
        this.model = model;
        this.dialogs = dialogs;
        this.stage = stage;
        saving = new Saving(model, dialogs);
        opening = new Opening(model, dialogs, saving);
        exporting = new Exporting(model, dialogs, saving);
        lessons = new LessonFiles(model, dialogs, saving);
        results = new ResultFiles(model, dialogs, saving);
    }

    LessonFiles lessons() {
        return lessons;
    }

    ResultFiles results() {
        return results;
    }

    Opening opening() {
        return opening;
    }

    Saving saving() {
        return saving;
    }

    void run(Command command) {
        if (!isEnabled(command)) {
            return;
        }
        switch (command) {
            case GALLERY -> Gallery.open(model, dialogs, opening);
            case NEW -> saving.beforeMovingOn(() -> ProblemForm.create(model, dialogs));
            case NEW_MISSION -> saving.beforeMovingOn(opening::newMission);
            case CONTINUE -> model.mission().continueAboutSun();
            case PREVIOUS_ENCOUNTER -> model.mission().step(-1);
            case PROBLEM -> ProblemForm.edit(model, dialogs);
            case TARGET -> TargetForm.open(model, dialogs);
            case ADD_KICK, ADD_BURN -> model.plan().addAtCursor(command == Command.ADD_KICK);
            case DELETE -> deletable().ifPresent(model.plan()::remove);
            case OPEN -> opening.choose();
            case PASTE -> opening.take(Clipboard.getSystemClipboard());
            case SAVE, SAVE_AS -> save(command == Command.SAVE_AS);
            case EXPORT -> exporting.open();
            case QUIT -> lessons.beforeDropping(() -> saving.beforeQuitting(stage::hide));
            case UNDO -> undo();
            case REDO -> redo();
            case CLEAR -> model.edit(Burns::cleared);
            case PIN -> model.pin(!model.isPinned());
            case NOTES -> tellNotes();
            case DESCRIBE -> dialogs.tell(command.label(), Narration.of(model.showing()));
            case PLAY -> model.playback().toggle();
            case STEP -> model.playback().step(1);
            case STEP_BACK -> model.playback().step(-1);
            case PERIAPSIS -> model.playback().toPeriapsis();
            case RESET -> model.playback().rewind();
            case RADIAL -> focusSlider(Axis.RADIAL);
            case TRANSVERSE -> focusSlider(Axis.TRANSVERSE);
            case NORMAL -> focusSlider(Axis.NORMAL);
            case FIT -> fit();
            case SWAP -> model.stage().swap();
            case STAGE_PLOTS,
                    STAGE_EQUATION,
                    STAGE_B_PLANE,
                    STAGE_SUN,
                    STAGE_VELOCITIES,
                    STAGE_MISSION,
                    STAGE_SIDE_BY_SIDE,
                    STAGE_NEXT_B_PLANE -> subject(command).ifPresent(model.stage()::toggle);
            case LECTURE, SECOND_LECTURE ->
                lecture(command == Command.LECTURE ? Lessons.LECTURE : Lessons.SECOND_LECTURE);
            case SAVE_RESULTS -> results.save();
            case RECORD -> lessons.record();
            case EDIT_LESSON -> lessons.edit();
            case READ_RESULTS -> results.choose();
            case GUIDE -> Manual.open(dialogs);
            case FACE_ON -> model.lens().lookFrom(Framing.Viewpoint.FACE_ON);
            case EDGE_ON -> model.lens().lookFrom(Framing.Viewpoint.EDGE_ON);
            case POLAR -> model.lens().lookFrom(Framing.Viewpoint.POLAR);
            case FOLLOW -> model.look(view -> view.following(!view.follow()));
            case CONTROLS ->
                model.study().controlsShown.set(!model.study().controlsShown.get());
            case PLOTS -> model.study().plotsShown.set(!model.study().plotsShown.get());
            case PRESENT -> present(!model.settings().presenting());
            case LESSONS -> LessonList.open(model, dialogs, opening, lessons);
            case NEXT -> click(1);
            case PREVIOUS -> click(-1);
            case LEAVE -> model.course().leave();
            case SHORTCUTS -> Help.shortcuts(dialogs);
            case ABOUT -> Help.about(dialogs);
        }
    }

    private void fit() {
        model.look(view -> view.staged(staging -> staging.withDiagram(null).zoomed(null)));
        model.lens().fit();
    }

    private void lecture(String name) {
        present(true);
        opening.start(Lessons.load(name));
    }

    /** The lesson while one is being recorded, and else the scenario. */
    private void save(boolean asking) {
        boolean lesson = model.recorder().isShown() && model.recorder().index() >= 0;
        Consumer<Runnable> writing =
                lesson ? asking ? lessons::saveAs : lessons::save : asking ? saving::saveAs : saving::save;
        writing.accept(() -> {});
    }

    private void undo() {
        if (model.recorder().undoesFirst()) {
            model.recorder().undo();
        } else {
            model.undo();
        }
    }

    private void redo() {
        if (model.history().canRedo()) {
            model.redo();
        } else {
            model.recorder().redo();
        }
    }

    private void tellNotes() {
        String about = Gallery.about(model.scenario());
        dialogs.tell(model.scenario().title(), about.isEmpty() ? Texts.get("help.noNotes") : about);
    }

    /** A presenter's clicker. Outside a lesson it steps the time. */
    private void click(int direction) {
        Course course = model.course();
        if (course.lesson().isEmpty()) {
            model.playback().step(4 * direction);
        } else if (direction > 0) {
            course.advance();
        } else {
            course.go(course.index() - 1);
        }
    }

    boolean isEnabled(Command command) {
        return switch (command) {
            case UNDO -> model.history().canUndo() || model.recorder().undoesFirst();
            case REDO -> model.history().canRedo() || model.recorder().canRedo();
            case SAVE_RESULTS -> model.course().lastTaken().isPresent();
            case LEAVE -> model.course().lesson().isPresent();
            case DELETE -> deletable().isPresent();
            case PROBLEM, TARGET -> !model.stage().isFolded();
            case CONTINUE ->
                !model.mission().isOpen()
                        && model.course().lesson().isEmpty()
                        && Continuation.appliesTo(model.scenario());
            case PREVIOUS_ENCOUNTER, STAGE_MISSION, STAGE_SIDE_BY_SIDE, STAGE_NEXT_B_PLANE ->
                model.mission().isOpen();
            default -> true;
        };
    }

    /** Whether a command that is a switch is on; empty for the others. */
    Optional<Boolean> isOn(Command command) {
        return switch (command) {
            case PIN -> Optional.of(model.isPinned());
            case FOLLOW -> Optional.of(model.view().follow());
            case CONTROLS -> Optional.of(model.study().controlsShown.get());
            case PLOTS -> Optional.of(model.study().plotsShown.get());
            case PRESENT -> Optional.of(model.settings().presenting());
            default -> subject(command).map(subject -> subject == model.stage().subject());
        };
    }

    /** Only one that is in sight as the selected one. */
    private Optional<Plan.Entry> deletable() {
        return model.plan()
                .current()
                .filter(entry ->
                        entry.place() == model.plan().picked() || model.stage().showsPage(Topic.KICK));
    }

    private static Optional<Subject> subject(Command command) {
        return Optional.ofNullable(
                switch (command) {
                    case STAGE_PLOTS -> Subject.PLOTS;
                    case STAGE_EQUATION -> Subject.EQUATION;
                    case STAGE_B_PLANE -> Subject.B_PLANE;
                    case STAGE_SUN -> Subject.SUN;
                    case STAGE_VELOCITIES -> Subject.VELOCITIES;
                    case STAGE_MISSION -> Subject.WHOLE_MISSION;
                    case STAGE_SIDE_BY_SIDE -> Subject.SIDE_BY_SIDE;
                    case STAGE_NEXT_B_PLANE -> Subject.NEXT_B_PLANE;
                    default -> null;
                });
    }

    void present(boolean on) {
        model.settings().present(on);
        model.study().controlsShown.set(!on && model.course().lesson().isEmpty());
        stage.setFullScreen(on);
    }

    private void focusSlider(Axis axis) {
        stage.getScene().getRoot().lookupAll("#" + axis.id() + "-slider").stream()
                .filter(Actions::isShown)
                .forEach(Node::requestFocus);
    }

    private static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }
}
