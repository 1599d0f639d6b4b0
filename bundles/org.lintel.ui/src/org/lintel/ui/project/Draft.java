package org.lintel.ui.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.lintel.model.Review;
import org.lintel.project.ProjectFile;
import org.lintel.review.AtomicFile;
import org.lintel.review.Projects;

/**
 * Unsaved work, kept on disk in a folder of its own. Whoever has a draft holds a lock in that folder, and the system
 * releases the lock when the process dies; so a draft that can be locked has been orphaned.
 */
final class Draft {
    private static final String DRAFTS = "unsaved";
    private static final String WORK = "work" + ProjectFile.EXTENSION;
    private static final String HOME = "home.properties";
    private static final String LOCK = "lock";
    /** Closing any channel to a file gives up this process's lock on it, so these are never opened a second time. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path folder;
    private final FileChannel lock;

    private Draft(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Draft create() throws IOException {
        Path folder = Files.createDirectories(
                State.resolve(DRAFTS).resolve(UUID.randomUUID().toString()));
        return claim(folder).orElseThrow(() -> new IOException(folder + " cannot be locked"));
    }

    /** The drafts of workbenches that have died, the latest first. The caller has them until it releases them. */
    static List<Draft> claimOrphans() throws IOException {
        List<Path> folders;
        try (Stream<Path> all = Files.list(Files.createDirectories(State.resolve(DRAFTS)))) {
            folders = all.filter(folder -> !HELD.contains(folder) && Files.exists(folder.resolve(WORK)))
                    .toList();
        }
        List<Draft> orphans = new ArrayList<>();
        for (Path folder : folders) {
            claim(folder).ifPresent(orphans::add);
        }
        orphans.sort(Comparator.comparing(Draft::written).reversed());
        return orphans;
    }

    @SuppressWarnings("resource") // The channel, and with it the lock, lives as long as the draft.
    private static Optional<Draft> claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        HELD.add(folder);
        return Optional.of(new Draft(folder, channel));
    }

    Path file() {
        return folder.resolve(WORK);
    }

    Instant written() {
        return Instant.ofEpochMilli(file().toFile().lastModified());
    }

    void write(Review review, Optional<Home> home) throws IOException {
        Properties properties = new Properties();
        home.ifPresent(known -> {
            properties.setProperty("file", known.file().toString());
            properties.setProperty("sha256", known.sha256());
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, null);
        AtomicFile.write(folder.resolve(HOME), bytes.toByteArray());
        AtomicFile.write(file(), ProjectFile.render(Projects.of(review), file()));
    }

    /** Empty for work that was never saved. */
    Optional<Home> home() {
        Properties properties = new Properties();
        try (InputStream content = Files.newInputStream(folder.resolve(HOME))) {
            properties.load(content);
            return Optional.ofNullable(properties.getProperty("file"))
                    .map(file -> new Home(Path.of(file), properties.getProperty("sha256", "")));
        } catch (IOException | IllegalArgumentException unreadable) {
            // The work itself is whole; Save will ask where to put it.
            return Optional.empty();
        }
    }

    /** Leaves it to be found again. */
    void release() {
        try {
            HELD.remove(folder);
            lock.close();
        } catch (IOException failure) {
            ILog.of(Draft.class).warn(folder + " cannot be unlocked", failure);
        }
    }

    /** The work goes while the lock is still held, so that no other workbench takes it for an orphan. */
    void discard() {
        try {
            Files.deleteIfExists(file());
            Files.deleteIfExists(folder.resolve(HOME));
            release();
            Files.deleteIfExists(folder.resolve(LOCK));
            Files.deleteIfExists(folder);
        } catch (IOException failure) {
            ILog.of(Draft.class).warn(folder + " cannot be removed", failure);
        }
    }
}
