package osculant.ui.drawer;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import osculant.figure.Abscissa;
import osculant.figure.Chart;
import osculant.figure.TrackChart;
import osculant.figure.Yardstick;
import osculant.scenario.ForceKind;
import osculant.text.Texts;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;
import osculant.ui.parts.SheetView;

/** How far the model is from an imported ephemeris, with the switches that bring it nearer. */
final class TrackTab extends VBox {
    TrackTab(Model model) {
        SheetView sheet = new SheetView(model);
        Label last = Parts.prose("", "strong");
        last.setId("last-miss");
        VBox left = Parts.styled(
                Parts.column(
                        Parts.prose(Texts.get("track.intro"), "muted"),
                        LagrangeTab.forceSwitch(model, ForceKind.J2),
                        LagrangeTab.forceSwitch(model, ForceKind.OUTGASSING),
                        last),
                "flyby-column");
        Label hopeless = Parts.prose(Texts.get("track.hopeless"), "warning");
        left.getChildren().add(hopeless);
        getChildren().add(Parts.growing(Parts.styled(new HBox(left, sheet), "beside")));
        model.signals()
                .watch(
                        () -> {
                            Optional<Chart> chart = TrackChart.of(model.run());
                            sheet.show(chart.stream().toList(), Abscissa.time(model.run()));
                            Parts.show(
                                    hopeless,
                                    chart.filter(miss -> miss.high()
                                                    > 0.2
                                                            * model.run()
                                                                    .path()
                                                                    .closestApproach()
                                                                    .state()
                                                                    .r())
                                            .isPresent());
                            last.setText(chart.map(miss -> Texts.get(
                                            "track.last",
                                            Yardstick.LENGTH.show(
                                                    miss.series()
                                                            .get(0)
                                                            .at(model.run()
                                                                    .path()
                                                                    .end()),
                                                    3)))
                                    .orElseGet(() -> Texts.get("track.none")));
                        },
                        Change.RUN,
                        Change.SETTLED);
    }
}
