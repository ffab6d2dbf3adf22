package osculant.scenario;

import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import osculant.dynamics.Element;
import osculant.text.Named;

/** The {@code [view]} table of a scenario file or a lesson's step. */
public final class ViewFormat {
    private ViewFormat() {}

    /** Whatever the table leaves out stays as it is in {@code base}. */
    public static View read(Section table, View base) {
        table.allow(
                "azimuth",
                "elevation",
                "reach",
                "target",
                "follow",
                "layers",
                "magnify",
                "time",
                "from_now",
                "plots",
                "by_anomaly",
                "with_q",
                "printed",
                "enlarged");
        Plots was = base.plots();
        Element enlarged = was.enlarged();
        if (table.has("enlarged")) {
            enlarged = table.text("enlarged").isEmpty()
                    ? null
                    : table.choice("enlarged", Element.KEPLERIAN.toArray(Element[]::new));
        }
        Plots plots = new Plots(
                table.choice("plots", PlotKind.values(), was.kind()),
                table.flag("by_anomaly", was.byAnomaly()),
                table.flag("with_q", was.withQ()),
                table.flag("printed", was.printed()),
                enlarged);
        Set<Layer> layers = table.has("layers")
                ? Set.copyOf(table.list("layers", id -> Named.parse(id, Layer.values())))
                : base.layers();
        boolean hasCamera = Stream.of("azimuth", "elevation", "reach", "target").anyMatch(table::has);
        return new View(
                hasCamera ? camera(table) : base.camera(),
                table.flag("follow", base.follow()),
                layers,
                plots,
                table.quantity("magnify", Measure.MAGNIFICATION, base.magnify()),
                table.quantity("time", Measure.INSTANT, base.time()),
                table.flag("from_now", base.fromNow()));
    }

    private static Camera camera(Section table) {
        Vector3D target = table.has("target") ? table.vector("target", Measure.COORDINATE) : Vector3D.ZERO;
        return new Camera(0, 0, table.quantity("reach", Measure.DISTANCE, 0), target)
                .turned(table.quantity("azimuth", Measure.ANGLE), table.quantity("elevation", Measure.ANGLE));
    }

    static void write(TomlText toml, View view) {
        Camera camera = view.camera();
        if (camera != null) {
            toml.quantity("azimuth", camera.azimuth(), Dimension.ANGLE)
                    .quantity("elevation", camera.elevation(), Dimension.ANGLE);
            if (camera.reach() > 0) {
                toml.quantity("reach", camera.reach(), Dimension.LENGTH)
                        .vector("target", camera.target(), Dimension.LENGTH);
            }
        }
        Plots plots = view.plots();
        toml.raw("follow", view.follow())
                .list("layers", view.layers().stream().sorted().map(Layer::id))
                .raw("magnify", view.magnify())
                .quantity("time", view.time(), Dimension.TIME)
                .raw("from_now", view.fromNow())
                .text("plots", plots.kind().id())
                .raw("by_anomaly", plots.byAnomaly())
                .raw("with_q", plots.withQ())
                .raw("printed", plots.printed());
        Element enlarged = plots.enlarged();
        if (enlarged != null) {
            toml.text("enlarged", enlarged.id());
        }
    }
}
