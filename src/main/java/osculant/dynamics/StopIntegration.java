package osculant.dynamics;

/** Stops an integration from inside a step handler or the equations, which have no return value for that. */
final class StopIntegration extends RuntimeException {
    private static final long serialVersionUID = 1;

    StopIntegration() {
        super(null, null, false, false);
    }
}
