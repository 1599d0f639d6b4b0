package org.lintel.ui.graphics.scene;

import java.util.Objects;
import java.util.Set;
import org.lintel.model.Element;
import org.lintel.model.markup.Visibility;

/**
 * What the reviewer wants to see of the building.
 *
 * @param isolated all that is shown; empty for everything
 * @param covering what stands between the camera and a finding, and is ghosted
 * @param onFinding whether a finding is on view, so that other failures should not show through it
 */
record Emphasis(
        Set<Element> selected, Set<Element> isolated, Set<Element> covering, boolean ghostTheRest, boolean onFinding) {
    /** As a markup's viewpoint keeps it. */
    Visibility visibility() {
        return new Visibility(
                isolated.isEmpty(),
                (isolated.isEmpty() ? covering : isolated)
                        .stream()
                                .map(Element::getGuid)
                                .filter(Objects::nonNull)
                                .sorted()
                                .toList());
    }

    boolean shows(Element element) {
        return isolated.isEmpty() || isolated.contains(element);
    }

    /** Once isolated, an element has nothing in front of it to be seen through. */
    boolean ghosts(Element element) {
        return !selected.contains(element)
                && (ghostTheRest && !selected.isEmpty() || isolated.isEmpty() && covering.contains(element));
    }
}
