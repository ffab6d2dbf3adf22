package osculant.bench;

import java.util.Arrays;
import java.util.Locale;

/** Prints a benchmark's findings, and remembers whether any missed its target. */
public final class Report {
    private boolean missed;

    public void target(boolean holds, String format, Object... values) {
        System.out.println((holds ? "holds   " : "MISSED  ") + String.format(Locale.ROOT, format, values));
        missed |= !holds;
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
