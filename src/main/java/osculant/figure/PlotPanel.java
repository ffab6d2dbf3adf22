package osculant.figure;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import osculant.dynamics.theory.Revolutions;
import osculant.scenario.Unit;
import osculant.text.Numbers;

/**
 * One plot in its place on a {@link Sheet}.
 *
 * @param cell all of its room, with the heading and the labels
 * @param area where its curves are drawn
 * @param lowest whether it ends a column, and so has the labels of the horizontal axis
 */
record PlotPanel(Chart chart, ValueAxis scale, Abscissa abscissa, Look look, Rect cell, Rect area, boolean lowest) {
    private static final double READING_EMS = 6.5;

    /** In letters, so that a formula such as dℓ/dt − n is never cut. */
    private static final int LONGEST_UNCUT = 12;

    double timeAt(double x) {
        double share = (x - area.x()) / area.width();
        return abscissa.toTime().applyAsDouble(abscissa.low() + (abscissa.high() - abscissa.low()) * share);
    }

    /** A line for the time, then one for each curve. */
    List<String> readings(double t) {
        String when = abscissa.symbol() + " = "
                + abscissa.unit().show(abscissa.ofTime().applyAsDouble(t), 3);
        Stream<String> values = chart.series().stream()
                .map(curve -> (curve.name().isEmpty() ? chart.title() : curve.name()) + "  " + scale.show(curve.at(t)));
        return Stream.concat(Stream.of(when), values).toList();
    }

    void paint(Pen pen) {
        pen.fill(area, look.color(Ink.BACKGROUND));
        abscissa.burn().ifPresent(burn -> {
            double from = within(burn.from());
            double until = within(burn.until());
            pen.fill(
                    new Rect(min(from, until), area.y(), abs(until - from), area.height()),
                    look.color(Ink.ACCENT, 0.16));
        });
        ordinates(pen);
        abscissas(pen);
        for (Chart.Series curve : chart.series()) {
            double[] times = curve.bandTimes();
            Polyline line = times == null ? new Polyline(curve.xs().length) : band(pen, curve, times);
            for (int k = 0; times == null && k < curve.xs().length; k++) {
                line.add(x(curve.xs()[k]), y(curve.ys()[k]));
            }
            line.clipped(area.grown(0.01)).forEach(piece -> look.stroke(pen, piece, curve.stroke()));
        }
        pen.text(heading(), cell.x() + look.small() / 2, baseline(), look.em(), true, look.color(Ink.TEXT));
    }

    /** The title, less the last words of one that would leave no room for a reading. */
    private String heading() {
        String title = chart.title();
        double room = cell.width() - READING_EMS * look.em();
        for (int cut = title.lastIndexOf(' ');
                cut > 0 && chart.title().length() > LONGEST_UNCUT && TextMetrics.width(title, look.em(), true) > room;
                cut = title.lastIndexOf(' ')) {
            title = title.substring(0, cut) + "…";
        }
        return title;
    }
    /** Tints the range of each revolution, and returns the line of their means. */
    private Polyline band(Pen pen, Chart.Series curve, double[] times) {
        int count = times.length / Revolutions.POINTS;
        Polyline means = new Polyline();
        double[] outline = new double[4 * count];
        for (int k = 0; k < count; k++) {
            int first = k * Revolutions.POINTS;
            Range range = Range.of(curve.ys(), first, first + Revolutions.POINTS);
            double x = x(Revolutions.mean(times, curve.xs(), first));
            means.add(x, y(Revolutions.mean(times, curve.ys(), first)));
            int back = outline.length - 2 * k - 2;
            outline[2 * k] = max(area.x(), min(area.right(), x));
            outline[back] = outline[2 * k];
            outline[2 * k + 1] =
                    range.isEmpty() ? area.bottom() : max(area.y(), min(area.bottom(), y(range.greatest())));
            outline[back + 1] = range.isEmpty() ? area.bottom() : max(area.y(), min(area.bottom(), y(range.least())));
        }
        pen.fill(
                Polyline.of(outline),
                look.color(curve.stroke().ink(), 0.2 * curve.stroke().opacity()));
        return means;
    }

