package osculant.dynamics;

/** Leaves an integration from inside a step handler or the equations, which Hipparchus offers no return value for. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt() {
        super(null, null, false, false);
    }
}
