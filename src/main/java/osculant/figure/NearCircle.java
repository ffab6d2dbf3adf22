package osculant.figure;

import static java.lang.Math.abs;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.DoubleSummaryStatistics;
import org.apiguardian.api.API;
import osculant.orbit.Angles;

/** Tells when ω says more about how round an orbit is than about where it points. */
@API(status = INTERNAL)
public final class NearCircle {
    private static final double ROUND = 0.02;

    private NearCircle() {}

    /** Whether small changes of e swing the periapsis about, or carry it round with the craft. */
    public static boolean argpRaces(Run run) {
        if (run.path().revolutions() <= 2) {
            return false;
        }
        DoubleSummaryStatistics e = run.flight().samples().stream()
                .mapToDouble(sample -> sample.elements().e())
                .summaryStatistics();
        if (e.getMax() == 0) {
            return false;
        }
        double[] argp = run.flight().unwrapped(sample -> sample.elements().argp(), sample -> true);
        return (e.getMax() < ROUND && e.getMin() < e.getMax() / 2)
                || abs(argp[argp.length - 1] - argp[0]) > run.path().revolutions() * Angles.TURN / 4;
    }
}
