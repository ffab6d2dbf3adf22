package osculant.scenario;

import osculant.text.Named;

/** A part of the 3D view that can be switched on and off. */
public enum Layer implements Named {
    PATH,
    GHOST,
    CONIC,
    PERIAPSIS,
    FORCE,
    VELOCITY,
    TRIAD,
    ANGLES,
    ASYMPTOTES,
    ORBIT_PLANE,
    NODES,
    PLANE,
    AXES,
    TRACK
}
