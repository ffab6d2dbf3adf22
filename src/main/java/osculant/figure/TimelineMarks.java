package osculant.figure;

import java.util.List;
import java.util.function.BiConsumer;
import osculant.dynamics.Ending;
import osculant.dynamics.Impulse;
import osculant.dynamics.Milestone;

/** The marks behind the time cursor: each periapsis, crossing of e = 1 and kick, and where the path stops short. */
public final class TimelineMarks {
    /** More passes than this would only paint the track over. */
    private static final int MOST_MARKS = 40;

    private TimelineMarks() {}

    public static void paint(Pen pen, Rect bounds, Run run, Look look) {
        // A slider's travel is its width less its thumb's.
        double inset = 0.6 * look.em();
        double span = Abscissa.time(run).high();
        BiConsumer<Double, Ink> mark = (t, ink) -> pen.fill(
                new Rect(
                        Math.rint(inset + (bounds.width() - 2 * inset) * t / span) - 1,
                        0.1 * bounds.height(),
                        2,
                        0.8 * bounds.height()),
                look.color(ink));
        List<Milestone> milestones = run.path().milestones();
        milestones.stream()
                .filter(milestone -> milestones.size() <= MOST_MARKS)
                .forEach(milestone -> mark.accept(
                        milestone.t(), milestone.what() == Milestone.Happening.PERIAPSIS ? Ink.CONIC : Ink.WARNING));
        run.scenario().forces().stream()
                .filter(Impulse.class::isInstance)
                .forEach(kick -> mark.accept(kick.interval().from(), Ink.DATA));
        if (run.path().ending() != Ending.COMPLETE) {
            mark.accept(run.path().end(), Ink.DATA);
        }
    }
}
