package osculant.scenario;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.AlongVelocity;
import osculant.dynamics.Drag;
import osculant.dynamics.Force;
import osculant.dynamics.Interval;
import osculant.dynamics.Oblateness;
import osculant.dynamics.Outgassing;
import osculant.dynamics.UniformField;
import osculant.orbit.Elements;
import osculant.orbit.Rtn;
import osculant.text.Numbers;

/** Turns a scenario's natural forces on and off, keeping the parameters of those that are off. */
public final class Switches {
    public static final List<ForceKind> KINDS =
            List.of(ForceKind.J2, ForceKind.VELOCITY, ForceKind.UNIFORM, ForceKind.DRAG, ForceKind.OUTGASSING);

    private Switches() {}

    public static Optional<Force> acting(Scenario scenario, ForceKind kind) {
        return scenario.forces().stream().filter(is(kind)).findFirst();
    }

    /** J2 needs a radius, and the law of outgassing is written for distances from the Sun. */
    public static boolean applies(Scenario scenario, ForceKind kind) {
        boolean present = Stream.concat(scenario.forces().stream(), scenario.spare().stream())
                .anyMatch(is(kind));
        return switch (kind) {
            case J2 -> scenario.body().j2Radius() > 0;
            case OUTGASSING ->
                present || abs(scenario.body().mu() / World.SUN.body().mu() - 1) < 0.01;
            default -> true;
        };
    }

    public static Scenario set(Scenario scenario, ForceKind kind, boolean on) {
        List<Force> own = Stream.concat(scenario.forces().stream(), scenario.spare().stream())
                .filter(is(kind))
                .toList();
        List<Force> acting = new ArrayList<>(
                scenario.forces().stream().filter(is(kind).negate()).toList());
        List<Force> spare = new ArrayList<>(
                scenario.spare().stream().filter(is(kind).negate()).toList());
        (on ? acting : spare).addAll(on && own.isEmpty() ? List.of(example(scenario, kind)) : own);
        return scenario.withForces(acting, spare);
    }

    public static Scenario replace(Scenario scenario, Force old, Force changed) {
        List<Force> forces = new ArrayList<>(scenario.forces());
        forces.set(forces.indexOf(old), changed);
        return scenario.withForces(forces);
    }

    /** First values that have a visible effect on this orbit. They illustrate, and describe no real atmosphere or comet. */
    private static Force example(Scenario scenario, ForceKind kind) {
        Elements orbit = scenario.elements();
        double push = Numbers.roundUp(Burns.range(Burns.cleared(scenario)) / 12);
        return switch (kind) {
            case VELOCITY -> new AlongVelocity(push, Interval.ALWAYS);
            case UNIFORM -> new UniformField(new Vector3D(0, 0, push));
            case DRAG -> {
                double ballistic = 1e8;
                double density = min(1e9, Numbers.roundUp(0.02 * ballistic / orbit.p()));
                yield new Drag(
                        density,
                        max(0, Math.rint(orbit.q() - scenario.body().radius())),
                        max(1e-6, Numbers.roundUp(orbit.q() / 100)),
                        ballistic);
            }
            case OUTGASSING -> new Outgassing(new Rtn(1e-8, 1e-9, 0).times(Unit.AU_D2.size()), Outgassing.Law.WATER, 0);
            default -> new Oblateness();
        };
    }

    private static Predicate<Force> is(ForceKind kind) {
        return force -> ForceKind.of(force) == kind;
    }
}
