package osculant.figure;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import osculant.text.Assets;
import osculant.text.Named;

/** A column of the palette. */
public enum Theme implements Named {
    DARK,
    LIGHT,
    CONTRAST;

    private static final Map<Theme, Map<Ink, Integer>> PALETTE = readPalette();

    /** Opaque ARGB. */
    public int color(Ink ink) {
        return Objects.requireNonNull(Objects.requireNonNull(PALETTE.get(this)).get(ink));
    }

    public String hex(Ink ink) {
        return "#" + Integer.toHexString(color(ink)).substring(2);
    }

    private static Map<Theme, Map<Ink, Integer>> readPalette() {
        Map<Theme, Map<Ink, Integer>> palette = new EnumMap<>(Theme.class);
        for (String line : Assets.lines("styles/palette.txt")) {
            StringTokenizer cells = new StringTokenizer(line);
            Ink ink = Ink.valueOf(cells.nextToken().toUpperCase(Locale.ROOT));
            for (Theme theme : values()) {
                palette.computeIfAbsent(theme, unused -> new EnumMap<>(Ink.class))
                        .put(ink, 0xff000000 | Integer.parseInt(cells.nextToken(), 16));
            }
        }
        return palette;
    }
}
