package osculant.lesson;

import java.util.List;
import osculant.text.Prose;

/** A few minutes of teaching: at least one step. */
public record Lesson(Prose title, Prose summary, List<LessonStep> steps) {
    public Lesson {
        steps = List.copyOf(steps);
    }
}
