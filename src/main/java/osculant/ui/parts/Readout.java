package osculant.ui.parts;

import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** A text that changes every frame, in a box of fixed size, so that changing it lays nothing else out. */
public final class Readout extends Region {
    private final Text text = new Text();

    public Readout(String... classes) {
        Parts.styled(this, classes).getStyleClass().add("readout");
        setAccessibleRole(AccessibleRole.TEXT);
        text.setManaged(false);
        text.setTextOrigin(VPos.CENTER);
        getChildren().add(Parts.styled(text, "text"));
    }

    public void set(String words) {
        text.setText(words);
        setAccessibleText(words);
    }

    @Override
    protected void layoutChildren() {
        text.setY(Math.rint(getHeight() / 2));
    }
}
