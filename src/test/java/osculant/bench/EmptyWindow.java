package osculant.bench;

import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The baseline of {@link LaunchBench}: a window of the program's size, filled with the colour that it is given. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Group(), 1366, 768, Color.web(arguments[0])));
            stage.show();
        });
    }
}
