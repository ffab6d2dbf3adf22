package osculant.bench;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import osculant.figure.Ink;
import osculant.figure.Theme;

/**
 * Times the Linux image from the start of its process until the osculating conic's colour is on the screen, against a
 * copy of the image whose jar holds only {@link EmptyWindow}. Both thus have the same launcher, runtime and options,
 * and each its own archive of classes. Needs an otherwise empty screen, such as Xvfb's.
 */
public final class LaunchBench {
    private static final double TARGET = 1.6;
    private static final int LINGER_MILLIS = 4000;
    private static final long PATIENCE_NANOS = 60_000_000_000L;
    private static final String CONIC = Theme.DARK.hex(Ink.CONIC);
    private static final int CONIC_RGB = Integer.decode(CONIC);

    private final Robot robot = new Robot();
    private final Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    private final Path scratch = Files.createTempDirectory("osculant-launch");

    private LaunchBench() throws AWTException, IOException {}

    /** Takes the image's folder (target/package/osculant) and the number of rounds (9). */
    public static void main(String[] arguments) throws Exception {
        Path image = Path.of(arguments.length > 0 ? arguments[0] : "target/package/osculant");
        if (!Files.isExecutable(image.resolve("bin/osculant"))) {
            System.err.println("There is no Linux image in " + image + ": run bin/package first.");
            System.exit(2);
        }
        LaunchBench bench = new LaunchBench();
        boolean holds;
        try {
            holds = bench.run(image, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 9);
        } finally {
            try (Stream<Path> files = Files.walk(bench.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(holds ? 0 : 1);
    }

    private boolean run(Path image, int rounds) throws Exception {
        List<String> program = List.of(image.resolve("bin/osculant").toString());
        List<String> empty = List.of(emptied(image).resolve("bin/osculant").toString(), CONIC);
        Path programCache = warmedCache(program);
        Path emptyCache = warmedCache(empty);
        // No folder can be made under a file, so the launcher goes without an archive.
        Path noCache = Files.createDirectory(scratch.resolve("no-cache"));
        Files.createFile(noCache.resolve("osculant"));
        double[][] times = new double[4][rounds];
        for (int round = 0; round < rounds; round++) {
            times[0][round] = millisToDraw(program, programCache);
            times[1][round] = millisToDraw(empty, emptyCache);
            times[2][round] = millisToDraw(program, noCache);
            times[3][round] = millisToDraw(empty, noCache);
        }
        System.out.println("Launch to first drawn orbit: median (least to most) of " + rounds);
        double ratio = report("with class-data sharing", times[0], times[1]);
        report("without, as on a first launch", times[2], times[3]);
        System.out.println("  target, " + TARGET + "x or less with sharing: " + (ratio <= TARGET ? "holds" : "MISSED"));
        return ratio <= TARGET;
    }

    private static double report(String name, double[] program, double[] empty) {
        double ratio = median(program) / median(empty);
        System.out.printf(
                Locale.ROOT, "  %s: Osculant %s, empty window %s, %.2fx%n", name, show(program), show(empty), ratio);
        return ratio;
    }

    private static double median(double[] times) {
        double[] sorted = Arrays.stream(times).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static String show(double[] times) {
        var range = Arrays.stream(times).summaryStatistics();
        return String.format(Locale.ROOT, "%.0f ms (%.0f to %.0f)", median(times), range.getMin(), range.getMax());
    }

    private Path emptied(Path image) throws IOException {
        Path copy = scratch.resolve("empty");
        try (Stream<Path> files = Files.walk(image)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(image.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, EmptyWindow.class.getName());
        try (var jar = new JarOutputStream(Files.newOutputStream(copy.resolve("lib/app/osculant.jar")), manifest);
                InputStream code = EmptyWindow.class.getResourceAsStream("EmptyWindow.class")) {
            jar.putNextEntry(new JarEntry("osculant/bench/EmptyWindow.class"));
            code.transferTo(jar);
        }
        return copy;
    }

    private Path warmedCache(List<String> command) throws Exception {
        Path cache = Files.createTempDirectory(scratch, "cache");
        // A real first launch goes on to load the classes of every pane, and they belong in the archive.
        millisToDraw(command, cache, LINGER_MILLIS);
        await("an archive of classes", () -> {
            try (Stream<Path> files = Files.list(cache.resolve("osculant/image"))) {
                return files.anyMatch(file -> file.toString().endsWith(".jsa"));
            }
        });
        return cache;
    }

    private double millisToDraw(List<String> command, Path cache) throws Exception {
        return millisToDraw(command, cache, 0);
    }

    private double millisToDraw(List<String> command, Path cache, int lingerMillis) throws Exception {
        await("an empty screen", () -> !showsConic());
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment()
                .put(
                        "XDG_CONFIG_HOME",
                        Files.createTempDirectory(scratch, "config").toString());
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            await("the window", this::showsConic);
            double millis = (System.nanoTime() - start) / 1e6;
            robot.delay(lingerMillis);
            return millis;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** Only a strip across the middle is read, so that looking takes little from the launch. */
    private boolean showsConic() {
        Rectangle strip = new Rectangle(0, screen.height / 2, screen.width, 6);
        int[] pixels = robot.createScreenCapture(strip).getRGB(0, 0, strip.width, strip.height, null, 0, strip.width);
        return Arrays.stream(pixels).anyMatch(pixel -> isNear(pixel, 0) && isNear(pixel, 8) && isNear(pixel, 16));
    }

    private static boolean isNear(int pixel, int shift) {
        return Math.abs(((pixel >> shift) & 0xff) - ((CONIC_RGB >> shift) & 0xff)) < 32;
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("A minute passed without " + what);
            }
            robot.delay(10);
        }
    }
}
