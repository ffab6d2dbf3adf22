package osculant.figure;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import osculant.scenario.Unit;
import osculant.text.Numbers;

/** Some plots laid out on a surface, one above the other, with one horizontal axis and one cursor. */
public final class Sheet {
    private static final double LOWEST_EMS = 7;
    private static final double NARROWEST_EMS = 17;

    private record Panel(Chart chart, Scale scale, Rect cell, Rect area, boolean labelsAbscissa) {}

    private final Abscissa abscissa;
    private final Look look;
    private final Rect bounds;
    private final Legend legend;
    private final List<Panel> panels = new ArrayList<>();

    public Sheet(List<Chart> charts, Abscissa abscissa, Look look, Rect bounds) {
        this.abscissa = abscissa;
        this.look = look;
        this.bounds = bounds;
        List<Legend.Entry> entries = charts.stream()
                .flatMap(chart -> chart.series().stream())
                .filter(curve -> !curve.name().isEmpty())
                .map(curve -> new Legend.Entry(curve.name(), curve.stroke().faded(1)))
                .distinct()
                .toList();
        legend = new Legend(entries);
        double small = look.small();
        double top = bounds.y() + legend.height(look, bounds.width() - small);
        double room = bounds.bottom() - top - 1.7 * small;
        // Large type on a low screen leaves six plots no height, so they go in two columns where there is the width.
        int columns = charts.size() == 6
                        && room / 6 < LOWEST_EMS * look.em()
                        && bounds.width() > 2 * NARROWEST_EMS * look.em()
                ? 2
                : 1;
        int rows = charts.size() / columns;
        double height = room / rows;
        double width = bounds.width() / columns;
        double heading = 1.55 * look.em();
        List<Scale> scales = charts.stream()
                .map(chart -> new Scale(chart, (int) max(2, min(8, (height - heading) / (1.7 * small)))))
                .toList();
        double widest = scales.stream()
                .flatMapToDouble(scale ->
                        Arrays.stream(scale.ticks()).map(tick -> Lettering.width(scale.label(tick), small, false)))
                .max()
                .orElse(0);
        double margin = max(3.2 * small, widest) + 0.7 * small;
        for (int k = 0; k < charts.size(); k++) {
            int column = k / rows;
            Rect cell = new Rect(bounds.x() + column * width, top + (k % rows) * height, width, height);
            Rect area = new Rect(
                    Math.rint(cell.x() + margin),
                    Math.rint(cell.y() + heading),
                    max(1, Math.rint(width - margin - 0.8 * small)),
                    max(1, Math.rint(height - heading - 2)));
            panels.add(new Panel(charts.get(k), scales.get(k), cell, area, k % rows == rows - 1));
        }
    }

    /** The plot under a point, heading included, or −1. */
    public int indexAt(double x, double y) {
        return IntStream.range(0, panels.size())
                .filter(k -> panels.get(k).cell().contains(x, y))
                .findFirst()
                .orElse(-1);
    }

    /** Where a plot's curves are drawn. */
    public Rect area(int index) {
        return panels.get(index).area();
    }

    public double timeAt(int index, double x) {
        Rect area = area(index);
        return abscissa.toTime()
                .applyAsDouble(abscissa.low() + (abscissa.high() - abscissa.low()) * (x - area.x()) / area.width());
    }

    /** All that does not move with the cursor. */
    public void paint(Pen pen) {
        legend.paint(pen, look, bounds.x() + look.small() / 2, bounds.y(), bounds.width() - look.small());
        for (Panel panel : panels) {
            pen.fill(panel.area(), look.color(Ink.BACKGROUND));
            abscissa.burn().ifPresent(burn -> {
                double from = within(panel, burn.from());
                double until = within(panel, burn.until());
                pen.fill(
                        new Rect(
                                min(from, until),
                                panel.area().y(),
                                abs(until - from),
                                panel.area().height()),
                        look.color(Ink.ACCENT, 0.16));
            });
            ordinates(pen, panel);
            abscissas(pen, panel);
            for (Chart.Series curve : panel.chart().series()) {
                Polyline line = new Polyline();
                for (int k = 0; k < curve.xs().length; k++) {
                    line.add(x(panel, curve.xs()[k]), y(panel, curve.ys()[k]));
                }
                line.clipped(panel.area().grown(0.01)).forEach(piece -> look.stroke(pen, piece, curve.stroke()));
            }
            heading(pen, panel);
        }
    }

