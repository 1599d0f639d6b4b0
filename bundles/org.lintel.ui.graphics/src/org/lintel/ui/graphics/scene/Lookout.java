package org.lintel.ui.graphics.scene;

import java.util.List;
import java.util.Set;
import org.lintel.markups.Scene;
import org.lintel.markups.Sight;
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

    Sight on(Set<Element> elements) {
        return Sight.on(List.copyOf(elements), survey());
    }
}
