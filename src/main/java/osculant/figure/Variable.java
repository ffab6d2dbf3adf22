package osculant.figure;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import osculant.dynamics.Element;
import osculant.dynamics.Sample;
import osculant.dynamics.Trajectory;
import osculant.orbit.Delaunay;
import osculant.orbit.Elements;
import osculant.orbit.HillWhittaker;
import osculant.orbit.State;
import osculant.scenario.homework.AxisSign;
import osculant.text.Named;
import osculant.text.Texts;

/** A quantity of the Variables tab, in one of the sets that describe an orbit. */
public enum Variable {
    A("a", Yardstick.LENGTH),
    E("e", Yardstick.NUMBER),
    I("i", Yardstick.ANGLE),
    NODE("Ω", Yardstick.ANGLE),
    ARGP("ω", Yardstick.ANGLE),
    T("T", Yardstick.TIME),
    X("x", Yardstick.LENGTH),
    Y("y", Yardstick.LENGTH),
    Z("z", Yardstick.LENGTH),
    VX("dx/dt", Yardstick.SPEED),
    VY("dy/dt", Yardstick.SPEED),
    VZ("dz/dt", Yardstick.SPEED),
    R("r", Yardstick.LENGTH),
    THETA("θ", Yardstick.ANGLE),
    NU("ν", Yardstick.ANGLE),
    P_R("p(r)", Yardstick.SPEED),
    P_THETA("p(θ)", Yardstick.ACTION),
    P_NU("p(ν)", Yardstick.ACTION),
    SMALL_L("ℓ", Yardstick.RADIANS),
    SMALL_G("g", Yardstick.ANGLE),
    SMALL_H("h", Yardstick.ANGLE),
    L("L", Yardstick.ACTION),
    G("G", Yardstick.ACTION),
    H("H", Yardstick.ACTION),
    HAMILTONIAN("", Yardstick.ENERGY),
    ENERGY("", Yardstick.ENERGY),
    POTENTIAL("", Yardstick.ENERGY),
    TOTAL("", Yardstick.ENERGY),
    MOMENTUM("", Yardstick.ACTION),
    LAPLACE("", Yardstick.NUMBER);

    /** Six variables that belong together. */
    public enum Family implements Named {
        KEPLERIAN(A, T),
        CARTESIAN(X, VZ),
        HILL(R, P_NU),
        DELAUNAY(SMALL_L, H),
        INTEGRALS(HAMILTONIAN, LAPLACE);

        private final Variable first;
        private final Variable last;

        Family(Variable first, Variable last) {
            this.first = first;
            this.last = last;
        }

        public List<Variable> members() {
            return List.copyOf(EnumSet.range(first, last));
        }
    }

    private final String symbol;
    private final Yardstick yardstick;

    Variable(String symbol, Yardstick yardstick) {
        this.symbol = symbol;
        this.yardstick = yardstick;
    }

    public String label() {
        return switch (this) {
            case HAMILTONIAN -> Texts.get("variable.hamiltonian");
            case ENERGY -> Texts.get("variable.energy");
            case POTENTIAL -> Texts.get("variable.potential");
            case TOTAL -> Texts.get("variable.total");
            case MOMENTUM -> Texts.get("variable.momentum");
            case LAPLACE -> Texts.get("variable.laplace");
            default -> symbol;
        };
    }

    public String show(Trajectory path, Sample sample) {
        return yardstick.show(of(path, sample), 6);
    }

    public Chart chart(Run run) {
        Predicate<Sample> isAngle = sample -> yardstick == Yardstick.ANGLE
                || (this == SMALL_L && sample.elements().e() < 1);
        Chart.Series series = run.flight()
                .series(
                        "",
                        Stroke.solid(Ink.TEXT, 2),
                        run.flight().times(),
                        sample -> of(run.path(), sample),
                        isAngle,
                        true);
        Chart chart = Chart.of(label(), "", List.of(series), yardstick::unit, false);
        return this == A || this == L
                ? run.flight().singularity(Element.A, true).limitRange(chart)
                : chart;
    }

    double of(Trajectory path, Sample sample) {
        Elements orbit = sample.elements();
        State state = sample.state();
        return switch (this) {
            case A -> AxisSign.shown(Element.A, orbit, 0);
            case E -> orbit.e();
            case I -> orbit.i();
            case NODE -> orbit.node();
            case ARGP -> orbit.argp();
            case T -> Element.T.of(orbit, sample.t());
            case X -> state.position().getX();
            case Y -> state.position().getY();
            case Z -> state.position().getZ();
            case VX -> state.velocity().getX();
            case VY -> state.velocity().getY();
            case VZ -> state.velocity().getZ();
            case R -> HillWhittaker.of(orbit).r();
            case THETA -> HillWhittaker.of(orbit).theta();
            case NU -> HillWhittaker.of(orbit).nu();
            case P_R -> HillWhittaker.of(orbit).pR();
            case P_THETA -> HillWhittaker.of(orbit).pTheta();
            case P_NU -> HillWhittaker.of(orbit).pNu();
            case SMALL_L -> Delaunay.of(orbit).l();
            case SMALL_G -> Delaunay.of(orbit).g();
            case SMALL_H -> Delaunay.of(orbit).h();
            case L -> Delaunay.of(orbit).bigL();
            case G -> Delaunay.of(orbit).bigG();
            case H -> Delaunay.of(orbit).bigH();
            // On a parabola, which has no L, the Keplerian part is zero.
            case HAMILTONIAN ->
                (orbit.e() == 1 ? 0 : Delaunay.of(orbit).keplerHamiltonian(orbit.mu()))
                        + path.potential(sample.t(), state.position());
            case ENERGY -> orbit.e() == 1 ? 0 : state.energy(orbit.mu());
            case POTENTIAL -> path.potential(sample.t(), state.position());
            case TOTAL -> ENERGY.of(path, sample) + path.potential(sample.t(), state.position());
            case MOMENTUM -> state.momentum().getNorm();
            case LAPLACE -> orbit.e() == 0 ? 0 : state.laplace(orbit.mu()).getNorm();
        };
    }
}
