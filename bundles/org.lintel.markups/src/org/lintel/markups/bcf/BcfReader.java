package org.lintel.markups.bcf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.model.Markup;
import org.lintel.model.values.InputException;

/** Reads the topics of a BCF file of any version. */
public final class BcfReader {
    private BcfReader() {}

    /** All of them, or none if any is damaged. They name their elements by GlobalId alone. */
    public static List<Markup> read(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.exists(file) ? ": it is a folder or a device" : ": no such file"));
        }
        if (!Files.isReadable(file)) {
            throw new InputException(file + ": cannot be read");
        }
        try {
            Archive archive = new Archive(file);
            List<Markup> markups = new ArrayList<>();
            boolean versioned = false;
            for (Archive.Member member : archive.members()) {
                if (member.fileName().equalsIgnoreCase(TopicReader.MARKUP)) {
                    markups.add(new TopicReader(archive, member).markup());
                } else if (member.fileName().equalsIgnoreCase("bcf.version")) {
                    requireKnown(member.xml("Version").attribute("VersionId"));
                    versioned = true;
                }
            }
            if (markups.isEmpty() && !versioned) {
                throw new IOException("it is not a BCF archive: it holds no bcf.version and no " + TopicReader.MARKUP);
            }
            return markups;
        } catch (IOException fault) {
            throw new InputException(file + ": " + fault.getMessage(), fault);
        }
    }

    private static void requireKnown(String version) throws IOException {
        if (Values.number(version).orElse(0.0) >= 4) {
            throw new IOException("it is BCF " + version + ", and Lintel reads 1.0 to 3.0");
        }
    }
}
