package osculant.bench;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import osculant.dynamics.Ending;
import osculant.dynamics.Force;
import osculant.dynamics.Interval;
import osculant.dynamics.Oblateness;
import osculant.dynamics.Problem;
import osculant.dynamics.Thrust;
import osculant.dynamics.Trajectory;
import osculant.orbit.Elements;
import osculant.orbit.Rtn;

/** The speed of a propagation beside Orekit's, and how it grows with the size of the problem. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PropagationBench {
    private static final double LEAST_SPEEDUP = 8;
    private static final double MOST_GROWTH = 12;

    /** A shared machine's speed drifts by a fifth within a minute, so the cases take turns, each time in a new JVM. */
    private static final int ROUNDS = 5;

    /** Orekit's tolerance for the same accuracy. */
    @State(Scope.Benchmark)
    public static class Matched {
        double tolerance;

        @Setup
        public void match() {
            tolerance = FlybyRace.matchingTolerance();
        }
    }

    /** A problem of each kind at its usual size and at ten times that. */
    @State(Scope.Benchmark)
    public static class Sized {
        @Param({"1", "10"})
        int factor;

        Problem revolving;
        Problem segmented;

        @Setup
        public void build() {
            Problem flyby = FlybyRace.PROBLEM;
            Elements ellipse = new Elements(flyby.primary().mu(), 7500, 0.1, 0.7, 1, 2, 0);
            revolving = new Problem(
                    flyby.primary(), ellipse.state(), 20 * factor * ellipse.period(), List.of(new Oblateness()));
            int segments = 40 * factor;
            double length = flyby.span() / segments;
            List<Force> burns = new ArrayList<>(List.of(new Oblateness()));
            for (int k = 0; k < segments; k++) {
                burns.add(
                        new Thrust(new Rtn(sin(k), cos(k), 1).times(5e-5), new Interval(k * length, (k + 1) * length)));
            }
            segmented = new Problem(flyby.primary(), flyby.start(), flyby.span(), burns);
        }
    }

    @Benchmark
    public double[][] osculant() {
        return FlybyRace.osculant();
    }

    @Benchmark
    public double[][] orekit(Matched matched) {
        return FlybyRace.orekit(matched.tolerance, FlybyRace.PROBLEM.span());
    }

    @Benchmark
    public Trajectory revolutions(Sized sized) {
        return whole(sized.revolving);
    }

    @Benchmark
    public Trajectory segments(Sized sized) {
        return whole(sized.segmented);
    }

    /** A path that stopped early would make the larger size look cheap. */
    private static Trajectory whole(Problem problem) {
        Trajectory path = Trajectory.of(problem);
        if (path.ending() != Ending.COMPLETE) {
            throw new IllegalStateException("stopped early: " + path.ending());
        }
        return path;
    }

    /** Prints each ratio of times, and exits with 1 if a target is missed. */
    public static void main(String[] arguments) throws RunnerException {
        Map<String, Double> ms = bestTimes();
        double speedup = ms.get("orekit") / ms.get("osculant");
        Report report = new Report();
        report.target(
                speedup >= LEAST_SPEEDUP,
                "4 h flyby, 1,000 rows: %.3f ms, Orekit %.3f ms: %.1fx faster (target %.0fx or more)",
                ms.get("osculant"),
                ms.get("orekit"),
                speedup,
                LEAST_SPEEDUP);
        report.figure(
                "worst error as a fraction of r: %.1e, Orekit %.1e",
                FlybyRace.error(FlybyRace.osculant()),
                FlybyRace.error(FlybyRace.orekit(FlybyRace.matchingTolerance(), FlybyRace.PROBLEM.span())));
        growth(report, "20 and 200 revolutions", ms.get("revolutions1"), ms.get("revolutions10"));
        growth(report, "40 and 400 burn segments", ms.get("segments1"), ms.get("segments10"));
        report.exit();
    }

    /** A shared machine only ever adds to a time, so each case's fastest iteration is the nearest to its cost. */
    private static Map<String, Double> bestTimes() throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(PropagationBench.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        Map<String, Double> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (RunResult result : new Runner(options.build()).run()) {
                String factor = Objects.requireNonNullElse(result.getParams().getParam("factor"), "");
                times.merge(
                        result.getPrimaryResult().getLabel() + factor,
                        result.getPrimaryResult().getStatistics().getMin(),
                        Math::min);
            }
        }
        return times;
    }

    private static void growth(Report report, String what, double usual, double tenfold) {
        report.target(
                tenfold / usual <= MOST_GROWTH,
                "%s: %.3f and %.3f ms: %.1fx the time (target %.0fx or less)",
                what,
                usual,
                tenfold,
                tenfold / usual,
                MOST_GROWTH);
    }
}
