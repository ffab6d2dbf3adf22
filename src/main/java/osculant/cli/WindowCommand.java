package osculant.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import osculant.figure.Theme;
import osculant.importer.Contents;
import osculant.lesson.Lesson;
import osculant.lesson.Lessons;
import osculant.text.BadInput;
import osculant.text.Language;
import osculant.text.Named;
import osculant.text.Texts;
import osculant.ui.Desktop;
import osculant.ui.Launch;
import osculant.ui.files.Opening;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code osculant} itself, which opens the window. */
@Command(
        name = "osculant",
        sortOptions = false,
        subcommands = {TableCommand.class, FigureCommand.class, PresetsCommand.class})
final class WindowCommand implements Commands.Action {
    /** A smaller file is read before the window opens, so that a bad one is refused here with status 2. */
    private static final long READ_IN_WINDOW_FROM = 8 << 20;

    @Parameters(arity = "0..1", paramLabel = "FILE|PRESET", descriptionKey = "source")
    @Nullable
    String source;

    @Option(names = "--renderer", paramLabel = "auto|gpu|canvas")
    String renderer = Launch.Renderer.AUTO.id();

    @Option(names = "--lesson", paramLabel = "NAME|FILE")
    @Nullable
    String lesson;

    @Option(names = "--presentation")
    boolean presentation;

    @Option(names = "--theme", paramLabel = "dark|light|contrast")
    @Nullable
    String theme;

    @Option(names = "--language", paramLabel = "en|es", scope = ScopeType.INHERIT)
    @Nullable
    String language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    boolean version;

    void chooseLanguage() {
        if (language != null) {
            Texts.speak(Commands.option("--language", language, id -> Named.parse(id, Language.values())));
        }
    }

    @Override
    public void run(PrintWriter out, PrintWriter err) {
        Desktop.run(launch());
    }

    Launch launch() {
        Launch.Renderer chosenRenderer =
                Commands.option("--renderer", renderer, id -> Named.parse(id, Launch.Renderer.values()));
        Theme chosenTheme =
                theme == null ? null : Commands.option("--theme", theme, id -> Named.parse(id, Theme.values()));
        if (source != null && lesson != null) {
            throw new BadInput("bad.both", "--lesson", "FILE|PRESET");
        }
        Path file = source != null && new File(source).isFile() ? Path.of(source) : null;
        Lesson chosenLesson = null;
        Contents contents = null;
        if (lesson != null) {
            chosenLesson = new File(lesson).isFile() ? Lessons.read(Path.of(lesson)) : Lessons.load(lesson);
        } else if (file != null && Opening.isLesson(file)) {
            chosenLesson = Lessons.read(file);
        } else if (source != null && new File(source).length() < READ_IN_WINDOW_FROM) {
            contents = Source.contents(source);
        }
        return new Launch(
                chosenRenderer,
                contents,
                chosenLesson == null ? file : null,
                chosenLesson,
                chosenTheme,
                language != null,
                presentation);
    }
}
