package osculant.importer.reading;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import osculant.text.BadInput;
import osculant.text.Texts;

/** A text line by line, whatever its line ends, with no-break spaces made plain. Unlike BufferedReader it bounds a line. */
public final class LineReader {
    private static final int LONGEST = 10_000;
    private static final int MOST = 5_000_000;

    private final Reader in;
    private final String file;
    private final char[] buffer = new char[16 * 1024];
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;

    public LineReader(Reader in, String file) {
        this.in = in;
        this.file = file;
    }

    /** A line without the quotes, and the empty cells at its end, that a spreadsheet adds. */
    public static String bare(String line) {
        return line.substring(0, end(line)).replace("\"", "").strip();
    }

    public static boolean isEmpty(String line) {
        return end(line) == 0;
    }

    private static int end(String line) {
        int end = line.length();
        while (end > 0 && " \t,;\"".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    /** Null at the end. */
    @Nullable
    public String next() throws IOException {
        return nextStart(LONGEST);
    }

    /** No more than the first so many characters of the next line, which is quicker where lines are only counted. */
    @Nullable
    public String nextStart(int most) throws IOException {
        String line = "";
        int length = 0;
        while (position < filled || fill()) {
            boolean secondHalf = afterReturn && buffer[position] == '\n';
            afterReturn = false;
            position += secondHalf ? 1 : 0;
            int from = position;
            position = scan(buffer, from, filled);
            String part = new String(buffer, from, min(position - from, most - line.length()));
            line = line.isEmpty() ? part : line.concat(part);
            length += position - from;
            if (length > LONGEST) {
                number++;
                throw new BadInput("import.longLine", LONGEST).at(place());
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return counted(line);
            }
        }
        return line.isEmpty() ? null : counted(line);
    }

    public int number() {
        return number;
    }

    /** The file and the number of the last line read, as messages give them. */
    public String place() {
        return Texts.get("bad.line", file, number);
    }

    private String counted(String line) {
        if (++number > MOST) {
            throw new BadInput("import.tooManyLines", MOST).at(file);
        }
        return line;
    }

    /** Finds where a line ends, and makes its no-break spaces plain in the same pass. */
    private static int scan(char[] text, int from, int until) {
        for (int k = from; k < until; k++) {
            char c = text[k];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return k;
            }
            if (c == '\u00a0') {
                text[k] = ' ';
            }
        }
        return until;
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = in.read(buffer);
        return filled > 0;
    }
}
