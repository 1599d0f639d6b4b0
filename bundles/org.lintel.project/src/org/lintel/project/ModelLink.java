package org.lintel.project;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A model of a project.
 *
 * @param sha256 of the file that was reviewed, in hexadecimal; empty when that is not known
 */
public record ModelLink(Path path, String sha256) {
    public boolean isMissing() {
        return !Files.isRegularFile(path);
    }
}
