package osculant.ui.parts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.scene.Scene;
import org.apiguardian.api.API;
import osculant.figure.Ink;
import osculant.figure.Look;
import osculant.text.Assets;

/** Styles a scene: AtlantaFX's theme, the program's own sheet, and the palette as looked-up colours over both. */
public final class Styling {
    private Styling() {}

    /** Any thread may, once JavaFX has started. */
    @API(status = INTERNAL)
    public static void loadFonts() {
        Fonts.of(1, false);
    }

    /** Sets the part of the theme that the first frames need, unless there is one already. JavaFX would otherwise load its own. */
    @API(status = INTERNAL)
    public static void prepareFirstFrames() {
        if (Application.getUserAgentStylesheet() == null) {
            Application.setUserAgentStylesheet(
                    Assets.url("styles/primer-first.bss").toExternalForm());
        }
    }

    /** Sets the whole theme. */
    @API(status = INTERNAL)
    public static void prepare() {
        String theme = Assets.url("styles/primer.bss").toExternalForm();
        if (!theme.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
    }

    public static void apply(Scene scene, Look look) {
        prepare();
        applyOverTheme(scene, look);
    }

    @API(status = INTERNAL)
    public static void applyOverTheme(Scene scene, Look look) {
        loadFonts();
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
}
