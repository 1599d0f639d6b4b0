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
        delete(path.toFile());
    }

    /** For a user with no home, JNA makes its cache folder in here. */
    private static void delete(File file) {
        if (!file.delete()) {
            File[] inside = file.listFiles();
            for (File each : inside == null ? new File[0] : inside) {
                delete(each);
            }
            file.delete();
        }
    }
}
