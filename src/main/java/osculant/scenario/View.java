package osculant.scenario;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario is being looked at. None of it changes the path.
 *
 * @param camera null to have a good one chosen
 * @param follow whether the body stays in the middle of the view
 * @param magnify the factor on the path's departure from the unperturbed one
 * @param time the cursor, s
 * @param fromNow whether the sliders change only the future, and not a whole burn
 */
public record View(
        @Nullable Camera camera,
        boolean follow,
        Set<Layer> layers,
        Plots plots,
        double magnify,
        double time,
        boolean fromNow) {
    public static final View USUAL = new View(
            null,
            false,
            EnumSet.of(Layer.PATH, Layer.GHOST, Layer.CONIC, Layer.PERIAPSIS, Layer.FORCE, Layer.PLANE, Layer.TRACK),
            Plots.USUAL,
            1,
            0,
            false);

    public View {
        layers = Set.copyOf(layers);
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    public View withCamera(@Nullable Camera changed) {
        return new View(changed, follow, layers, plots, magnify, time, fromNow);
    }

    public View following(boolean changed) {
        return new View(camera, changed, layers, plots, magnify, time, fromNow);
    }

    public View withLayer(Layer layer, boolean shown) {
        Set<Layer> changed = Arrays.stream(Layer.values())
                .filter(each -> each == layer ? shown : shows(each))
                .collect(Collectors.toSet());
        return new View(camera, follow, changed, plots, magnify, time, fromNow);
    }

    public View withPlots(Plots changed) {
        return new View(camera, follow, layers, changed, magnify, time, fromNow);
    }

    public View magnified(double changed) {
        return new View(camera, follow, layers, plots, changed, time, fromNow);
    }

    public View at(double changed) {
        return new View(camera, follow, layers, plots, magnify, changed, fromNow);
    }

    public View actingFromNow(boolean changed) {
        return new View(camera, follow, layers, plots, magnify, time, changed);
    }
}
