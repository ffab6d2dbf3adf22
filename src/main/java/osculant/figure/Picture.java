package osculant.figure;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apiguardian.api.API;
import osculant.figure.mission.ShownLeg;
import osculant.scenario.Dates;
import osculant.scenario.Document;
import osculant.scenario.Layer;
import osculant.scenario.PlotKind;
import osculant.scenario.Story;
import osculant.scenario.View;
import osculant.scenario.stage.Plotted;
import osculant.scenario.stage.Staging;
import osculant.scenario.stage.Subject;
import osculant.text.BadInput;
import osculant.text.Named;

/** What is on stage, the plots or both, at a chosen size in pixels, for a file or the clipboard. Making one checks its size. */
public record Picture(
        Showing showing,
        Part part,
        Theme theme,
        int width,
        int height,
        @API(status = INTERNAL) Ground ground) {
    public static final int LEAST_SIDE = 200;
    public static final int MOST_SIDE = 4096;
    /** A picture is laid out as if its sides' geometric mean were this, so that type keeps its proportion at any size. */
    private static final double NOMINAL_SIDE = 760;

    private static final double PLOTS_SHARE = 0.34;
    private static final int GLOBE_PIXELS = 2_000_000;

    /** What is in it. */
    public enum Part implements Named {
        VIEW,
        PLOTS,
        BOTH
    }

    @API(status = INTERNAL)
    public Picture {
        if (min(width, height) < LEAST_SIDE || max(width, height) > MOST_SIDE) {
            throw new BadInput("export.sizeRange", LEAST_SIDE, MOST_SIDE);
        }
    }

    /** On its theme's own ground. */
    public Picture(Showing showing, Part part, Theme theme, int width, int height) {
        this(showing, part, theme, width, height, Ground.THEME);
    }

    /** With no cursor it shows the whole path, and nothing that belongs to one instant of a perturbed one. */
    @API(status = INTERNAL)
    public Picture finished(Ground chosen, boolean cursor) {
        View view = showing.view().staged(staging -> staging.withCursor(cursor));
        if (!cursor && showing.run().flight() != showing.run().ghost()) {
            view = view.withLayer(Layer.CONIC, false)
                    .withLayer(Layer.PERIAPSIS, false)
                    .withLayer(Layer.DISTANCES, false);
        }
        return new Picture(showing.with(view), part, chosen.inks(theme), width, height, chosen);
    }

    /** From a size such as "1600x900". */
    public static Picture sized(Showing showing, Part part, Theme theme, String size) {
        Matcher sides =
                Pattern.compile("(\\d{1,6})\\h*[xX×*]\\h*(\\d{1,6})(\\h*px)?").matcher(size.strip());
        if (!sides.matches()) {
            throw new BadInput("export.sizeRange", LEAST_SIDE, MOST_SIDE);
        }
        return new Picture(showing, part, theme, Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }

    /** A small picture of the orbit alone, for the gallery. */
    public static Raster thumbnail(Document document, Theme theme, int width, int height, double density) {
        // The gallery waits longest for the paths of many revolutions, which would also bring a full collection.
        Showing showing = Showing.of(
                document,
                scenario -> scenario.span()
                                > Flight.MANY_REVOLUTIONS * scenario.elements().period()
                        ? Run.rough(scenario)
                        : Run.of(scenario));
        View view = showing.view()
                .withLayer(Layer.FORCE, false)
                .withLayer(Layer.CONIC, false)
                .withLayer(Layer.PERIAPSIS, false)
                .withLayer(Layer.PLANETS, false)
                .at(document.scenario().span());
        Look look = new Look(theme, 1, 0.6);
        BitmapPen pen = new BitmapPen((int) (width * density), (int) (height * density), density);
        Rect bounds = new Rect(0, 0, width, height);
        pen.fill(bounds, look.color(Ink.BACKGROUND));
        // It has no labels, and with no room for them it gets no leader lines.
        List<Rect> covered = List.of(bounds);
        ShownLeg leg = showing.mission();
        Figure figure = leg == null
                ? OrbitFigure.inset(showing.with(view), look, width, height, covered)
                : MissionDiagrams.whole(
                        showing.with(view.staged(staging -> staging.withCursor(false))),
                        leg,
                        null,
                        look,
                        bounds,
                        covered);
        new FlatPainter(density, GLOBE_PIXELS).paint(figure, pen);
        return pen.finish();
    }

    public String svg() {
        SvgPen pen = new SvgPen(width, height, showing.run().scenario().title());
        paint(pen, new Look(theme, density(), density()), width, height, new FlatPainter(2, GLOBE_PIXELS));
        return pen.finish();
    }

    public Raster raster() {
        return raster(new FlatPainter(density(), GLOBE_PIXELS));
    }

    public byte[] png() {
        return png(raster());
    }

    Raster raster(FlatPainter painter) {
        BitmapPen pen = new BitmapPen(width, height, density());
        paint(pen, new Look(theme, 1, 1), width / density(), height / density(), painter);
        return pen.finish();
    }

    static byte[] png(Raster raster) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(raster.toImage(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    double density() {
        return sqrt((double) width * height) / NOMINAL_SIDE;
    }

    private void paint(Pen plain, Look look, double across, double down, FlatPainter painter) {
        Pen pen = ground.pen(plain, look);
        boolean onlyPlots = part == Part.PLOTS
                || (part == Part.VIEW && showing.view().staging().subject() == Subject.PLOTS);
        double viewWidth = onlyPlots ? 0 : part == Part.VIEW ? across : (1 - PLOTS_SHARE) * across;
        pen.fill(new Rect(0, 0, across, down).grown(1), look.color(Ink.BACKGROUND));
        if (viewWidth > 0) {
            paintStage(pen, look, new Rect(0, 0, viewWidth, down), painter);
        }
        if (viewWidth < across) {
            paintPlots(pen, look, new Rect(viewWidth, 0, across - viewWidth, down));
        }
    }

    /** Of a tab's page only an equation is a picture. The 3D view stands in for the others. */
    private void paintStage(Pen pen, Look look, Rect bounds, FlatPainter painter) {
        Staging staging = showing.view().staging();
        double em = look.em();
        if (staging.subject().isDiagram()) {
            Diagrams.paint(staging.subject(), showing, staging.diagram(), look, bounds, pen, painter);
        } else if (staging.subject() == Subject.EQUATION) {
            EquationFigure.paint(pen, showing, look, bounds);
        } else {
            Figure figure = OrbitFigure.of(
                    showing, look, bounds.width(), bounds.height(), List.of(new Rect(0, 0, bounds.width(), 3.6 * em)));
            painter.paint(figure.clippedTo(bounds), pen);
            FlatPainter.letter(figure, pen);
        }
        pen.text(
                TextMetrics.fitted(showing.run().scenario().title(), 1.2 * em, true, bounds.width() - 2 * em),
                em,
                1.8 * em,
                1.2 * em,
                true,
                look.color(Ink.TEXT));
        ShownLeg leg = showing.mission();
        if (staging.cursor()
                && (!staging.subject().isDiagram() || staging.subject().isOfMission())) {
            String when = leg == null
                    ? "t = " + Story.time(showing.time())
                    : Dates.show(leg.flown().date(showing.time()), false);
            String conic = (leg == null ? "" : leg.flown().centre().label() + ": ")
                    + Narration.conic(showing.sample().elements());
            pen.text(when + "     " + conic, em, 3.2 * em, em, false, look.color(Ink.MUTED));
        }
    }

    private void paintPlots(Pen pen, Look look, Rect bounds) {
        pen.fill(bounds, look.color(Ink.PANEL));
        double small = look.small();
        View view = showing.view();
        List<Plotted> plotted = (view.plotted().isEmpty() ? Plotted.USUAL : view.plotted())
                .stream().sorted().toList();
        boolean signNote = ElementCharts.needsSignNote(showing.run(), plotted);
        if (signNote) {
            pen.text(
                    ElementCharts.signNote(),
                    bounds.x() + small,
                    bounds.bottom() - 0.6 * small,
                    small,
                    false,
                    look.color(Ink.MUTED));
        }
        Rect room = new Rect(bounds.x(), 0, bounds.width(), bounds.height() - (signNote ? 1.3 * small : 0))
                .grown(-small / 2);
        Abscissa axis = ElementCharts.abscissa(showing).zoomed(view.staging().zoom());
        // The notes on an idle plot tell the user what to do in the window.
        boolean idle =
                view.plots().kind() == PlotKind.RATES && showing.run().peakForce() == 0 && !showing.plotsMission();
        List<Chart> charts = ElementCharts.of(showing, plotted).stream()
                .map(chart -> idle ? chart.noting("") : chart)
                .map(chart -> view.staging().zoom() == null ? chart : chart.within(axis))
                .toList();
        Sheet sheet = new Sheet(charts, axis, look, room);
        sheet.paint(pen);
        if (view.staging().cursor()) {
            sheet.paintCursor(pen, showing.plotsMission() ? showing.wholeTime() : showing.time(), -1);
        } else {
            sheet.paintWithoutCursor(pen);
        }
    }
}
