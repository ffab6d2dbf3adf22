package osculant.figure;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Comparator;
import java.util.Optional;
import osculant.dynamics.Element;
import osculant.dynamics.Gauss;
import osculant.dynamics.Impulse;
import osculant.dynamics.Sample;
import osculant.scenario.Scenario;

/** An impulse, with the orbit just before it and just after. */
public record Kick(Impulse impulse, Sample before, Sample after) {
    public static Optional<Impulse> nearest(Scenario scenario, double t) {
        return scenario.forces().stream()
                .filter(Impulse.class::isInstance)
                .map(Impulse.class::cast)
                .min(Comparator.comparingDouble(impulse -> abs(impulse.at() - t)));
    }

    /** The scenario's nearest kick to {@code t}, if the path gets that far. */
    public static Optional<Kick> nearest(Run run, double t) {
        return nearest(run.scenario(), t)
                .filter(impulse -> impulse.at() <= run.path().end())
                .map(impulse -> new Kick(
                        impulse, run.path().justBefore(impulse.at()), run.path().at(impulse.at())));
    }

    /** Gauss's equations with Δv in the place of P dt: right while the kick is small. */
    public double estimate(Element element) {
        return new Gauss(before.elements()).of(element).rate(impulse.kick());
    }

    public double exact(Element element) {
        double change = element.change(before.elements(), after.elements());
        // What a kick leaves alone comes out as rounding.
        return abs(change) < 1e-11 * max(1, abs(element.of(before.elements(), 0))) ? 0 : change;
    }
}
