package osculant.scenario.mission;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Ending;
import osculant.ephemeris.SolarSystem;
import osculant.scenario.Dates;
import osculant.scenario.Dimension;
import osculant.scenario.Unit;
import osculant.text.Numbers;
import osculant.text.Texts;

/** What happens to a mission, in words. */
public final class MissionStory {
    private MissionStory() {}

    /** The first aim that it misses, and how it ends if that is not as stored. Nothing for one that goes as it should. */
    public static List<String> of(MissionPath path) {
        Stream<String> miss = path.approaches().stream()
                .filter(approach ->
                        approach.miss() > 0 && approach.leg() < path.legs().size())
                .limit(1)
                .map(approach -> miss(path, approach));
        return Stream.concat(miss, ending(path).stream()).toList();
    }

    /** How it comes to one planet. Of one that it never nears, that is its least distance and not its aim. */
    public static String of(MissionPath path, Approach approach) {
        return ending(path)
                .filter(unused -> approach.leg() >= path.legs().size())
                .orElseGet(() -> miss(path, approach));
    }

    private static String miss(MissionPath path, Approach approach) {
        String planet = path.mission().passName(approach.leg());
        return approach.miss() == 0
                ? Texts.get("mission.onAim", planet)
                : Texts.get("mission.offAim", planet, km(approach.miss()));
    }

    public static Optional<String> ending(MissionPath path) {
        int index = path.legs().size() - 1;
        FlownLeg last = path.legs().get(index);
        String centre = last.centre().label();
        String date = Dates.show(last.date(last.path().end()), false);
        return switch (path.outcome()) {
            case COMPLETE -> Optional.empty();
            case STAYS -> Optional.of(Texts.get("mission.stays", centre));
            case MISSES ->
                Optional.of(Texts.get(
                        "mission.misses",
                        path.mission().passName(index + 1),
                        km(path.approachAfter(index).map(Approach::nearest).orElse(Double.NaN))));
            case STOPPED ->
                Optional.of(
                        last.path().ending() == Ending.IMPACT
                                        && last.path().struck().isEmpty()
                                ? Texts.get("mission.hits", centre, date)
                                : Texts.get("mission.stops", date));
        };
    }

    /** What is used in the place of DE405, if a mission lies outside its years. */
    public static Optional<String> caveat(MissionPath path) {
        FlownLeg first = path.legs().get(0);
        return SolarSystem.covers(first.date(0)) && SolarSystem.covers(first.date(path.end()))
                ? Optional.empty()
                : Optional.of(Texts.get("mission.meanOrbits"));
    }

    /** What a stop asks for: a launch's C3, an arrival's v∞, a kick in deep space, or a flyby's altitude and the Δv that it lacks. */
    public static String demand(Passage passage) {
        if (!passage.stop().isPlanet()) {
            return "Δv " + speed(passage.lacking());
        }
        if (passage.in().equals(Vector3D.ZERO)) {
            return Texts.get("mission.c3", Numbers.significant(passage.out().getNormSq(), 3));
        }
        if (passage.out().equals(Vector3D.ZERO)) {
            return Texts.get("mission.arrival", Unit.KM_S.show(passage.in().getNorm(), 3));
        }
        double altitude = passage.q() - passage.radius();
        return passage.isImpossible()
                ? Texts.get("mission.impossible", km(-altitude))
                : Texts.get("mission.flyby", km(altitude), speed(passage.lacking()));
    }

    /** To three digits, with zeros for the rest from 10,000 km on. */
    public static String km(double length) {
        return Unit.KM.show(
                Double.isFinite(length) && Math.abs(length) >= 1e4
                        ? new BigDecimal(length).round(new MathContext(3)).doubleValue()
                        : length,
                3);
    }

    /** Less than a tenth of a millimetre a second is the rounding of the planets' velocities. */
    public static String speed(double deltaV) {
        return deltaV < MissionPath.SAME_VELOCITY ? Unit.M_S.show(0, 3) : Unit.show(Dimension.SPEED, deltaV, 3);
    }
}
