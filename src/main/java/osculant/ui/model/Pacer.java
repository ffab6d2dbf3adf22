package osculant.ui.model;

import java.util.concurrent.locks.LockSupport;

/**
 * Lets the path's thread rest for as long as it works, while a drag keeps asking for long paths on a machine with few cores. The window's
 * two threads would otherwise share one core. A thread's priority does nothing on Linux or macOS.
 */
final class Pacer {
    private static final boolean FEW_CORES = Runtime.getRuntime().availableProcessors() <= 2;

    /** A path that is done sooner is painted in the frame after its request, and must not be held up. */
    private static final long SHORT_NANOS = 20_000_000;

    /** With no request for so long, the drag is over. */
    private static final long STILL_NANOS = 200_000_000;

    private volatile long lastRequest;
    private long started;
    private long resumed;

    void requested() {
        lastRequest = System.nanoTime();
    }

    /** This and {@link #rest} are called on the path's thread. */
    void start() {
        started = System.nanoTime();
        resumed = started;
    }

    void rest() {
        long now = System.nanoTime();
        if (FEW_CORES && now - started > SHORT_NANOS && lastRequest - started > 0 && now - lastRequest < STILL_NANOS) {
            LockSupport.parkNanos(Math.min(SHORT_NANOS, now - resumed));
        }
        resumed = System.nanoTime();
    }
}
