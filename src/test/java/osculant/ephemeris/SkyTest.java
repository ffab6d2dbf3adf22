package osculant.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import osculant.orbit.Frame;

class SkyTest {
    @Test
    void theSunThatPullsNearTheEarthIsWithin50MetresOfTheTables() {
        Sky pulling = new Sky(Celestial.EARTH, false, 2_461_000.5, Frame.IDENTITY, List.of(Celestial.SUN));
        Sky exact = new Sky(Celestial.EARTH, false, 2_461_000.5, Frame.IDENTITY, List.of());
        double farthest = new Random(3)
                .doubles(500, 0, 4e7)
                .map(t -> pulling.position(Celestial.SUN, t).distance(exact.position(Celestial.SUN, t)))
                .max()
                .orElseThrow();
        assertThat(farthest).isPositive().isLessThan(0.05);
    }
}
