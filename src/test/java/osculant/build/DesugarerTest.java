package osculant.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import osculant.orbit.State;

/** The reference is the JVM's own linking of the same classes. */
class DesugarerTest {
    @TempDir
    Path folder;

    @BeforeEach
    void desugarTheSpecimens() throws Exception {
        Path copies = Files.createDirectories(folder.resolve("osculant/build"));
        for (Path file : classFiles(home(Specimens.class).resolve("osculant/build"))) {
            if (file.getFileName().toString().startsWith("Specimens")) {
                Files.copy(file, copies.resolve(file.getFileName()));
            }
        }
        Desugarer.main(new String[] {folder.toString()});
    }

    @Test
    void lambdasAndRecordsGiveWhatTheyGaveBefore() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Supplier<?> desugared = (Supplier<?>)
                    loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();
            assertThat(desugared.get()).isEqualTo(new Specimens().get());
        }
    }

    @Test
    void onlyWhatItDoesNotKnowIsLeftToTheJvm() throws IOException {
        assertThat(callSites(folder)).containsOnly("altMetafactory", "makeConcatWithConstants", "toString");
    }

    @Test
    void aSecondRunChangesNothing() throws IOException {
        List<String> once = contents();
        Desugarer.main(new String[] {folder.toString()});
        assertThat(contents()).isEqualTo(once);
    }

    @Test
    void theBuildHasRunItOnTheProgram() throws Exception {
        assertThat(callSites(home(State.class).resolve("osculant/scenario"))).containsOnly("toString");
    }

    private List<String> contents() throws IOException {
        List<String> all = new ArrayList<>();
        for (Path file : classFiles(folder)) {
            all.add(file + Arrays.toString(Files.readAllBytes(file)));
        }
        return all;
    }

    /** The bootstrap method of each, or the name of a record's method. */
    private static List<String> callSites(Path classes) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : classFiles(classes)) {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(type, 0);
            type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    names.add(site.bsm.getName().equals("bootstrap") ? site.name : site.bsm.getName());
                }
            }));
        }
        return names;
    }

    private static List<Path> classFiles(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
    }

    private static Path home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
