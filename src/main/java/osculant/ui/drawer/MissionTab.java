package osculant.ui.drawer;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import osculant.ui.model.Model;
import osculant.ui.model.Study;
import osculant.ui.parts.Parts;
import osculant.ui.parts.Segments;

/** What a push does to the later legs, the corrections at the joins, and the dates. */
final class MissionTab extends VBox {

    MissionTab(Model model) {

        Study.MissionPage page = model.study().missionPage.get();
        Label intro = TabParts.intro(model, page.tip());
        Node pages = Segments.of(Study.MissionPage.values(), model.study().missionPage);
        Parts.show(pages, !model.stage().isFolded());
        getChildren()
                .addAll(
                        Parts.row(pages, Parts.growing(intro)),
                        switch (page) {
                            case WHAT_IF -> new WhatIfPage(model).build();
                            case JOINS -> JoinsPage.build(model);
                            case DATES -> new DatesPage(model);
                        });
    }
}
