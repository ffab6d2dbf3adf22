package osculant.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import osculant.dynamics.Attractor;
import osculant.figure.Narration;
import osculant.figure.Showing;
import osculant.scenario.Story;
import osculant.scenario.mission.MissionStory;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Readout;

/** The conic at the cursor, and what happens to the path: capture, escape, impact. */
final class OrbitStatus extends VBox {
    OrbitStatus(Model model) {
        getStyleClass().add("status");
        setMouseTransparent(true);
        setMaxHeight(USE_PREF_SIZE);
        Readout conic = new Readout("conic-name").widening();
        VBox events = Parts.styled(new VBox(), "events");
        events.setId("events");
        Readout other = new Readout("conic-name").widening();
        other.setId("other-conic");
        getChildren().addAll(conic, other, events);
        model.signals()
                .watch(
                        () -> {
                            Showing showing = model.showing();
                            Optional<Attractor> focus = showing.otherFocus();
                            boolean amongBodies = focus.isPresent()
                                    || showing.mission() != null
                                    || showing.view()
                                            .staging()
                                            .vantage()
                                            .body(model.run().scenario())
                                            .isPresent();
                            conic.set(
                                    (amongBodies ? model.run().scenario().body().label() + ": " : "")
                                            + Narration.conic(showing.sample().elements()));
                            focus.ifPresent(
                                    body -> other.set(body.label() + ": " + Narration.conic(showing.orbitAbout(body))));
                            Parts.show(other, focus.isPresent());
                        },
                        Change.RUN,
                        Change.TIME,
                        Change.VIEW);
        model.signals()
                .watch(
                        () -> tell(
                                events.getChildren(),
                                model.mission()
                                        .shown()
                                        .map(leg -> MissionStory.of(leg.path()))
                                        .orElseGet(() -> Story.of(model.run().path()))),
                        Change.RUN);
    }

    /** The labels are kept, since a drag changes their figures in every frame, and a new one has to be styled. */
    private static void tell(ObservableList<Node> labels, List<String> story) {
        for (int k = 0; k < story.size(); k++) {
            if (k < labels.size()) {
                ((Label) labels.get(k)).setText(story.get(k));
            } else {
                labels.add(Parts.prose(story.get(k), "event"));
            }
        }
        labels.remove(story.size(), labels.size());
    }
}
