package osculant.dynamics;

import osculant.orbit.Frame;
import osculant.orbit.Rtn;
import osculant.orbit.State;

/** A perturbation per unit mass. Each gives its radial, transverse and normal components, which is all that Gauss's equations ask. */
public sealed interface Force permits Thrust, Impulse, AlongVelocity, Drag, Outgassing, Potential {
    /** In km/s², at a state whose orbital frame is {@code frame}. */
    Rtn acceleration(Primary primary, State state, Frame frame);

    default Interval interval() {
        return Interval.ALWAYS;
    }
}
