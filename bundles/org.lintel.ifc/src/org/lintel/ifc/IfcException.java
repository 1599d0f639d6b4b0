package org.lintel.ifc;

import java.nio.file.Path;

/** A file cannot be read at all. The message names it and the cause, and is written for its user. */
public final class IfcException extends Exception {
    private static final long serialVersionUID = 1L;

    IfcException(Path file, String reason, Throwable cause) {
        super(file + ": " + reason, cause);
    }
}
