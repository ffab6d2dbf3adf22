package osculant.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeplerTest {
    private static final DfpField SIXTY_DIGITS = new DfpField(60);
    private static final double[] MEANS = {1e-18, 1e-12, 1e-6, 0.01, 0.3, 1, 3.14, 50, 1e4, 1e9};

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.5, 0.99, 1 - 1e-6, 1 - 1e-12, 1, 1 + 1e-12, 1 + 1e-6, 1.01, 2, 100, 1e6})
    void theRootSatisfiesTheEquationInSixtyDigits(double e) {
        for (double mean : Arrays.stream(MEANS).filter(l -> e >= 1 || l < PI).toArray()) {
            double root = Kepler.auxiliaryFromMean(e, mean);
            assertThat(exactMean(e, root)).as("ℓ = %s", mean).isCloseTo(mean, withinPercentage(1e-12));
            assertThat(Kepler.auxiliaryFromMean(e, -mean)).isEqualTo(-root);
        }
        assertThat(Kepler.auxiliaryFromMean(e, 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1 - 1e-12, 1, 1 + 1e-12, 2, 1e6})
    void theTrueAnomalySurvivesTheTripThroughTheMean(double e) {
        for (int percent = -99; percent <= 99; percent += 3) {
            double f = percent / 100.0 * acos(-1 / max(1, e));
            assertThat(Kepler.trueFromMean(e, Kepler.meanFromTrue(e, f))).isCloseTo(f, within(1e-13));
        }
    }

    @Test
    void wholeTurnsOfAnEllipseChangeNothing() {
        assertThat(Kepler.trueFromMean(0.7, 1 + 200 * PI)).isCloseTo(Kepler.trueFromMean(0.7, 1), within(1e-12));
    }

    private static double exactMean(double e, double root) {
        Dfp x = SIXTY_DIGITS.newDfp(new BigDecimal(root).toString());
        Dfp exactE = SIXTY_DIGITS.newDfp(new BigDecimal(e).toString());
        if (e == 1) {
            return x.add(x.pow(3).divide(3)).divide(2).toDouble();
        }
        return (e < 1
                        ? x.subtract(exactE.multiply(x.sin()))
                        : exactE.multiply(x.sinh()).subtract(x))
                .toDouble();
    }
}