    /** To three digits, and where those hide its change, with the change since the plot's start. */
    String reading(double value) {
        if (!scale.changeIsHidden() || !Double.isFinite(value)) {
            return scale.show(value);
        }
        return scale.show(value) + " ("
                + scale.showChange(value - chart.first(), chart.unit().apply(chart.spread())) + ")";
    }

    private String reading(Chart.Series curve, double t) {
        List<Double> jump = curve.jumpAt(t);
        return jump.isEmpty() ? reading(curve.at(t)) : scale.show(jump.get(0)) + " → " + scale.show(jump.get(1));
    }

    void paintCursor(Pen pen, double t) {
        double x = x(abscissa.ofTime().applyAsDouble(t));
        boolean inSight = abs(x - within(t)) < 1;
        if (inSight) {
            pen.fill(
                    new Rect(x - 0.6 * look.lineScale(), area.y(), 1.2 * look.lineScale(), area.height()),
                    look.color(Ink.ACCENT));
        }
        note(pen);
        List<Chart.Series> live = chart.series().stream()
                .filter(curve -> curve.live() && curve.xs().length > 0)
                .toList();
        List<String> texts = live.stream()
                .map(curve -> live.size() > 1 ? scale.showBare(curve.at(t)) : reading(curve, t))
                .toList();
        double room = cell.right() - captionStart() - (live.size() > 1 ? width(scale.caption()) : 0) - look.small();
        double needed = texts.stream()
                .mapToDouble(text -> TextMetrics.width(text, look.em(), true) + 0.6 * look.em())
                .sum();
        double size = look.em() * max(0.6, min(1, (room + 0.6 * look.em()) / needed));
        double right = area.right();
        for (int k = live.size() - 1; k >= 0; k--) {
            double value = live.get(k).at(t);
            int color = look.color(live.get(k).stroke().ink());
            if (inSight && area.contains(within(t), y(value))) {
                pen.disc(x, y(value), 3.2 * look.lineScale(), color);
            }
            right -= TextMetrics.width(texts.get(k), size, true);
            pen.text(texts.get(k), right, baseline(), size, true, color);
            right -= 0.6 * size;
        }
        if (right + 0.3 * size > captionStart() + width(scale.caption())) {
            paintCaption(pen);
        }
    }

    /** The unit of the ticks. A reading names its own, and may take its room. */
    void paintCaption(Pen pen) {
        label(pen, scale.caption(), captionStart(), baseline());
    }

    /** The button that puts it on stage, which shows under the pointer. */
    Rect stageButton() {
        double side = 1.5 * look.em();
        return new Rect(area.right() - side - 2, area.y() + (area.height() - side) / 2, side, side);
    }

    void paintStageButton(Pen pen) {
        Rect box = stageButton();
        Rect mark = box.grown(-0.25 * box.width());
        double barb = 0.45 * mark.width();
        pen.fill(box, look.color(Ink.RAISED));
        Stroke stroke = Stroke.solid(Ink.TEXT, 1.3);
        look.stroke(pen, Polyline.of(mark.x(), mark.bottom(), mark.right(), mark.y()), stroke);
        look.stroke(
                pen,
                Polyline.of(mark.right() - barb, mark.y(), mark.right(), mark.y(), mark.right(), mark.y() + barb),
                stroke);
        look.stroke(
                pen,
                Polyline.of(mark.x() + barb, mark.bottom(), mark.x(), mark.bottom(), mark.x(), mark.bottom() - barb),
                stroke);
    }

