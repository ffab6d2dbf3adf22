package osculant.figure.handles;

import org.hipparchus.geometry.euclidean.twod.Vector2D;
import osculant.scenario.Scenario;
import osculant.text.BadInput;

/** One drag of a handle. It always starts from the scene as it was when the handle was taken, so going back undoes it. */
public interface HandleDrag {
    /**
     * What a move asks for.
     *
     * @param time of the cursor
     * @param place that the dragged manoeuvre now has in the plan, or {@link Handle#NO_PLACE}
     * @param reading the values that it sets, in words
     */
    record Outcome(Scenario scenario, double time, int place, String reading) {}

    /** With the pointer so many pixels from where it took hold. Throws {@link BadInput} for a scenario that cannot be run. */
    Outcome moved(Vector2D by, boolean snapping);
}
