package osculant.figure.handles;

import java.util.function.Function;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import osculant.orbit.Axis;
import osculant.orbit.Frame;
import osculant.orbit.Rtn;
import osculant.text.Numbers;

/**
 * Pulls the tip of the whole force across the screen. Its part along the line of sight stays as it was.
 *
 * @param pixelsPerUnit of a force that is seen from the side
 * @param range a component at its slider's end
 */
record ForceDrag(
        Screen screen, Frame frame, double pixelsPerUnit, double range, Rtn was, Function<Rtn, Outcome> outcome)
        implements HandleDrag {
    @Override
    public Outcome moved(Vector2D by, boolean snapping) {
        Rtn change = frame.components(screen.projection().axes().vector(by.getX(), -by.getY(), 0))
                .times(1 / pixelsPerUnit);
        double grain = Numbers.roundUp(range) / (snapping ? 1e3 : 1e4);
        Rtn force = was;
        for (Axis axis : Axis.values()) {
            double value = was.along(axis) + grain * Math.rint(change.along(axis) / grain);
            force = force.with(axis, Math.max(-range, Math.min(range, value)));
        }
        return outcome.apply(force);
    }
}
