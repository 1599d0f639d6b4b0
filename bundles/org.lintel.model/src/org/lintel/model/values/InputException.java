package org.lintel.model.values;

/** Something that a user gave cannot be used. The message is complete and written for that user. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
