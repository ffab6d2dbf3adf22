package osculant.dynamics;

import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;

/** A force that is −∇V for a function V of position alone, so that Lagrange's and Hamilton's forms apply. */
public sealed interface Potential extends Force permits Oblateness, UniformField {
    /** V in km²/s², carrying the derivatives of whatever the position depends on. */
    Gradient potential(Primary primary, FieldVector3D<Gradient> position);
}
