package osculant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import osculant.figure.Export;
import osculant.figure.Picture;
import osculant.figure.Showing;
import osculant.figure.Theme;
import osculant.scenario.Document;
import osculant.scenario.Measure;
import osculant.scenario.Story;
import osculant.scenario.TextFile;
import osculant.scenario.View;
import osculant.text.Named;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osculant figure}: a picture for a problem sheet or a slide, drawn with no display. */
@Command(name = "figure", sortOptions = false)
final class FigureCommand implements Commands.Action {
    @Mixin
    Source source = new Source();

    @Parameters(index = "1", paramLabel = "OUT.svg", descriptionKey = "out")
    String target = "";

    @Option(names = "--part", paramLabel = "view|plots|both")
    String part = Picture.Part.VIEW.id();

    @Option(names = "--size", paramLabel = "WxH")
    String size = "960x640";

    @Option(names = "--theme", paramLabel = "dark|light|contrast")
    String theme = Theme.LIGHT.id();

    @Option(names = "--at", paramLabel = "TIME")
    @Nullable
    String at;

    @Override
    public void run(PrintWriter out, PrintWriter err) {
        Export export = Commands.option(
                "OUT",
                target,
                name -> Named.parse(name.substring(name.lastIndexOf('.') + 1), Export.PICTURES.toArray(Export[]::new)));
        Picture.Part chosenPart = Commands.option("--part", part, id -> Named.parse(id, Picture.Part.values()));
        Theme chosenTheme = Commands.option("--theme", theme, id -> Named.parse(id, Theme.values()));
        Document document = source.loadForView(err);
        View view =
                at == null ? document.view() : document.view().at(Commands.option("--at", at, Measure.INSTANT::read));
        Showing showing = Showing.of(new Document(document.scenario(), view));
        Picture picture = Commands.option(
                "--size", size, typed -> export.check(Picture.sized(showing, chosenPart, chosenTheme, typed)));
        TextFile.write(Path.of(target), stream -> export.write(picture, stream, done -> {}));
        Story.ending(showing.run().path(), Story::time).ifPresent(ending -> err.println("osculant: " + ending));
    }
}
