package osculant.ui;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh window, with preferences of its own. */
abstract class InWindow {
    @TempDir
    Path home;

    OpenWindow open;

    @BeforeEach
    void openWindow() {
        open = new OpenWindow(home, false);
    }

    @AfterEach
    void closeWindow() {
        open.close();
    }
}
