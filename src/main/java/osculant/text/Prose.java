package osculant.text;

/** A text that a file brings: its own wording, and a Spanish one that may be empty. */
public record Prose(String text, String spanish) {
    public static final Prose NONE = new Prose("", "");

    public static Prose of(String text) {
        return new Prose(text, "");
    }

    /** The wording for the current language, or the only one that there is. */
    public String shown() {
        return text.isEmpty() || (Texts.language() == Language.ES && !spanish.isEmpty()) ? spanish : text;
    }
}
