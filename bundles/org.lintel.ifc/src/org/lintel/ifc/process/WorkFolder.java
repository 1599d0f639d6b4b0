package org.lintel.ifc.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The temporary folder of one import. Whichever of the two processes is the last to live deletes it. */
public record WorkFolder(Path path) {
    /** The engine opens it by this relative name, so no path has to survive its handling of text. */
    public static final String MODEL = "model.ifc";

    public static WorkFolder create() throws IOException {
        return new WorkFolder(Files.createTempDirectory("lintel-import-").toAbsolutePath());
    }

    public Path model() {
        return path.resolve(MODEL);
    }

    /** As far as it can: a file left behind is no reason to fail an import. */
    public void delete() {
        File[] files = path.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        path.toFile().delete();
    }
}
