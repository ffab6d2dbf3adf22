package osculant.figure;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import osculant.dynamics.Ending;
import osculant.scenario.Dimension;
import osculant.scenario.Unit;

/** The horizontal axis that a set of plots shares: time, or the true anomaly. */
public record Abscissa(
        String symbol, Unit unit, double low, double high, DoubleUnaryOperator ofTime, DoubleUnaryOperator toTime) {
    public static Abscissa time(Run run) {
        // A path stopped by the limit on revolutions may be a sliver of its span.
        double span = run.path().ending() == Ending.TOO_LONG
                ? run.path().end()
                : run.scenario().span();
        return new Abscissa(
                "t",
                Unit.fitting(Dimension.TIME, span),
                0,
                span,
                t -> t,
                t -> max(0, min(run.path().end(), t)));
    }

    static Abscissa anomaly(Run run) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        Arrays.stream(run.flight().anomalies()),
                        Arrays.stream(run.ghost().anomalies()))
                .summaryStatistics();
        return new Abscissa(
                "f",
                Unit.DEGREE,
                range.getMin(),
                max(range.getMax(), range.getMin() + 1e-6),
                run.flight()::anomaly,
                run.flight()::timeOf);
    }
}
