package osculant.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import osculant.scenario.Document;
import osculant.scenario.Measure;
import osculant.scenario.Presets;
import osculant.scenario.ScenarioReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which scenario a command works on. */
final class Source {
    @Parameters(index = "0", paramLabel = "FILE|PRESET", descriptionKey = "source")
    String source = "";

    @Option(names = "--span", paramLabel = "TIME")
    @Nullable
    String span;

    /** Warnings go to {@code err}. */
    Document load(PrintWriter err) {
        Path file = Path.of(source);
        Document document = Files.isRegularFile(file)
                ? ScenarioReader.read(file)
                : Presets.find(source).orElseGet(() -> ScenarioReader.read(file));
        return span == null
                ? document
                : new Document(
                        document.scenario().withSpan(Commands.option("--span", span, Measure.SPAN::read)),
                        document.view());
    }
}
