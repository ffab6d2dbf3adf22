package osculant.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import osculant.scenario.Section;
import osculant.scenario.TextFile;
import osculant.text.Assets;
import osculant.text.BadInput;

/** The lessons of {@code assets/lessons}, in the order of its {@code index.txt}, and an instructor's own. */
public final class Lessons {
    private static final Pattern STEP = Pattern.compile("(?mi)^\\h*+\\[\\[?\\h*+steps?\\h*+]");

    private Lessons() {}

    public static List<String> names() {
        return Assets.lines("lessons/index.txt");
    }

    /** A built-in lesson, by its name in any case. */
    public static Lesson load(String name) {
        String found = names().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInput("bad.choice", String.join(", ", names())).at(BadInput.quote(name)));
        return read(Assets.text("lessons/" + found + ".toml"), found);
    }

    public static Lesson read(Path file) {
        return read(TextFile.read(file, Section.MOST_BYTES), file.toString());
    }

    /** {@code name} is how messages name the text. */
    public static Lesson read(String text, String name) {
        return LessonReader.read(Section.parse(text, name));
    }

    /** Whether a text was meant as a lesson and not a scenario, even if {@link #read} will refuse it. */
    public static boolean looksLikeLesson(String text) {
        return STEP.matcher(text).find();
    }
}
