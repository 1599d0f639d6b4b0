package org.lintel.ui.session;

/** Called on the UI thread. */
public interface SessionListener {
    /** @param newBuilding false when the same building was only checked again */
    default void outcomeChanged(Outcome outcome, boolean newBuilding) {}

    /** Also follows every change of outcome. The listener that set the focus is not told. */
    default void focusChanged(Focus focus) {}

    /** The review was opened, edited, undone, redone or marked as saved. An edit's outcome follows later. */
    default void reviewChanged() {}

    default void activityChanged(Activity activity) {}
}
