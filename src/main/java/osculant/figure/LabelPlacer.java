package osculant.figure;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds each label a free place beside what it names. One that has none is left out, so labels never collide. */
final class LabelPlacer {
    /** Turns away from the preferred side, in the order that they are tried. */
    private static final double[] TURNS = {0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, PI};

    /** A label that would like to sit on the {@code side} (an angle on screen) of a point. */
    record Wish(String text, double x, double y, double side, int color, double size) {}

    private final Rect bounds;
    private final List<Rect> taken;

    LabelPlacer(Rect bounds, List<Rect> obstacles) {
        this.bounds = bounds;
        taken = new ArrayList<>(obstacles);
    }

    Optional<Figure.Caption> place(Wish wish) {
        if (!bounds.contains(wish.x(), wish.y())) {
            return Optional.empty();
        }
        double width = Lettering.width(wish.text(), wish.size(), true) + 4;
        double height = 1.2 * wish.size();
        for (double gap = 0.6 * wish.size(); gap < 3 * wish.size(); gap += wish.size()) {
            for (double turn : TURNS) {
                double dx = cos(wish.side() + turn);
                double dy = sin(wish.side() + turn);
                double edge = 1 / max(abs(dx), abs(dy));
                Rect box = new Rect(
                        wish.x() + dx * (gap + edge * width / 2) - width / 2,
                        wish.y() + dy * (gap + edge * height / 2) - height / 2,
                        width,
                        height);
                if (bounds.contains(box.x(), box.y())
                        && bounds.contains(box.right(), box.bottom())
                        && taken.stream().noneMatch(box::overlaps)) {
                    taken.add(box);
                    return Optional.of(new Figure.Caption(wish.text(), box, wish.size(), wish.color()));
                }
            }
        }
        return Optional.empty();
    }
}
