package org.lintel.ui.project;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.lintel.review.AtomicFile;

/** The projects that were last opened or saved. Losing the list is no reason to trouble the user. */
public final class RecentProjects {
    private static final int MOST = 8;
    private static final String FILE = "recent-projects.txt";

    private RecentProjects() {}

    /** Those that are still there, the latest first. */
    public static List<Path> list() {
        return read().stream().filter(Files::isRegularFile).limit(MOST).toList();
    }

    /** Keeps some that are not there just now, as on a drive that is not mounted. */
    static void add(Path project) {
        String lines = Stream.concat(Stream.of(project), read().stream())
                .distinct()
                .limit(3L * MOST)
                .map(file -> file.toUri() + "\n")
                .collect(Collectors.joining());
        try {
            AtomicFile.write(State.resolve(FILE), lines.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            ILog.of(RecentProjects.class).warn("The list of recent projects cannot be written", failure);
        }
    }

    private static List<Path> read() {
        Path file = State.resolve(FILE);
        try {
            return Files.exists(file)
                    ? Files.readAllLines(file).stream()
                            .map(URI::create)
                            .map(Path::of)
                            .toList()
                    : List.of();
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException failure) {
            ILog.of(RecentProjects.class).warn("The list of recent projects cannot be read", failure);
            return List.of();
        }
    }
}
