package osculant.scenario;

import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import osculant.dynamics.Ending;
import osculant.dynamics.Milestone;
import osculant.dynamics.Trajectory;
import osculant.text.Texts;

/** What happened to a path, in words. */
public final class Story {
    private Story() {}

    public static String time(double t) {
        return Unit.show(Dimension.TIME, t, 3);
    }

    /** Why the path stops short of its span, if it does. */
    public static Optional<String> ending(Trajectory path, DoubleFunction<String> time) {
        return path.ending() == Ending.COMPLETE
                ? Optional.empty()
                : Optional.of(path.ending().label(time.apply(path.end()), Trajectory.MOST_REVOLUTIONS));
    }

    /** Its last two crossings of e = 1 and its ending; nothing for an uneventful one. */
    public static List<String> of(Trajectory path) {
        List<String> crossings = path.milestones().stream()
                .filter(milestone -> milestone.what() != Milestone.Happening.PERIAPSIS)
                .map(milestone -> Texts.get(
                        milestone.what() == Milestone.Happening.CAPTURE ? "story.captured" : "story.escaped",
                        time(milestone.t())))
                .toList();
        return Stream.concat(crossings.stream().skip(max(0, crossings.size() - 2)), ending(path, Story::time).stream())
                .toList();
    }
}
