package osculant.text;

import java.util.Locale;

/** A language that the program speaks. */
public enum Language implements Named {
    EN('.'),
    ES(',');

    private final char decimalMark;

    Language(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** Spanish on a Spanish system, English on any other. */
    static Language ofSystem() {
        return Locale.getDefault().getLanguage().equals("es") ? ES : EN;
    }
}
