package osculant.ephemeris;

import static java.lang.Math.floor;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A slow motion as one cubic for each day, which joins the next. The last one is kept, and a race only costs making it twice. */
final class DailyCubic {
    private static final double DAY = 86_400;

    private final DoubleFunction<Vector3D> exact;
    private Piece last = new Piece(Double.NaN, new double[0]);

    /** Newton's form through the start of the day, each third of it and its end: four terms, each for x, y and z. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Piece(double from, double[] terms) {}

    DailyCubic(DoubleFunction<Vector3D> exact) {
        this.exact = exact;
    }

    Vector3D at(double t) {
        Piece piece = last;
        if (!(t >= piece.from && t < piece.from + DAY)) {
            piece = piece(DAY * floor(t / DAY));
            last = piece;
        }
        double[] c = piece.terms;
        double first = (t - piece.from) * (3 / DAY);
        double second = first * (first - 1);
        double third = second * (first - 2);
        return new Vector3D(
                c[0] + (first * c[3] + second * c[6] + third * c[9]),
                c[1] + (first * c[4] + second * c[7] + third * c[10]),
                c[2] + (first * c[5] + second * c[8] + third * c[11]));
    }

    private Piece piece(double from) {
        double[] terms = new double[12];
        for (int node = 0; node < 4; node++) {
            System.arraycopy(exact.apply(from + node * DAY / 3).toArray(), 0, terms, 3 * node, 3);
        }
        // Divided differences, in place.
        for (int order = 1; order < 4; order++) {
            for (int k = terms.length - 1; k >= 3 * order; k--) {
                terms[k] = (terms[k] - terms[k - 3]) / order;
            }
        }
        return new Piece(from, terms);
    }
}
