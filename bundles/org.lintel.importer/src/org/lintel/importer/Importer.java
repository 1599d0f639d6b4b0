package org.lintel.importer;

import java.nio.file.Path;
import java.util.List;
import org.lintel.model.Building;
import org.lintel.model.values.InputException;

/** Reads the IFC models of one building. */
public final class Importer {
    private Importer() {}

    /**
     * @throws InputException if a file cannot be used at all; an element that cannot is a problem of the building
     * @throws java.util.concurrent.CancellationException soon after the progress is cancelled
     */
    public static Building read(List<Path> files, Progress progress) throws InputException {
        throw new InputException(files.get(0) + ": this build has no IFC engine.");
    }
}
