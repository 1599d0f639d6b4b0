package org.lintel.ui.session;

import java.util.Optional;
import org.lintel.model.markup.Viewpoint;

/** Called on the UI thread. */
public interface SessionListener {
    /** @param newBuilding false when the same building was only checked again */
    default void outcomeChanged(Outcome outcome, boolean newBuilding) {}

    /** Also follows every change of outcome. The listener that set the focus is not told. */
    default void focusChanged(Focus focus) {}

    /** The review was opened, edited, undone, redone or marked as saved. An edit's outcome follows later. */
    default void reviewChanged() {}

    default void activityChanged(Activity activity) {}

    /** A markup's viewpoint is to be shown. What it is about has just been selected. */
    default void viewpointChosen(Viewpoint view) {}

    /** What the listener shows of the building, if it is a picture of it. */
    default Optional<Viewpoint> viewpoint() {
        return Optional.empty();
    }
}
