package org.lintel.markups.bcf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lintel.model.markup.Attachment;
import org.lintel.model.markup.Blob;

/** The files of a BCF archive, in memory. Names are matched without regard to case, as on Windows. */
final class Archive {
    record Member(String name, Blob content) {
        /** With its slash; empty at the top. */
        String folder() {
            return name.substring(0, name.lastIndexOf('/') + 1);
        }

        String fileName() {
            return name.substring(folder().length());
        }

        Xml xml(String root) throws IOException {
            byte[] bytes = content.bytes();
            if (bytes.length > MOST_XML_MEGABYTES * MEGABYTE) {
                throw new IOException(name + " is larger than the limit of " + MOST_XML_MEGABYTES + " MB for XML");
            }
            Xml xml;
            try {
                xml = XmlText.parse(bytes);
            } catch (IOException fault) {
                throw new IOException(name + " " + fault.getMessage(), fault);
            }
            if (!xml.name.equals(root)) {
                throw new IOException(name + " holds " + xml.name + " where " + root + " belongs");
            }
            return xml;
        }
    }

    private static final int MEGABYTE = 1_000_000;
    private static final int MOST_MEGABYTES = 250;
    private static final int MOST_XML_MEGABYTES = 20;
    private static final int MOST_FILES = 20_000;

    private final Map<String, Member> members = new LinkedHashMap<>();
    private int room = MOST_MEGABYTES * MEGABYTE;

    /** @throws IOException with a message that goes on from the archive's name */
    Archive(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            if (zip.size() > MOST_FILES) {
                throw new IOException("it holds more than the limit of " + MOST_FILES + " files");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                add(zip, entry);
            }
        } catch (ZipException | IllegalArgumentException damaged) {
            throw new IOException("it is not a BCF archive, or is damaged (" + damaged.getMessage() + ")", damaged);
        }
    }

    List<Member> members() {
        return List.copyOf(members.values());
    }

    /** What a reference leads to from a folder. Nothing outside the archive is ever found. */
    Optional<Member> find(String folder, String reference) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (folder + reference).split("[/\\\\]")) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return Optional.ofNullable(members.get(String.join("/", steps).toLowerCase(Locale.ROOT)));
    }

    /** Windows writes names in a code page, and does not say which. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException notUtf8) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private void add(ZipFile zip, ZipEntry entry) throws IOException {
        String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
        if (!name.isEmpty() && !Attachment.isSafe(name.replaceFirst("/$", ""))) {
            throw new IOException("it holds a file whose path leads out of the archive: " + entry.getName());
        }
        if (name.isEmpty() || name.endsWith("/")) {
            return;
        }
        if (entry.getSize() > room) {
            throw new IOException("it unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
        }
        byte[] content;
        // The size that an archive states can be false, so no more than that is unpacked.
        try (InputStream stream = zip.getInputStream(entry)) {
            content = stream.readNBytes((int) Math.max(0, entry.getSize()) + 1);
        }
        CRC32 sum = new CRC32();
        sum.update(content);
        if (content.length != entry.getSize() || sum.getValue() != entry.getCrc()) {
            throw new ZipException(name + " does not match its stated size and checksum");
        }
        room -= content.length;
        members.put(name.toLowerCase(Locale.ROOT), new Member(name, new Blob(content)));
    }
}
