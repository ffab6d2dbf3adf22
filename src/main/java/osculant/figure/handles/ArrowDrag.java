package osculant.figure.handles;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/** Pulls one component of a kick or a force along its arrow, from the value that it had. */
record ArrowDrag(ArrowScale scale, double was, DoubleFunction<HandleDrag.Outcome> outcome) implements HandleDrag {
    @Override
    public Outcome moved(Vector2D by, boolean snapping) {
        return outcome.apply(scale.dragged(was, by, snapping));
    }
}