    /** The cursor, its dots and the live values. The heading of the {@code chosen} plot, if any, is marked. */
    public void paintCursor(Pen pen, double t, int chosen) {

        for (Panel panel : panels) {
            Rect area = panel.area();
            double x = within(panel, t);
            pen.fill(
                    new Rect(x - 0.6 * look.lineScale(), area.y(), 1.2 * look.lineScale(), area.height()).outline(),
                    look.color(Ink.ACCENT));
            note(pen, panel);
            List<Chart.Series> live =
                    panel.chart().series().stream().filter(Chart.Series::live).toList();
            double right = area.right();
            for (int k = live.size() - 1; k >= 0; k--) {
                double value = live.get(k).at(t);
                int color = look.color(live.get(k).stroke().ink());
                if (area.contains(x, y(panel, value))) {
                    pen.disc(x, y(panel, value), 3.2 * look.lineScale(), color);
                }
                String text = live.size() > 1
                        ? panel.scale().showBare(value)
                        : panel.scale().show(value);
                double size = live.size() > 1 ? look.small() : look.em();
                right -= Lettering.width(text, size, true);
                if (right > titleEnd(panel)) {
                    pen.text(text, right, baseline(panel), size, true, color);
                }
                right -= 0.6 * size;
            }
        }
        if (chosen >= 0 && chosen < panels.size()) {
            look.stroke(pen, area(chosen).outline(), Stroke.solid(Ink.ACCENT, 1.2));
        }
    }

    /** A box with every curve's value at the time under the pointer. */
    public void paintHover(Pen pen, double x, double y) {
        int index = indexAt(x, y);
        if (index < 0 || !area(index).contains(x, y)) {
            return;
        }
        Panel panel = panels.get(index);
        double t = timeAt(index, x);
        double size = look.small();
        List<Chart.Series> curves = panel.chart().series();
        List<String> lines = new ArrayList<>(List.of(abscissa.symbol() + " = "
                + abscissa.unit().show(abscissa.ofTime().applyAsDouble(t), 3)));
        curves.forEach(
                curve -> lines.add((curve.name().isEmpty() ? panel.chart().title() : curve.name()) + "  "
                        + panel.scale().show(curve.at(t))));
        double width = lines.stream()
                        .mapToDouble(line -> Lettering.width(line, size, false))
                        .max()
                        .orElseThrow()
                + size;
        double height = (1.35 * lines.size() + 0.6) * size;
        Rect box = new Rect(
                max(bounds.x(), x + size + width > bounds.right() ? x - size - width : x + size),
                max(bounds.y(), min(bounds.bottom() - height, y - height / 2)),
                width,
                height);
        look.stroke(pen, Polyline.of(x, panel.area().y(), x, panel.area().bottom()), Stroke.solid(Ink.MUTED, 1));
        pen.fill(box.grown(1), look.color(Ink.BORDER));
        pen.fill(box, look.color(Ink.PANEL));
        for (int k = 0; k < lines.size(); k++) {
            pen.text(
                    lines.get(k),
                    box.x() + size / 2,
                    box.y() + (1.35 * k + 1.3) * size,
                    size,
                    false,
                    look.color(k == 0 ? Ink.MUTED : curves.get(k - 1).stroke().ink()));
        }
    }

    private void heading(Pen pen, Panel panel) {
        double left = panel.cell().x() + look.small() / 2;
        String title = panel.chart().title();
        pen.text(title, left, baseline(panel), look.em(), true, look.color(Ink.TEXT));
        pen.text(
                panel.scale().caption(),
                left + Lettering.width(title + "  ", look.em(), true),
                baseline(panel),
                look.small(),
                false,
                look.color(Ink.MUTED));
    }

