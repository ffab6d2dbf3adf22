package osculant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The whole machine's processor time so far, in Linux's ticks; none on other systems.
 *
 * @param asked all but the idle time
 * @param stolen the part of that which the host of a virtual machine gave to others
 */
record ProcessorTime(long asked, long stolen) {
    static final int SECOND = 100;

    static ProcessorTime now() {
        try {
            return of(Files.readAllLines(Path.of("/proc/stat")).get(0));
        } catch (IOException notLinux) {
            return new ProcessorTime(0, 0);
        }
    }

    /** The columns are user, nice, system, idle, iowait, irq, softirq and steal, as proc_stat(5) lists them. */
    private static ProcessorTime of(String line) {
        long[] ticks = Arrays.stream(line.split(" +"))
                .skip(1)
                .limit(8)
                .mapToLong(Long::parseLong)
                .toArray();
        return new ProcessorTime(Arrays.stream(ticks).sum() - ticks[3] - ticks[4], ticks[7]);
    }

    double stolenSince(ProcessorTime earlier) {
        return (double) (stolen - earlier.stolen) / (asked - earlier.asked);
    }
}
