package org.lintel.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.lintel.project.Sha256;

/**
 * The project file to which a review belongs.
 *
 * @param sha256 of the file when it was last read or written here, which shows whether somebody has saved it since
 */
record Home(Path file, String sha256) {
    static Home at(Path file) {
        return new Home(file.toAbsolutePath(), Sha256.of(file));
    }

    boolean wasChangedElsewhere() {
        return Files.exists(file) && !Sha256.of(file).equals(sha256);
    }
}
