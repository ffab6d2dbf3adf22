package osculant.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.orbit.State;

/**
 * The dense output of DOP853, step after step: the polynomial of degree 7 that {@link Dop853#polynomial} gives.
 *
 * <p>A long path's later steps keep only the quintic through the position, velocity and acceleration at their ends. That takes 40% of the room, and is good to 10⁻⁹ within a step.
 */
final class DenseOutput {
    private static final int SIZE = Dop853.SIZE;

    // A step's numbers are its polynomial's terms, then its start and its length.
    private static final int FROM = SIZE * Dop853.TERMS;
    private static final int LENGTH = FROM + 1;
    private static final int NUMBERS = LENGTH + 1;

    /** Steps are stored in blocks: with one object each, garbage collection made the cost grow faster than the path's length. */
    private static final int STEPS_PER_BLOCK = 64;

    private static final int FULL_STEPS = 400 * STEPS_PER_BLOCK;

    // A compact step's numbers are its start, its length, and six coefficients for each axis.
    private static final int COMPACT_NUMBERS = 20;

    private final List<double[]> blocks = new ArrayList<>();
    private int count;

    int count() {
        return count;
    }

    /** The integrator's latest step. */
    void add(Dop853 step) {
        if (count >= FULL_STEPS) {
            storeCompact(step.from(), step.length(), quintic(step));
        } else {
            step.polynomial(nextBlock(NUMBERS), offset(count));
            close(step.from(), step.length());
        }
    }

    /** A step of no length. */
    void add(double t, State state) {
        double[] y = Newton.variables(state);
        if (count < FULL_STEPS) {
            System.arraycopy(y, 0, nextBlock(NUMBERS), offset(count), SIZE);
            close(t, 0);
        } else {
            storeCompact(
                    t,
                    1,
                    IntStream.range(0, 3 * SIZE)
                            .mapToDouble(k -> k % SIZE < 2 ? y[k / SIZE + 3 * (k % SIZE)] : 0)
                            .toArray());
        }
    }

    double from(int step) {
        return block(step)[offset(step) + (step < FULL_STEPS ? FROM : 0)];
    }

    State at(int step, double t) {
        double[] block = block(step);
        int first = offset(step);
        if (step >= FULL_STEPS) {
            return compactAt(block, first, t);
        }
        double length = block[first + LENGTH];
        return value(block, first, length == 0 ? 0 : (t - block[first + FROM]) / length);
    }

    /** By Horner's rule. Each step waits for the one before, so the six variables share a loop. */
    private static State value(double[] block, int first, double fraction) {
        double x = 0;
        double y = 0;
        double z = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int k = Dop853.TERMS - 1, at = first + SIZE * k; k >= 0; k--, at -= SIZE) {
            double factor = k % 2 == 0 ? fraction : 1 - fraction;
            x = x * factor + block[at];
            y = y * factor + block[at + 1];
            z = z * factor + block[at + 2];
            vx = vx * factor + block[at + 3];
            vy = vy * factor + block[at + 4];
            vz = vz * factor + block[at + 5];
        }
        return new State(new Vector3D(x, y, z), new Vector3D(vx, vy, vz));
    }

    /** In powers of the share of the step. */
    private static double[] quintic(Dop853 step) {
        double h = step.length();
        double[] y0 = step.start();
        double[] y1 = step.end();
        double[] rate0 = step.startSlope();
        double[] rate1 = step.endSlope();
        double[] powers = new double[3 * SIZE];
        for (int c = 0; c < 3; c++) {
            double bend = rate0[c + 3] * h * h;
            double x = y1[c] - y0[c] - y0[c + 3] * h - bend / 2;
            double v = (y1[c + 3] - y0[c + 3]) * h - bend;
            double a = rate1[c + 3] * h * h - bend;
            System.arraycopy(
                    new double[] {
                        y0[c],
                        y0[c + 3] * h,
                        bend / 2,
                        10 * x - 4 * v + a / 2,
                        -15 * x + 7 * v - a,
                        6 * x - 3 * v + a / 2
                    },
                    0,
                    powers,
                    SIZE * c,
                    SIZE);
        }
        return powers;
    }

    private static State compactAt(double[] block, int first, double t) {
        double x = (t - block[first]) / block[first + 1];
        double[] y = new double[SIZE];
        for (int c = 0; c < 3; c++) {
            for (int k = SIZE - 1; k >= 0; k--) {
                y[c + 3] = y[c + 3] * x + y[c];
                y[c] = y[c] * x + block[first + 2 + SIZE * c + k];
            }
            y[c + 3] /= block[first + 1];
        }
        return Newton.state(y);
    }

    private void storeCompact(double from, double length, double[] powers) {
        double[] block = nextBlock(COMPACT_NUMBERS);
        int first = offset(count++);
        block[first] = from;
        block[first + 1] = length;
        System.arraycopy(powers, 0, block, first + 2, powers.length);
    }

    /** Ends a full step whose terms are in place. */
    private void close(double from, double length) {
        block(count)[offset(count) + FROM] = from;
        block(count)[offset(count) + LENGTH] = length;
        count++;
    }

    /** The block that the next step goes in. */
    private double[] nextBlock(int numbersPerStep) {
        if (count / STEPS_PER_BLOCK == blocks.size()) {
            blocks.add(new double[STEPS_PER_BLOCK * numbersPerStep]);
        }
        return block(count);
    }

    private double[] block(int step) {
        return blocks.get(step / STEPS_PER_BLOCK);
    }

    private static int offset(int step) {
        return step % STEPS_PER_BLOCK * (step < FULL_STEPS ? NUMBERS : COMPACT_NUMBERS);
    }
}
