package osculant.ui.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import osculant.scenario.Document;
import osculant.scenario.ScenarioReader;
import osculant.scenario.ScenarioWriter;
import osculant.scenario.TextFile;
import osculant.text.BadInput;
import osculant.text.Texts;
import osculant.ui.model.Model;
import osculant.ui.model.Worker;
import osculant.ui.parts.Dialogs;
import osculant.ui.parts.Parts;

/** Keeps a copy of unsaved work, and offers it back at the next start if the program was killed. Each running program has its own. */
public final class Recovery {
    private static final Pattern NAME = Pattern.compile("recovery-(\\d{1,18})-\\d+\\.toml");
    private static final Duration DELAY = Duration.seconds(1);

    private final Model model;
    private final Path folder;
    private final Path copy;
    private final Worker writer = new Worker("recovery");
    private final PauseTransition delay = new PauseTransition(DELAY);

    public Recovery(Model model) {
        this.model = model;
        folder = model.settings().preferences().folder();
        copy = folder.resolve(name(ProcessHandle.current()));
        delay.setOnFinished(event -> keep());
    }

    /** Brings the copy up to date within a second, however long a drag goes on. */
    public void changed() {
        delay.play();
    }

    /** On a clean exit. */
    public void discard() {
        delay.stop();
        writer.submit(() -> delete(copy));
        writer.finish();
    }

    public void offer(Dialogs dialogs) {
        new Worker("recovery")
                .submit(
                        this::orphan,
                        found -> found.filter(unused -> !dialogs.isOpen()).ifPresent(orphan -> {
                            Document document = orphan.getValue();
                            dialogs.open(
                                    Texts.get("file.recover"),
                                    Parts.prose(Texts.get(
                                            "file.recoverText",
                                            document.scenario().title())),
                                    34,
                                    () -> {},
                                    dialogs.answer("file.restore", () -> {
                                        model.course().leave();
                                        model.open(document);
                                        model.markSaved(null);
                                        // The old copy becomes this program's own, so at no moment is there none.
                                        writer.submit(
                                                () -> orphan.getKey().toFile().renameTo(copy.toFile()));
                                    }),
                                    dialogs.answer("file.forget", () -> delete(orphan.getKey())),
                                    dialogs.closer("file.later"));
                        }));
    }

    private void keep() {
        Optional<Document> unsaved = model.isUnsaved() ? Optional.of(model.document()) : Optional.empty();
        writer.submit(() -> unsaved.ifPresentOrElse(
                document -> {
                    try {
                        Files.createDirectories(folder);
                        TextFile.write(copy, ScenarioWriter.write(document));
                    } catch (IOException | BadInput readOnly) {
                        // Work goes on without a copy; Save reports its own failures.
                    }
                },
                () -> delete(copy)));
    }

    /** The newest readable copy whose program is no longer running. */
    private Optional<Map.Entry<Path, Document>> orphan() {
        File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        Arrays.sort(files, Comparator.comparingLong(File::lastModified).reversed());
        for (File file : files) {
            Matcher name = NAME.matcher(file.getName());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1)))
                            .filter(process -> name(process).equals(file.getName()))
                            .isEmpty()) {
                try {
                    return Optional.of(Map.entry(file.toPath(), ScenarioReader.read(file.toPath())));
                } catch (BadInput damaged) {
                    // It is left where it is, for its owner to mend.
                }
            }
        }
        return Optional.empty();
    }

    /** Process numbers are reused, so the start time is part of the name. */
    private static String name(ProcessHandle process) {
        return "recovery-" + process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + ".toml";
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException readOnly) {
            // It will only be offered again.
        }
    }
}
