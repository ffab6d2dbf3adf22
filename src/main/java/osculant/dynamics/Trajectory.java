package osculant.dynamics;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import osculant.orbit.Angles;
import osculant.orbit.Elements;
import osculant.orbit.Frame;
import osculant.orbit.Rtn;
import osculant.orbit.State;

/**
 * The solution of a {@link Problem}, which can be read at any time from 0 to {@link #end}. Where a force starts or
 * ends, or a kick is given, the value at that instant is the one just after.
 */
public final class Trajectory {
    public static final int MOST_REVOLUTIONS = 1000;

    /** A step with the forces that act in it and, where they cannot change, its q and e. */
    record Piece(Step step, Arc arc, @Nullable Elements shape) {}

    private final Problem problem;
    private final List<Piece> pieces;
    private final double[] starts;
    private final List<Milestone> milestones;
    private final Ending ending;
    private final double end;
    private final double swept;

    Trajectory(
            Problem problem, List<Piece> pieces, List<Milestone> milestones, Ending ending, double end, double swept) {
        this.problem = problem;
        this.pieces = pieces;
        this.milestones = List.copyOf(milestones);
        this.ending = ending;
        this.end = end;
        this.swept = swept;
        starts = pieces.stream().mapToDouble(piece -> piece.step().from()).toArray();
    }

    /** Always returns: a path that cannot go on stops early, and {@link #ending} says why. */
    public static Trajectory of(Problem problem) {
        return new Propagation(problem).run();
    }

    public Problem problem() {
        return problem;
    }

    public double end() {
        return end;
    }

    public Ending ending() {
        return ending;
    }

    public List<Milestone> milestones() {
        return milestones;
    }

    public double revolutions() {
        return swept / Angles.TURN;
    }

    public State state(double t) {
        return pieces.get(index(t)).step().at(clamp(t));
    }

    /** Times outside the path give its nearer end. */
    public Sample at(double t) {
        return sample(pieces.get(index(t)), clamp(t));
    }

    /** The limit from earlier times: before a kick given at {@code t}. */
    public Sample justBefore(double t) {
        if (t <= 0) {
            return new Sample(0, problem.start(), problem.elements(), Rtn.ZERO);
        }
        return sample(pieces.get(index(Math.nextDown(t))), clamp(t));
    }

    /** The lowest point: a periapsis, a kick or an end of the path. */
    public Sample closestApproach() {
        DoubleStream kicks =
                problem.forces().stream().mapToDouble(force -> force.interval().from());
        DoubleStream marked = DoubleStream.concat(
                milestones.stream().mapToDouble(Milestone::t), DoubleStream.concat(kicks, DoubleStream.of(0, end)));
        return at(marked.boxed()
                .min(Comparator.comparingDouble(t -> state(t).r()))
                .orElseThrow());
    }

    /**
     * Samples for drawing, between about {@code fewest} and {@code most} of them. They follow the integrator's own steps, which
     * crowd wherever the motion is quick, and each jump of the force has a sample on either side.
     */
    public List<Sample> samples(int fewest, int most) {
        int perStep = max(pieces.size() * 2 < most ? 2 : 1, (fewest + pieces.size() - 1) / pieces.size());
        int stride = (pieces.size() + most - 1) / most;
        List<Sample> samples = new ArrayList<>();
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            double until = k + 1 < starts.length ? starts[k + 1] : end;
            boolean opens =
                    k == 0 || pieces.get(k - 1).arc().from() != piece.arc().from();
            boolean closes = k + 1 == starts.length
                    || pieces.get(k + 1).arc().from() != piece.arc().from();
            if (opens || k % stride == 0) {
                // A long step far from the body still needs points enough for a smooth curve against time.
                int count = until > starts[k] ? max(perStep, (int) ceil((until - starts[k]) / end * fewest / 3)) : 1;
                for (int j = 0; j < count; j++) {
                    samples.add(sample(piece, starts[k] + (until - starts[k]) * j / count));
                }
            }
            if (closes) {
                samples.add(sample(piece, until));
            }
        }
        return samples;
    }

    /** The perturbing potential V at a point of the path, from the forces that have one. */
    public double potential(Vector3D position) {
        return Lagrange.potential(problem, position);
    }

    private Sample sample(Piece piece, double t) {
        State state = piece.step().at(t);
        Rtn force = piece.arc().forces().isEmpty()
                ? Rtn.ZERO
                : piece.arc().acceleration(problem.primary(), state, Frame.of(state));
        return new Sample(t, state, Elements.of(problem.primary().mu(), state, piece.shape()), force);
    }

    private double clamp(double t) {
        return max(0, min(end, t));
    }

    private int index(double t) {
        int found = Arrays.binarySearch(starts, clamp(t));
        return found >= 0 ? found : max(0, -found - 2);
    }
}
