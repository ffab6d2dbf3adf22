package osculant.figure;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import osculant.orbit.Elements;
import osculant.orbit.State;
import osculant.scenario.Dimension;
import osculant.scenario.Layer;
import osculant.scenario.Unit;
import osculant.scenario.mission.FlownLeg;
import osculant.scenario.mission.Heliocentric;
import osculant.scenario.mission.MissionPath;
import osculant.scenario.stage.Plotted;
import osculant.text.Texts;

/** A whole mission's plots, about the Sun and against the mission's time. */
final class MissionCharts {
    private static final Stroke FLOWN = Stroke.solid(Ink.TEXT, 2);
    private static final Stroke ESCAPE = new Stroke(Ink.DATA, 1.6, Dash.CHAIN, 1);
    private static final int CRUISE_POINTS = 40;

    /** It is the same in every frame of a drag. */
    private static final AtomicReference<@Nullable Track> LAST_GHOST = new AtomicReference<>();

    /** The times at which some legs are sampled, with their states. */
    private record Track(List<FlownLeg> legs, List<Double> times, List<State> moving, List<State> stepped) {
        static Track of(List<FlownLeg> legs) {
            List<Double> times = new ArrayList<>();
            List<State> moving = new ArrayList<>();
            List<State> stepped = new ArrayList<>();
            for (int k = 0; k < legs.size(); k++) {
                FlownLeg leg = legs.get(k);
                double end = leg.path().end();
                double closest =
                        leg.isCruise() ? 0 : leg.path().closestApproach().t();
                DoubleStream extra = leg.isCruise()
                        ? Arrays.stream(FigureBuilder.evenly(0, end, CRUISE_POINTS))
                        : DoubleStream.of(closest, Math.nextDown(closest));
                List<State> ends = List.of(held(legs, k, -1), held(legs, k, end));
                for (double t : DoubleStream.concat(Arrays.stream(MissionFigure.knots(leg, 0, end)), extra)
                        .filter(t -> t >= 0)
                        .sorted()
                        .toArray()) {
                    times.add(leg.start() + t);
                    moving.add(leg.solar(t));
                    stepped.add(leg.isCruise() ? moving.get(moving.size() - 1) : ends.get(t < closest ? 0 : 1));
                }
            }
            return new Track(legs, times, moving, stepped);
        }

        Chart.Series series(String name, Stroke stroke, boolean steps, ToDoubleFunction<State> quantity) {
            return new Chart.Series(
                    name,
                    stroke,
                    times.stream().mapToDouble(t -> t).toArray(),
                    (steps ? stepped : moving).stream().mapToDouble(quantity).toArray(),
                    steps
                            ? new Held(this, quantity)
                            : time ->
                                    quantity.applyAsDouble(legs.get(legAt(time)).solar(inLeg(time))),
                    stroke.equals(FLOWN));
        }

        int legAt(double time) {
            return (int) max(
                    0, legs.stream().filter(each -> each.start() <= time).count() - 1);
        }

        double inLeg(double time) {
            FlownLeg leg = legs.get(legAt(time));
            return min(leg.path().end(), time - leg.start());
        }
    }

    /** A quantity of the conic about the Sun. During a flyby it reads as its values before and after. */
    private record Held(Track track, ToDoubleFunction<State> quantity) implements Chart.Stepped {
        @Override
        public double applyAsDouble(double time) {
            return value(track.legAt(time), track.inLeg(time));
        }

        @Override
        public List<Double> jumpAt(double time) {
            int index = track.legAt(time);
            FlownLeg leg = track.legs().get(index);
            boolean between =
                    !leg.isCruise() && index > 0 && index + 1 < track.legs().size();
            return between ? List.of(value(index, -1), value(index, leg.path().end())) : List.of();
        }

        private double value(int index, double t) {
            return quantity.applyAsDouble(held(track.legs(), index, t));
        }
    }

    private final Track flown;
    private final @Nullable Track ghost;

    MissionCharts(MissionPath path) {
        flown = Track.of(path.legs());
        ghost = path.differs() ? ghost(path.stored()) : null;
    }

    private static Track ghost(List<FlownLeg> stored) {
        return Objects.requireNonNull(
                LAST_GHOST.updateAndGet(last -> last != null && last.legs().equals(stored) ? last : Track.of(stored)));
    }

    /** Inside a sphere of influence a conic about the Sun means little, so it is the last cruise's until periapsis, and then the next one's. */
    private static State held(List<FlownLeg> legs, int index, double t) {
        FlownLeg leg = legs.get(index);
        if (leg.isCruise()) {
            return leg.solar(max(0, t));
        }
        if (index + 1 < legs.size()
                && (index == 0 || t >= leg.path().closestApproach().t())) {
            return legs.get(index + 1).first();
        }
        return index == 0
                ? leg.solar(leg.path().end())
                : legs.get(index - 1).solar(legs.get(index - 1).path().end());
    }

    static Abscissa abscissa(MissionPath path) {
        double end = max(path.end(), path.stored().get(path.stored().size() - 1).end());
        return new Abscissa(
                "t",
                Unit.fitting(Dimension.TIME, end),
                0,
                end,
                t -> t,
                t -> max(0, min(path.end(), t)),
                Optional.empty());
    }

    Chart chart(Plotted plotted) {
        return switch (plotted) {
            case SOLAR_ENERGY ->
                Chart.of(
                        plotted.label(),
                        "",
                        compared(true, state -> state.energy(Heliocentric.MU)),
                        Yardstick.ENERGY::unit,
                        true);
            case SOLAR_Q -> element(plotted, Yardstick.LENGTH, Elements::q);
            case SOLAR_E -> element(plotted, Yardstick.NUMBER, Elements::e);
            case SOLAR_I -> element(plotted, Yardstick.ANGLE, Elements::i);
            default -> speed(plotted);
        };
    }

    private Chart speed(Plotted plotted) {
        List<Chart.Series> series = compared(false, state -> state.velocity().getNorm());
        series.add(
                0,
                flown.series(
                        Texts.get("mission.escape"), ESCAPE, false, state -> sqrt(2 * Heliocentric.MU / state.r())));
        return Chart.of(plotted.label(), "", series, Yardstick.SPEED::unit, true);
    }

    private Chart element(Plotted plotted, Yardstick yardstick, ToDoubleFunction<Elements> element) {
        return Chart.of(
                plotted.label(),
                "",
                compared(true, state -> element.applyAsDouble(Elements.of(Heliocentric.MU, state))),
                yardstick::unit,
                true);
    }

    private List<Chart.Series> compared(boolean steps, ToDoubleFunction<State> quantity) {
        List<Chart.Series> series = new ArrayList<>();
        if (ghost != null) {
            series.add(ghost.series(Texts.get("mission.ghost"), Stroke.GHOST, steps, quantity));
        }
        series.add(flown.series(series.isEmpty() && steps ? "" : Layer.PATH.label(), FLOWN, steps, quantity));
        return series;
    }
}
