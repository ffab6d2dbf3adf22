package osculant.orbit;

import osculant.text.Named;

/** The three directions of the orbital frame. */
public enum Axis implements Named {
    RADIAL("u"),
    TRANSVERSE("v"),
    NORMAL("n");

    private final String symbol;

    Axis(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
