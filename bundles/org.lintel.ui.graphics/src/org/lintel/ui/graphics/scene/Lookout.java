package org.lintel.ui.graphics.scene;

import java.util.List;
import java.util.Set;
import org.lintel.markups.Scene;
import org.lintel.markups.Viewpoint;
import org.lintel.model.Building;
import org.lintel.model.Element;

/** Finds the side from which elements of one building are best seen, as a markup's viewpoint does. For jobs. */
final class Lookout {
    private final Building building;
    private Scene scene;

    Lookout(Building building) {
        this.building = building;
    }

    /** Takes a moment the first time, so it is asked for before it is needed. */
    synchronized Scene survey() {
        if (scene == null) {
            scene = new Scene(building);
        }
        return scene;
    }

    Viewpoint on(Set<Element> elements) {
        return Viewpoint.on(List.copyOf(elements), survey());
    }
}
