package osculant.figure.handles;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import osculant.figure.CraftArrows;
import osculant.figure.Showing;
import osculant.figure.Symbol;
import osculant.orbit.Axis;
import osculant.orbit.Frame;
import osculant.orbit.Rtn;
import osculant.scenario.Burns;
import osculant.scenario.Control;
import osculant.scenario.Scenario;
import osculant.scenario.Unit;
import osculant.scenario.homework.UnitContext;

/** The handles of the thrust at the cursor: on the tips of its arrows, or a little way along an axis that has none. */
final class ForceHandles {
    private final Handles handles;
    private final Showing showing;
    private final Scenario scenario;
    private final CraftArrows arrows;
    private final boolean fromNow;

    ForceHandles(Handles handles, Showing showing) {
        this.handles = handles;
        this.showing = showing;
        scenario = handles.scenario();
        arrows = new CraftArrows(showing);
        fromNow = showing.view().fromNow();
    }

    /** {@code stub} is the least distance from the craft, in pixels. */
    void add(double stub) {
        double time = showing.time();
        if (!arrows.showsForce()
                || !(fromNow || Burns.current(scenario, time).interval().contains(time))) {
            return;
        }
        Rtn thrust = Burns.reading(scenario, time, fromNow);
        Rtn drawn = Burns.strongest(scenario) == 0 ? thrust : showing.sample().force();
        Frame frame = showing.shownOrbit().frame();
        Screen screen = handles.screen();
        Vector2D craft = handles.at(time);
        double range = showing.range();
        for (Axis axis : Axis.values()) {
            ArrowScale scale = ArrowScale.of(screen, frame.axis(axis), arrows.thrustScale() * range, range, 0);
            double length = scale.length(drawn.along(axis));
            Vector2D tip = craft.add(Math.copySign(max(stub, abs(length)), length + 0.0), scale.direction());
            if (handles.rules().offers(Control.of(axis))) {
                handles.add(
                        Handle.Kind.FORCE,
                        axis,
                        Handle.NO_PLACE,
                        tip,
                        craft,
                        () -> new ArrowDrag(scale, thrust.along(axis), value -> pushed(thrust, axis, value)));
            }
        }
        if (CraftArrows.showsTotal(drawn)
                && Arrays.stream(Axis.values()).map(Control::of).allMatch(handles.rules()::offers)) {
            double pixelsPerUnit = screen.half() * arrows.thrustScale();
            Vector2D tip = craft.add(pixelsPerUnit, screen.flat(frame.vector(drawn)));
            handles.add(
                    Handle.Kind.TOTAL,
                    null,
                    Handle.NO_PLACE,
                    tip,
                    craft,
                    () -> new ForceDrag(screen, frame, pixelsPerUnit, range, thrust, this::pushed));
        }
    }

    private HandleDrag.Outcome pushed(Rtn thrust) {
        return outcome(thrust, unit -> "P = " + unit.show(thrust.norm(), 3));
    }

    private HandleDrag.Outcome pushed(Rtn thrust, Axis axis, double dragged) {
        double value = max(-showing.range(), min(showing.range(), dragged));
        return outcome(thrust.with(axis, value), unit -> Symbol.component(axis).text() + " = " + unit.signed(value, 3));
    }

    private HandleDrag.Outcome outcome(Rtn thrust, Function<Unit, String> reading) {
        boolean inNewtons = Burns.current(scenario, showing.time()).inNewtons();
        return new HandleDrag.Outcome(
                Burns.pushed(scenario, showing.time(), fromNow, thrust, inNewtons),
                showing.time(),
                Handle.NO_PLACE,
                reading.apply(UnitContext.of(scenario).thrustUnit(showing.range(), inNewtons)));
    }
}
