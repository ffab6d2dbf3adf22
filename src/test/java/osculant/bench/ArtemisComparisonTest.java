package osculant.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArtemisComparisonTest {
    @Test
    void bothSidesOfTheBenchmarkFlyTheSamePath() {
        assertThat(ArtemisComparison.error(ArtemisComparison.osculant(), ArtemisComparison.truth()))
                .isLessThan(1e-9);
    }
}
