package org.lintel.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.lintel.model.values.InputException;
import org.lintel.review.AtomicFile;

/** The office that comes with the plug-in. */
final class Sample {
    private static final String NAME = "office.ifc";

    private Sample() {}

    /** The engine reads files, and a project must find the model again, so it is unpacked to a lasting place. */
    static Path unpack() throws InputException {
        Path file = State.resolve(NAME);
        try (InputStream content = Sample.class.getResourceAsStream("/samples/" + NAME)) {
            if (content == null) {
                throw new InputException("This installation has no sample.");
            }
            AtomicFile.write(file, content.readAllBytes());
            return file;
        } catch (IOException failure) {
            throw new InputException(file + ": the sample cannot be unpacked there", failure);
        }
    }

    static boolean is(Path model) {
        return model.equals(State.resolve(NAME));
    }
}
