package org.lintel.ifc.process;

/** The engine died, or gave no answer in time. */
public final class EngineStopped extends Exception {
    private static final long serialVersionUID = 1L;
    private final boolean timedOut;

    EngineStopped(String message, boolean timedOut) {
        super(message);
        this.timedOut = timedOut;
    }

    public boolean timedOut() {
        return timedOut;
    }
}
