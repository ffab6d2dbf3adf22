package osculant.text;

import java.util.Objects;

/** A refusal of something that the user typed or opened. Its message is fit to show, in their language. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 120;

    public BadInput(String key, Object... arguments) {
        super(Texts.get(key, arguments));
    }

    /** The same refusal, led by the place where the fault is: a file, a line, an option. */
    public BadInput at(String place) {
        return new BadInput("bad.at", place, getMessage());
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** A user's text made safe to repeat in a message: one line, of bounded length. */
    public static String quote(String typed) {
        String cut = typed.length() > LONGEST_QUOTE ? typed.substring(0, LONGEST_QUOTE) + "…" : typed;
        return cut.replaceAll("\\p{Cc}", " ");
    }
}