    /** Over the cursor, and along whichever edge is farther from the zero line. */
    private void note(Pen pen, Panel panel) {
        if (!panel.chart().note().isEmpty()) {
            Rect area = panel.area();
            double size = look.small();
            double zero = panel.scale().share(0);
            double top = zero > 0.55 && zero <= 1 ? area.bottom() - 1.35 * size : area.y();
            String note = Lettering.fitted(panel.chart().note(), size, false, area.width() - 6);
            double width = Lettering.width(note, size, false) + 6;
            pen.fill(new Rect(area.right() - width, top, width, 1.35 * size), look.color(Ink.BACKGROUND, 0.85));
            pen.text(note, area.right() - width + 3, top + size, size, false, look.color(Ink.WARNING));
        }
    }

    /** Where a time falls on a plot, or the edge that it lies beyond. */
    private double within(Panel panel, double t) {
        return max(
                panel.area().x(),
                min(panel.area().right(), x(panel, abscissa.ofTime().applyAsDouble(t))));
    }

    private double titleEnd(Panel panel) {
        return panel.cell().x()
                + look.small()
                + Lettering.width(panel.chart().title() + "  ", look.em(), true)
                + Lettering.width(panel.scale().caption(), look.small(), false);
    }

    private double baseline(Panel panel) {
        return panel.area().y() - 0.33 * look.em();
    }

    private void ordinates(Pen pen, Panel panel) {
        Rect area = panel.area();
        double size = look.small();
        double lastLabel = Double.POSITIVE_INFINITY;
        for (double tick : panel.scale().ticks()) {
            double y = area.bottom() - area.height() * panel.scale().tickShare(tick);
            pen.fill(
                    new Rect(area.x(), floor(y), area.width(), 1).outline(),
                    panel.scale().isZero(tick) ? look.color(Ink.MUTED, 0.8) : look.color(Ink.BORDER, 0.5));
            double baseline = max(area.y() + 0.7 * size, min(area.bottom() + 0.1 * size, y + 0.36 * size));
            if (lastLabel - baseline >= 0.95 * size) {
                String label = panel.scale().label(tick);
                pen.text(
                        label,
                        area.x() - 0.35 * size - Lettering.width(label, size, false),
                        baseline,
                        size,
                        false,
                        look.color(Ink.MUTED));
                lastLabel = baseline;
            }
        }
    }

    private void abscissas(Pen pen, Panel panel) {
        Rect area = panel.area();
        double size = look.small();
        Unit unit = abscissa.unit();
        double rough = (abscissa.high() - abscissa.low()) / unit.size() / max(2, area.width() / (3.8 * size));
        double step = unit.equals(Unit.DEGREE) && rough > 10
                ? DoubleStream.of(15, 30, 45, 90, 180)
                        .filter(round -> round >= rough)
                        .findFirst()
                        .orElse(360 * Numbers.roundUp(max(1, rough / 360)))
                : Numbers.roundUp(rough);
        String name = abscissa.symbol() + ", " + unit.symbol();
        double free = panel.cell().x() + size / 2 + Lettering.width(name, size, false);
        if (panel.labelsAbscissa()) {
            pen.text(name, panel.cell().x() + size / 2, area.bottom() + 1.3 * size, size, false, look.color(Ink.MUTED));
        }
        for (double tick : Scale.ticks(abscissa.low() / unit.size(), abscissa.high() / unit.size(), step)) {
            double x = x(panel, tick * unit.size());
            pen.fill(new Rect(floor(x), area.y(), 1, area.height()), look.color(Ink.BORDER, 0.35));
            String label = Scale.label(tick, step);
            double width = Lettering.width(label, size, false);
            double left = min(x - width / 2, panel.cell().right() - width - 1);
            if (panel.labelsAbscissa() && left > free + 0.3 * size) {
                pen.text(label, left, area.bottom() + 1.3 * size, size, false, look.color(Ink.MUTED));
                free = left + width;
            }
        }
    }

    private double x(Panel panel, double value) {
        return panel.area().x() + panel.area().width() * (value - abscissa.low()) / (abscissa.high() - abscissa.low());
    }

    private double y(Panel panel, double value) {
        return panel.area().bottom() - panel.area().height() * panel.scale().share(value);
    }
}
