package org.lintel.ifc.engine;

/** IfcOpenShell reported an error and carried on. */
final class EngineError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EngineError(String message) {
        super(message);
    }
}
