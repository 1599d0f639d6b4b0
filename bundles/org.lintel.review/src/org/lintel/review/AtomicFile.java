package org.lintel.review;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes beside a file and then renames, so that a full disk or a kill leaves the old file as it was. */
public final class AtomicFile {
    /** Matches the names of what a killed run can leave. */
    public static final String DRAFTS = "\\.lintel-[0-9a-f]+\\.tmp";

    private AtomicFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        boolean replacing = Files.isRegularFile(file);
        Path target = replacing ? file.toRealPath() : file;
        // Files.createTempFile would make it readable by its owner alone.
        Path draft = target.resolveSibling(
                ".lintel-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            if (replacing && Files.getFileAttributeView(draft, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
