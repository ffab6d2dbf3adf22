package osculant.ui.model;

/** One value of the model, which signals when it is replaced by another. */
public final class Slot<T> {
    private final Signals signals;
    private final Change change;
    private T value;

    Slot(Signals signals, Change change, T value) {
        this.signals = signals;
        this.change = change;
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T changed) {
        if (!changed.equals(value)) {
            value = changed;
            signals.fire(change);
        }
    }
}
