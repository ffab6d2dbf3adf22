package osculant.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import osculant.lesson.Lesson;
import osculant.ui.model.Course;
import osculant.ui.model.Model;
import osculant.ui.model.RotationPlayer;

/** Takes a lesson with the clicker alone, stopping to look at each step as it is asked and as it is answered. */
final class LessonWalk {
    private LessonWalk() {}

    /** {@code look} gets a name such as "conics-2" or "conics-2+". */
    static void take(OpenWindow open, String name, Lesson lesson, Consumer<String> look) {
        Course course = open.model.course();
        open.act(() -> open.window.actions().opening().start(lesson));
        for (int index = 0; index < lesson.steps().size(); index++) {
            int step = index;
            rest(open);
            look.accept(name + "-" + (step + 1));
            boolean answered = false;
            for (int press = 0; press < 6 && isAt(course, step); press++) {
                open.act(() -> open.window.actions().run(Command.NEXT));
                open.faults.forEach(fault -> {
                    throw new AssertionError(name + " " + (step + 1), fault);
                });
                assertThat(OpenWindow.fx(open.window.dialogs()::isOpen)).isFalse();
                boolean done = OpenWindow.fx(() -> course.revealed()
                        || (open.model.study().rotationPlayer.goal() == RotationPlayer.ALL
                                && lesson.steps().get(step).rotations().orElse(3) < 3));
                if (isAt(course, step) && done && !answered) {
                    answered = true;
                    rest(open);
                    look.accept(name + "-" + (step + 1) + "+");
                }
            }
            boolean stays =
                    open.model.settings().presenting() && step == lesson.steps().size() - 1;
            assertThat(isAt(course, step))
                    .as("the clicker stays at %s %d", name, step + 1)
                    .isEqualTo(stays);
        }
        open.act(course::leave);
    }

    private static boolean isAt(Course course, int step) {
        return OpenWindow.fx(() -> course.lesson().isPresent() && course.index() == step);
    }

    /** Skips to the end of whatever is playing, and waits for the formulas. */
    private static void rest(OpenWindow open) {
        Model model = open.model;
        open.act(() -> {
            model.playback().goal().ifPresent(goal -> {
                model.playback().pause();
                model.mission().clock().seek(goal);
            });
            model.study().rotationPlayer.jump(model.study().rotationPlayer.goal());
        });
        open.awaitPage();
    }
}
