package osculant.ui;

import java.nio.file.Files;
import java.util.Arrays;
import javafx.scene.input.KeyCode;
import osculant.bench.Report;

/** The program in its own process: its use of a core when paused and untouched, and its memory over a long run. */
final class RestBench {
    private static final int IDLE_SECONDS = 20;
    private static final int ROUNDS = 8;

    private RestBench() {}

    /** The argument is canvas or gpu. */
    public static void main(String[] arguments) throws Exception {
        Report report = new Report();
        try (Launched program = new Launched(Files.createTempDirectory("osculant"), "--renderer", arguments[0])) {
            program.awaitOrbit();
            double[] resident = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                use(program);
                resident[round] = Usage.residentMegabytes(program.pid());
            }
            // The compiler goes on for a moment after the last frame.
            Thread.sleep(10_000);
            double before = Usage.cpuSeconds(program.pid());
            Thread.sleep(IDLE_SECONDS * 1000L);
            double share = 100 * (Usage.cpuSeconds(program.pid()) - before) / IDLE_SECONDS;
            report.target(share < 1, "%s: paused, %.2f%% of a core (target under 1%%)", arguments[0], share);
            double most = Arrays.stream(resident).max().orElseThrow();
            report.target(
                    most <= 400 && resident[ROUNDS - 1] < 1.05 * resident[ROUNDS / 2 - 1],
                    "%s: MB resident after each round %s (target 400 and flat)",
                    arguments[0],
                    Arrays.toString(
                            Arrays.stream(resident).mapToLong(Math::round).toArray()));
        }
        report.exit();
    }

    /** Plays the pass while it opens every tab and moves a slider in each. */
    private static void use(Launched program) {
        program.press(KeyCode.R);
        program.press(KeyCode.SPACE);
        program.press(KeyCode.N);
        for (int tab = 1; tab <= 8; tab++) {
            program.press(KeyCode.SHORTCUT, KeyCode.valueOf("DIGIT" + tab));
            program.press(tab % 2 == 0 ? KeyCode.HOME : KeyCode.END);
            program.press(KeyCode.LEFT);
        }
        program.press(KeyCode.SHORTCUT, KeyCode.DIGIT8);
        program.press(KeyCode.R);
    }
}
