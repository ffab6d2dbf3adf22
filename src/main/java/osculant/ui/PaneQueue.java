package osculant.ui;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/**
 * Builds what the first frame does without, a little in each later frame. Making and styling every pane takes twice as
 * long as starting JavaFX does, and the orbit and its sliders need not wait for that.
 */
final class PaneQueue extends AnimationTimer implements Executor {
    /** A frame is laid out in one pulse, drawn during the next, and on the screen by the third. */
    private static final int FRAMES_TO_SCREEN = 3;

    /** While a button is down, most frames are the drag's own. */
    private static final int FRAMES_UNDER_DRAG = 8;

    /** Jobs that take less than this share a frame with the next. */
    private static final long BATCH_NANOS = 8_000_000;

    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private final Node marker = new Rectangle(1, 1, null);
    private final Pane root;
    private int frames;
    private int gap = FRAMES_TO_SCREEN;
    private boolean finished;

    PaneQueue(Pane root) {
        this.root = root;
        marker.setManaged(false);
        root.getChildren().add(marker);
        start();
    }

    @Override
    public void execute(Runnable job) {
        if (finished) {
            job.run();
        } else {
            jobs.add(job);
        }
    }

    @Override
    public void handle(long now) {
        // A frame with a change waits until the last one is drawn, so changing this counts drawn frames.
        marker.setTranslateX(1 - marker.getTranslateX());
        frames++;
        if (jobs.isEmpty()) {
            finish();
        } else if (frames >= (root.isPressed() ? FRAMES_UNDER_DRAG : gap)) {
            frames = 0;
            gap = 1;
            long started = System.nanoTime();
            do {
                jobs.remove().run();
            } while (!jobs.isEmpty() && System.nanoTime() - started < BATCH_NANOS);
        }
    }

    /** Does all that is left, at once, as it does any job from now on. */
    void finish() {
        stop();
        finished = true;
        root.getChildren().remove(marker);
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
    }
}