    /** Over the cursor, and along whichever edge is farther from the zero line. */
    void note(Pen pen) {
        if (chart.note().isEmpty()) {
            return;
        }
        double size = look.small();
        double zero = scale.share(0);
        double top = zero > 0.55 && zero <= 1 ? area.bottom() - 1.35 * size : area.y();
        List<String> lines = TextMetrics.wrapped(chart.note(), size, area.width() - 6, 2);
        double y = top == area.y() ? top : top - 1.35 * size * (lines.size() - 1);
        for (String line : lines) {
            double width = width(line) + 6;
            pen.fill(new Rect(area.right() - width, y, width, 1.35 * size), look.color(Ink.BACKGROUND, 0.85));
            pen.text(line, area.right() - width + 3, y + size, size, false, look.color(Ink.WARNING));
            y += 1.35 * size;
        }
    }

    private void ordinates(Pen pen) {
        double size = look.small();
        double lastLabel = Double.POSITIVE_INFINITY;
        for (double tick : scale.ticks()) {
            double y = area.bottom() - area.height() * scale.tickShare(tick);
            pen.fill(
                    new Rect(area.x(), floor(y), area.width(), 1),
                    scale.isZero(tick) ? look.color(Ink.MUTED, 0.8) : look.color(Ink.BORDER, 0.5));
            double baseline = max(area.y() + 0.7 * size, min(area.bottom() + 0.1 * size, y + 0.36 * size));
            if (lastLabel - baseline >= 0.95 * size) {
                label(pen, scale.label(tick), area.x() - 0.35 * size - width(scale.label(tick)), baseline);
                lastLabel = baseline;
            }
        }
    }

    private void abscissas(Pen pen) {
        double size = look.small();
        Unit unit = abscissa.unit();
        double step = abscissaStep();
        String name = abscissa.symbol() + ", " + unit.symbol();
        double baseline = area.bottom() + 1.3 * size;
        double free = cell.x() + size / 2 + width(name);
        if (lowest) {
            label(pen, name, cell.x() + size / 2, baseline);
        }
        for (double tick : ValueAxis.ticks(abscissa.low() / unit.size(), abscissa.high() / unit.size(), step)) {
            double x = x(tick * unit.size());
            pen.fill(new Rect(floor(x), area.y(), 1, area.height()), look.color(Ink.BORDER, 0.35));
            String text = ValueAxis.label(tick, step);
            double left = min(x - width(text) / 2, cell.right() - width(text) - 1);
            if (lowest && left > free + 0.3 * size) {
                label(pen, text, left, baseline);
                free = left + width(text);
            }
        }
    }

    /** A round number, which for degrees is a round part of a turn. */
    private double abscissaStep() {
        Unit unit = abscissa.unit();
        double rough = (abscissa.high() - abscissa.low()) / unit.size() / max(2, area.width() / (3.8 * look.small()));
        if (rough <= 10 || !unit.equals(Unit.DEGREE)) {
            return Numbers.roundUp(rough);
        }
        return DoubleStream.of(15, 30, 45, 90, 180)
                .filter(round -> round >= rough)
                .findFirst()
                .orElse(360 * Numbers.roundUp(max(1, rough / 360)));
    }

    private void label(Pen pen, String text, double x, double y) {
        pen.text(text, x, y, look.small(), false, look.color(Ink.MUTED));
    }

    private double width(String label) {
        return TextMetrics.width(label, look.small(), false);
    }

    private double captionStart() {
        return cell.x() + look.small() / 2 + TextMetrics.width(heading() + "  ", look.em(), true);
    }

    private double baseline() {
        return area.y() - 0.33 * look.em();
    }

    /** Where a time falls, or the edge that it lies beyond. */
    double within(double t) {
        return max(area.x(), min(area.right(), x(abscissa.ofTime().applyAsDouble(t))));
    }

    private double x(double value) {
        return area.x() + area.width() * (value - abscissa.low()) / (abscissa.high() - abscissa.low());
    }

    double y(double value) {
        return area.bottom() - area.height() * scale.share(value);
    }
}
