package osculant.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import osculant.text.BadInput;

/** Reads a number and its unit as people type them, and refuses what could be read in two ways. */
final class Quantities {
    private static final int LONGEST = 100;
    private static final Pattern PARTS =
            Pattern.compile("([+-]?) ?([.,]?\\d(?:[\\d.,_]| (?=\\d{3}(?!\\d)))*)(?:[eE]([+-]?\\d{1,4}))?\\s*(.*)");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern UNGROUPED = Pattern.compile("\\d*[.,]?\\d*");

    private Quantities() {}

    /**
     * The value in the program's units.
     *
     * @param assumed the unit of a bare number, or null if one must be given
     * @param pointIsDecimal false where "6.910" may be somebody's way of writing thousands
     */
    static double parse(String typed, Dimension dimension, @Nullable Unit assumed, boolean pointIsDecimal) {
        String text =
                typed.replaceAll("[−–‐‑]", "-").replaceAll("[\\h\\v]+", " ").strip();
        Matcher parts = PARTS.matcher(text.length() > LONGEST ? "" : text);
        if (!parts.matches()) {
            throw new BadInput("bad.quantity", dimension.label());
        }
        String exponent = parts.group(3);
        String digits = digits(parts.group(2), pointIsDecimal, exponent != null, dimension);
        double number = Double.parseDouble(parts.group(1) + digits + (exponent == null ? "" : "e" + exponent));
        String unit = parts.group(4);
        if (unit.isEmpty() && (assumed != null || number == 0)) {
            return assumed == null ? 0 : number * assumed.size();
        }
        return number
                * UnitParser.size(unit, dimension).orElseThrow(() -> new BadInput("bad.quantity", dimension.label()));
    }

    private static String digits(String written, boolean pointIsDecimal, boolean hasExponent, Dimension dimension) {
        boolean doubtful = !hasExponent && THOUSANDS_OR_DECIMAL.matcher(written).matches();
        if (doubtful && (written.contains(",") || !pointIsDecimal)) {
            throw new BadInput("bad.ambiguous", written, written.replaceAll("[.,]", ""), written + "0");
        }
        String joined = written.replaceAll("[ _]", "");
        if (UNGROUPED.matcher(joined).matches()) {
            return joined.replace(',', '.');
        }
        if (COMMA_GROUPED.matcher(joined).matches()) {
            return joined.replace(",", "");
        }
        if (POINT_GROUPED.matcher(joined).matches()) {
            return joined.replace(".", "").replace(',', '.');
        }
        throw new BadInput("bad.quantity", dimension.label());
    }
}
