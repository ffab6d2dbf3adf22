package osculant.dynamics;

import java.util.List;
import osculant.orbit.Elements;
import osculant.orbit.State;

/** An initial value problem: a state at t = 0, followed for {@code span} seconds under forces that add up. */
public record Problem(Primary primary, State start, double span, List<Force> forces) {
    public Problem {
        forces = List.copyOf(forces);
    }

    public Elements elements() {
        return Elements.of(primary.mu(), start);
    }

    public Problem unperturbed() {
        return new Problem(primary, start, span, List.of());
    }
}
