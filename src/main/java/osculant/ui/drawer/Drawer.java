package osculant.ui.drawer;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import osculant.scenario.Topic;
import osculant.ui.model.Change;
import osculant.ui.model.Model;
import osculant.ui.parts.Parts;

/** A strip of tabs under the view. Clicking the open one closes the drawer. */
public final class Drawer extends VBox {
    private final Model model;
    private final ScrollPane page = Parts.styled(Parts.scrolling(new Region()), "page");
    private Runnable closePage = () -> {};

    public Drawer(Model model) {
        this.model = model;
        getStyleClass().add("drawer");
        FlowPane strip = Parts.styled(new FlowPane(), "tabs");
        for (Topic topic : Topic.values()) {
            ToggleButton tab = Parts.styled(
                    Parts.toggle(topic.label(), topic.tip(), () -> model.study().toggle(topic)), "flat");
            tab.setId("tab-" + topic.id());
            strip.getChildren().add(tab);
            model.signals()
                    .watch(
                            () -> {
                                tab.setSelected(model.study().topic.get().equals(Optional.of(topic)));
                                Parts.show(
                                        tab,
                                        topic != Topic.TRACK
                                                || tab.isSelected()
                                                || !model.scenario().track().isEmpty());
                            },
                            Change.TOPIC,
                            Change.OPENED);
        }
        page.setFitToHeight(true);
        page.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        getChildren().addAll(strip, page);
        model.signals().watch(this::turnPage, Change.TOPIC);
    }

    private void turnPage() {
        // A page's own buttons may rebuild it, and the keyboard must not lose its place.
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        String name = focused != null && page.isFocusWithin() ? focused.getAccessibleText() : null;
        closePage.run();
        Optional<Topic> topic = model.study().topic.get();
        Parts.show(page, topic.isPresent());
        closePage = model.signals()
                .during(() -> page.setContent(topic.map(this::content).orElseGet(Region::new)));
        page.getContent().lookupAll(".toggle-button").stream()
                .filter(button -> button.getAccessibleText().equals(name))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private Region content(Topic topic) {
        VBox content =
                switch (topic) {
                    case EQUATION -> new EquationTab(model);
                    case FRAME -> new FrameTab(model);
                    case LAGRANGE -> new LagrangeTab(model);
                    case VARIABLES -> new VariablesTab(model);
                    case CHECK -> new CheckTab(model);
                    case KEPLER -> new KeplerTab(model);
                    case KICK -> new KickTab(model);
                    case FLYBY -> new FlybyTab(model);
                    case TRACK -> new TrackTab(model);
                };
        content.setId("page");
        content.setMinHeight(USE_PREF_SIZE);
        return Parts.styled(content, "column", "tab-page");
    }
}
