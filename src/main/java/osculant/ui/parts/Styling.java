package osculant.ui.parts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.apiguardian.api.API;
import osculant.figure.Ink;
import osculant.figure.Look;
import osculant.text.Assets;

/** Styles a scene: AtlantaFX's theme, the program's own sheet, and the palette as looked-up colours over both. */
public final class Styling {
    private static final String REGULAR = load("fonts/Inter-Regular.otf");
    private static final String BOLD = load("fonts/Inter-SemiBold.otf");

    private Styling() {}

    /** Loads the fonts and the theme, which the first scene to be styled would otherwise wait for. */
    @API(status = INTERNAL)
    public static void prepare() {
        String theme = Assets.url("styles/primer.bss").toExternalForm();
        if (!theme.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
    }

    public static void apply(Scene scene, Look look) {
        prepare();
        String colors = Arrays.stream(Ink.values())
                .map(ink -> "-ink-" + ink.name().toLowerCase(Locale.ROOT) + ": "
                        + look.theme().hex(ink) + ";")
                .collect(Collectors.joining());
        String sheet = ".root {" + colors + "-fx-font-size: " + look.em() + "px;} .ikonli-font-icon {-fx-icon-size: "
                + Math.round(1.2 * look.em()) + "px;}" + ".tooltip {-fx-font-size: " + look.em() + "px;}";
        scene.setFill(CanvasPen.color(look.color(Ink.PANEL)));
        scene.getStylesheets()
                .setAll(
                        Assets.url("styles/osculant.bss").toExternalForm(),
                        "data:text/css;base64,"
                                + Base64.getEncoder().encodeToString(sheet.getBytes(StandardCharsets.UTF_8)));
    }

    static Font font(double size, boolean bold) {
        return new Font(bold ? BOLD : REGULAR, size);
    }

    private static String load(String path) {
        try (InputStream in = Assets.url(path).openStream()) {
            // Loading goes through a temporary file; where none can be made, the system's font stands in.
            return Objects.requireNonNullElseGet(Font.loadFont(in, 12), Font::getDefault)
                    .getName();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
