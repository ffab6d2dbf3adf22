package osculant.lesson;

import java.util.List;

/** How an attempt stands: a line for each goal, then one for each rule that it breaks. */
public record Verdict(boolean met, List<Line> lines) {
    /** One goal or rule, in the current language. */
    public record Line(boolean met, String text) {}

    public Verdict {
        lines = List.copyOf(lines);
    }
}
