package org.lintel.ifc.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** The temporary folder of one import. Whichever of the two processes is the last to live deletes it. */
public record WorkFolder(Path path) {
    /** The engine opens it by this relative name, so no path has to survive its handling of text. */
    public static final String MODEL = "model.ifc";

    private static final String PREFIX = "lintel-import-";
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    public static WorkFolder create() throws IOException {
        Path path = Path.of(System.getProperty("java.io.tmpdir"), PREFIX + Long.toUnsignedString(System.nanoTime()));
        try {
            Files.createDirectory(path, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        } catch (FileAlreadyExistsException | UnsupportedOperationException takenOrWindows) {
            // Not at first, since the engine would wait for Java to set up its secure random numbers.
            path = Files.createTempDirectory(PREFIX);
        }
        return new WorkFolder(path.toAbsolutePath());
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
