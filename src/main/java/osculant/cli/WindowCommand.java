package osculant.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import osculant.text.Language;
import osculant.text.Named;
import osculant.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code osculant} itself, which opens the window. */
@Command(
        name = "osculant",
        sortOptions = false,
        subcommands = {TableCommand.class, PresetsCommand.class})
final class WindowCommand implements Commands.Action {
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
    public void run(PrintWriter out, PrintWriter err) {}
}
