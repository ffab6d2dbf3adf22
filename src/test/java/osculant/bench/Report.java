package osculant.bench;

import java.util.Arrays;
import java.util.Locale;

/** Prints a benchmark's findings, and remembers whether any missed its target. */
public final class Report {
    /** A smaller share of stolen time is not worth a word. */
    private static final double NOTABLE_STEAL = 0.05;

    private boolean missed;
    private ProcessorTime lastLine = ProcessorTime.now();
    private double steal;

    public void target(boolean holds, String format, Object... values) {
        System.out.println((holds ? "holds   " : "MISSED  ") + String.format(Locale.ROOT, format, values) + host());
        missed |= !holds;
    }

    /** What a virtual machine's host took meanwhile. It changes no verdict. Lines that come together share one reading. */
    private String host() {
        ProcessorTime now = ProcessorTime.now();
        if (now.asked() > lastLine.asked() + ProcessorTime.SECOND / 2) {
            steal = now.stolenSince(lastLine);
            lastLine = now;
        }
        return steal < NOTABLE_STEAL ? "" : String.format(Locale.ROOT, " [steal %.0f%%]", 100 * steal);
    }

    /** A figure that has no target. */
    public void figure(String format, Object... values) {
        System.out.println("        " + String.format(Locale.ROOT, format, values));
    }

    /** Ends the program, with status 1 if a target was missed. */
    public void exit() {
        System.exit(missed ? 1 : 0);
    }

    public static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
