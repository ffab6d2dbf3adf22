package osculant.bench;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FlybyComparisonTest {
    @Test
    void bothSidesOfTheBenchmarkFillEveryColumnAlike() {
        double[][] ours = FlybyComparison.osculant();
        double[][] theirs = FlybyComparison.orekit(FlybyComparison.matchingTolerance(), FlybyComparison.PROBLEM.span());

        for (int column = 0; column < ours[0].length; column++) {
            double size = 0;
            double worst = 0;
            for (int row = 0; row < FlybyComparison.ROWS; row++) {
                size = max(size, abs(theirs[row][column]));
                worst = max(worst, abs(ours[row][column] - theirs[row][column]));
            }
            assertThat(worst / size).as("column %d", column).isLessThan(1e-7);
        }
        assertThat(FlybyComparison.error(ours)).isLessThan(1e-11);
    }
}
