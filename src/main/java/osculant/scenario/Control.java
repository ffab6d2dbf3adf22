package osculant.scenario;

import osculant.text.Named;

/** A control of the window that a lesson can point to. */
public enum Control implements Named {
    RADIAL,
    TRANSVERSE,
    NORMAL,
    BURN_WINDOW,
    TIMELINE,
    PLAY,
    PLOTS,
    Q,
    E,
    I,
    NODE,
    ARGP,
    F,
    J2,
    DRAG,
    OUTGASSING,
    MAGNIFY,
    ROTATIONS,
    KICK,
    AIM
}
