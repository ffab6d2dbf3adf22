package osculant.ui.drawer;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import osculant.scenario.Dates;
import osculant.scenario.mission.FlownLeg;
import osculant.scenario.mission.Join;
import osculant.scenario.mission.MissionStory;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** The corrections where a mission's legs meet. */
final class JoinsPage {
    private JoinsPage() {}

    static Node build(Model model) {
        GridPane table = Parts.styled(new GridPane(), "grid", "joins");
        table.setId("joins");
        Label total = Parts.prose("", "muted");
        model.signals()
                .watch(
                        () -> model.mission().shown().ifPresent(leg -> {
                            List<FlownLeg> legs = leg.path().legs();
                            List<Join> joins = IntStream.range(1, legs.size())
                                    .mapToObj(k -> Join.of(legs.get(k - 1), legs.get(k)))
                                    .toList();
                            table.getChildren().clear();
                            for (int k = 0; k < joins.size(); k++) {
                                // A planet's two joins share a row.
                                int row = (k + (joins.get(0).entering() ? 0 : 1)) / 2;
                                addJoin(table, joins.get(k), row);
                            }
                            total.setText(Texts.get(
                                            "mission.total",
                                            MissionStory.speed(joins.stream()
                                                    .mapToDouble(Join::deltaV)
                                                    .sum()))
                                    + MissionStory.caveat(leg.path())
                                            .map(" "::concat)
                                            .orElse(""));
                        }),
                        Change.RUN);
        return Parts.column(table, total);
    }

    private static void addJoin(GridPane table, Join join, int row) {
        int column = join.entering() ? 0 : 3;
        table.add(Parts.label(join.label()), column, row);
        table.add(Parts.label(Dates.show(join.date(), false), "muted"), column + 1, row);
        table.add(
                Parts.label(
                        "Δv " + MissionStory.speed(join.deltaV())
                                + (join.gap() > 1
                                        ? ", " + Texts.get("mission.moved", MissionStory.km(join.gap()))
                                        : ""),
                        "strong"),
                column + 2,
                row);
    }
}
