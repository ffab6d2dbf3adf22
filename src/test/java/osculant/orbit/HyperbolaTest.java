package osculant.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

@PropertyDefaults(tries = 100)
class HyperbolaTest {
    @Provide
    Arbitrary<Hyperbola> passes() {
        return Orbits.of(Orbits.between(1.05, 20), Orbits.between(0, PI)).map(Hyperbola::new);
    }

    @Property(seed = "1")
    void theAsymptotesAreWhatTheMotionTendsTo(@ForAll("passes") Hyperbola pass) {
        State early = pass.orbit().after(-1e11).state();
        Vector3D in = early.velocity();
        Vector3D out = pass.orbit().after(1e11).state().velocity();
        assertThat(pass.speedAtInfinity()).isCloseTo(in.getNorm(), withinPercentage(1e-2));
        assertThat(Vector3D.angle(pass.incoming(), in)).isLessThan(1e-7);
        assertThat(Vector3D.angle(pass.outgoing(), out)).isLessThan(1e-7);
        assertThat(pass.turn()).isCloseTo(Vector3D.angle(in, out), within(1e-7));
        Vector3D offset = early.position().subtract(early.position().dotProduct(in) / in.getNormSq(), in);
        assertThat(pass.aim().distance(offset) / offset.getNorm()).isLessThan(1e-4);
        assertThat(pass.centre()
                        .subtract(pass.aim())
                        .crossProduct(pass.incoming())
                        .getNorm())
                .isLessThan(1e-6);
    }

    @Property(seed = "2")
    void speedAndImpactParameterGiveTheConicBack(@ForAll("passes") Hyperbola pass) {
        double q = Hyperbola.periapsis(Orbits.MU, pass.speedAtInfinity(), pass.impactParameter());
        assertThat(q).isCloseTo(pass.orbit().q(), withinPercentage(1e-10));
        assertThat(Hyperbola.eccentricity(Orbits.MU, pass.speedAtInfinity(), q))
                .isCloseTo(pass.orbit().e(), withinPercentage(1e-10));
    }

    @Property(seed = "3")
    void aimingKeepsTheArrivalAndTurnsB(@ForAll("passes") Hyperbola pass) {
        Hyperbola aimed = new Hyperbola(pass.withClockAngle(2));
        assertThat(aimed.incoming().distance(pass.incoming())).isLessThan(1e-11);
        Vector3D b = pass.bPlane().inward(aimed.aim()).scalarMultiply(1 / pass.impactParameter());
        assertThat(b.distance(new Vector3D(cos(2), sin(2), 0))).isLessThan(1e-10);
    }

    /** The textbook relation between the B-plane angle, the declination of the arrival and the inclination. */
    @Property(seed = "4")
    void cosIIsCosClockAngleTimesCosDeclination(@ForAll("passes") Hyperbola pass) {
        assertThat(cos(pass.clockAngle()) * cos(pass.incoming().getDelta()))
                .isCloseTo(cos(pass.orbit().i()), within(1e-12));
    }

    @Example
    void anArrivalAlongThePoleStillHasABPlane() {
        Hyperbola pass = new Hyperbola(new Elements(Orbits.MU, 7000, 2, PI / 2, 0, PI / 6, 0));
        assertThat(pass.incoming().distance(Vector3D.PLUS_K)).isLessThan(1e-15);
        assertThat(pass.bPlane().u()).isEqualTo(Vector3D.PLUS_I);
    }
}
