package osculant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import osculant.dynamics.Trajectory;
import osculant.scenario.Story;
import osculant.scenario.Table;
import osculant.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code osculant table}: the path, its elements and their rates as CSV. */
@Command(name = "table", sortOptions = false)
final class TableCommand implements Commands.Action {
    @Mixin
    Source source = new Source();

    @Option(names = "--rows", paramLabel = "N")
    String rows = Integer.toString(Table.USUAL_ROWS);

    @Override
    public void run(PrintWriter out, PrintWriter err) {
        int count = Commands.count("--rows", rows, 1, Table.MOST_ROWS);
        Trajectory path = Trajectory.of(source.load(err).scenario().problem());
        try {
            Table.write(path, count, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Story.ending(path, t -> Numbers.editable(t, 9) + " s").ifPresent(ending -> err.println("osculant: " + ending));
    }
}
