package org.lintel.ifc.process;

/** Why a file cannot be read. The message is for the user, and continues the file's name. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String reason) {
        super(reason);
    }
}
