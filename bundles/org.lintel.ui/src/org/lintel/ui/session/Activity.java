package org.lintel.ui.session;

/**
 * What the session is doing, or has to say about the last thing that it did.
 *
 * @param progress from 0 to 1
 */
public record Activity(State state, String message, double progress) {
    public static final Activity IDLE = new Activity(State.IDLE, "");
    static final Activity CANCELLED = new Activity(State.DONE, "Cancelled. Nothing was changed.");

    public enum State {
        IDLE,
        /** Reading models, which can take long and can be cancelled. */
        OPENING,
        WORKING,
        /** Finished or cancelled, with something to tell. */
        DONE,
        FAILED
    }

    Activity(State state, String message) {
        this(state, message, 0);
    }

    public boolean isBusy() {
        return state == State.OPENING || state == State.WORKING;
    }
}
