package osculant.figure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import osculant.text.Assets;
import osculant.text.Named;

/** A column of the palette. */
public enum Theme implements Named {
    DARK,
    LIGHT,
    CONTRAST;

    private static final int LINES_ON_WHITE = 3;
    private static final Map<Ink, int[]> PALETTE = readPalette();

    /** Opaque ARGB, fit for text. */
    public int color(Ink ink) {
        return row(ink)[
                switch (this) {
                    case DARK -> 0;
                    case LIGHT -> 1;
                    case CONTRAST -> 2;
                }];
    }

    /** The same, for lines and areas. */
    int lineColor(Ink ink) {
        return this == LIGHT && row(ink).length > LINES_ON_WHITE ? row(ink)[LINES_ON_WHITE] : color(ink);
    }

    public String hex(Ink ink) {
        return "#" + Integer.toHexString(color(ink)).substring(2);
    }

    private static int[] row(Ink ink) {
        return Objects.requireNonNull(PALETTE.get(ink));
    }

    private static Map<Ink, int[]> readPalette() {
        Map<Ink, int[]> palette = new EnumMap<>(Ink.class);
        for (String line : Assets.lines("styles/palette.txt")) {
            String[] cells = line.split(" +", -1);
            palette.put(
                    Ink.valueOf(cells[0].toUpperCase(Locale.ROOT)),
                    Arrays.stream(cells)
                            .skip(1)
                            .mapToInt(hex -> 0xff000000 | Integer.parseInt(hex, 16))
                            .toArray());
        }
        return palette;
    }
}
