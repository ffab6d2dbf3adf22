package osculant.scenario;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Assist;
import osculant.dynamics.Flyby;
import osculant.orbit.Elements;
import osculant.text.Assets;

/** The planets' motion about the Sun, by Table 1 of E. M. Standish, "Keplerian Elements for Approximate Positions of the Major Planets" (JPL). */
public final class Planets {
    private static final double DAYS_PER_CENTURY = 36_525;

    private Planets() {}

    /** Whether a Julian date is within 1800–2050, the years that the table was fitted to. */
    public static boolean covers(double date) {
        double centuries = (date - Dates.J2000) / DAYS_PER_CENTURY;
        return centuries >= -2 && centuries <= 0.51;
    }

    /** The heliocentric orbit on a Julian date, in the ecliptic of J2000; empty for the Sun and the Moon. The Earth's is the Earth–Moon barycentre's. */
    public static Optional<Elements> orbit(World world, double date) {
        double centuries = (date - Dates.J2000) / DAYS_PER_CENTURY;
        // Far outside the table's years only the mean longitude is let run, lest e drift below zero.
        double drift = max(-10, min(10, centuries));
        return Assets.lines("planets.txt").stream()
                .filter(line -> line.startsWith(world.id() + " "))
                .findFirst()
                .map(line -> {
                    double[] row = Arrays.stream(line.split(" +", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    double longitude = toRadians(row[6] + row[7] * centuries);
                    double perihelion = toRadians(row[8] + row[9] * drift);
                    double node = toRadians(row[10] + row[11] * drift);
                    return Elements.keplerian(
                            World.SUN.body().mu(),
                            (row[0] + row[1] * drift) * Unit.AU.size(),
                            row[2] + row[3] * drift,
                            toRadians(row[4] + row[5] * drift),
                            node,
                            perihelion - node,
                            longitude - perihelion);
                });
    }

    /** The date of a time of a scenario. One with no date is taken to start at J2000. */
    public static double date(Scenario scenario, double t) {
        return scenario.epoch().orElse(Dates.J2000) + t / Unit.DAY.size();
    }

    /** A flyby as the Sun sees it, in the ecliptic; empty unless the body is a planet and the craft both arrives and leaves. */
    public static Optional<Assist> assist(Scenario scenario, Flyby flyby) {
        World world = scenario.body().world();
        if (world == null || flyby.velocityIn().isEmpty() || flyby.velocityOut().isEmpty()) {
            return Optional.empty();
        }
        return orbit(world, date(scenario, flyby.closest().t()))
                .map(planet -> new Assist(
                        planet.mu(),
                        planet.state(),
                        toEcliptic(scenario, flyby.velocityIn().orElseThrow()),
                        toEcliptic(scenario, flyby.velocityOut().orElseThrow())));
    }

    public static Vector3D fromEcliptic(Scenario scenario, Vector3D vector) {
        return scenario.plane()
                .axes(scenario.body())
                .inward(Plane.ECLIPTIC.axes(scenario.body()).outward(vector));
    }

    private static Vector3D toEcliptic(Scenario scenario, Vector3D vector) {
        return Plane.ECLIPTIC
                .axes(scenario.body())
                .inward(scenario.plane().axes(scenario.body()).outward(vector));
    }
}
