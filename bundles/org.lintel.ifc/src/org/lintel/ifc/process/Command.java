package org.lintel.ifc.process;

import java.util.List;
import org.lintel.ifc.ShapeRequest;

/** What the engine is asked to do with the model in its work folder. It may answer any with {@link Refused}. */
public sealed interface Command {
    /** Answered with itself. */
    record Open() implements Command {}

    /** Answered with an IfcModel that has every {@code shares}-th product, starting from number {@code share}. */
    record ReadModel(int share, int shares) implements Command {}

    /**
     * Answered with an IfcShape for each request.
     *
     * @param firstIsSuspect the last engine died on the first request, so the fast kernel is not to have it again
     */
    record BuildShapes(List<ShapeRequest> requests, boolean firstIsSuspect) implements Command {}

    /** The answer when a command cannot be carried out. */
    record Refused(String reason) {}
}
