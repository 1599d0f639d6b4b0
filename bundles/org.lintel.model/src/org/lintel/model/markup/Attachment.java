package org.lintel.model.markup;

import java.util.Arrays;

/**
 * A file that came with a topic.
 *
 * @param path from the topic's folder in a BCF archive; it starts with {@code ../} for a file beside that folder
 */
public record Attachment(String path, Blob content) {
    public static final String BESIDE = "../";

    public Attachment {
        if (!isSafe(path.startsWith(BESIDE) ? path.substring(BESIDE.length()) : path)) {
            throw new IllegalArgumentException(path + " leads out of the archive");
        }
    }

    /** Whether a file of this name stays inside the folder that an archive is unpacked in, on every system. */
    public static boolean isSafe(String name) {
        return !name.matches("(?s)\\p{Alpha}:.*|.*[\\\\\\p{Cc}].*")
                && Arrays.stream(name.split("/", -1)).noneMatch(step -> step.matches("[. ]*"));
    }
}
