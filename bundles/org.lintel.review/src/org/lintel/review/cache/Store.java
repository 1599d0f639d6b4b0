package org.lintel.review.cache;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lintel.review.AtomicFile;

/**
 * A folder of entries, each under a key of 64 hexadecimal digits. An entry appears whole by a rename and is never
 * changed, so runs need no lock.
 *
 * @param limit in bytes; beyond it the entries that were used least recently go
 */
record Store(Path folder, long limit) {
    private static final String EXTENSION = ".building";
    /** A draft of this age was left by a run that was killed. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    private record Entry(File file, long used, long size) {}

    boolean has(String key) {
        return Files.exists(folder.resolve(key + EXTENSION));
    }

    /** Empty if it is missing or damaged. */
    Optional<ByteBuffer> read(String key) throws IOException {
        File file = folder.resolve(key + EXTENSION).toFile();
        if (!file.isFile() || file.length() < Long.BYTES || file.length() > limit) {
            return Optional.empty();
        }
        ByteBuffer content = ByteBuffer.wrap(Files.readAllBytes(file.toPath()));
        if (content.getLong() != checksum(key, content)) {
            return Optional.empty();
        }
        file.setLastModified(System.currentTimeMillis());
        return Optional.of(content);
    }

    void write(String key, ByteBuffer content) throws IOException {
        int size = Long.BYTES + content.remaining();
        if (size > limit) {
            return;
        }
        if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
            // An entry shows as much of a building as its model does.
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
        shrinkTo(limit - size);
        AtomicFile.write(
                folder.resolve(key + EXTENSION),
                ByteBuffer.allocate(size)
                        .putLong(checksum(key, content))
                        .put(content)
                        .array());
    }

    private static long checksum(String key, ByteBuffer content) {
        CRC32 checksum = new CRC32();
        checksum.update(key.getBytes(StandardCharsets.US_ASCII));
        checksum.update(content.duplicate());
        return checksum.getValue();
    }

    /** Touches only what this class names, since a user can point it at any folder. */
    private void shrinkTo(long size) {
        long total = 0;
        for (Entry entry : named("[0-9a-f]{64}\\" + EXTENSION)) {
            total += entry.size();
            if (total > size) {
                entry.file().delete();
            }
        }
        named(AtomicFile.DRAFTS).stream()
                .filter(draft -> draft.used() < System.currentTimeMillis() - ABANDONED.toMillis())
                .forEach(draft -> draft.file().delete());
    }

    /** From the one used last. */
    private List<Entry> named(String pattern) {
        return Stream.ofNullable(folder.toFile().listFiles((parent, name) -> name.matches(pattern)))
                .flatMap(Stream::of)
                .map(file -> new Entry(file, file.lastModified(), file.length()))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
    }
}
