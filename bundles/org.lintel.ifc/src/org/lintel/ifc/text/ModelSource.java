package org.lintel.ifc.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lintel.ifc.process.Refusal;

/** A user's model file. Its content, not its extension, decides whether it is plain or zipped. */
public final class ModelSource {
    /** In bytes, unpacked. */
    public static final long LARGEST = 2L << 30;

    private static final int USUAL_COMPRESSION = 6;
    private static final String EXPORT = " Export the model as IFC (.ifc or .ifczip) and open that.";
    private static final String IS_XML = "it is ifcXML or other XML, which Lintel does not read." + EXPORT;
    private static final String DAMAGED = "the archive is damaged or cut off. Copy or export it again.";

    private final Path path;
    private final boolean zipped;

    private ModelSource(Path path, boolean zipped) {
        this.path = path;
        this.zipped = zipped;
    }

    /** Refuses what can be refused without reading it. */
    public static ModelSource of(Path path) throws Refusal {
        if (!Files.exists(path)) {
            throw new Refusal("there is no such file.");
        }
        if (!Files.isRegularFile(path)) {
            throw new Refusal(Files.isDirectory(path) ? "it is a folder, not a model." : "it is not a plain file.");
        }
        if (hasExtension(path.toString(), "rvt|rfa|rte")) {
            throw new Refusal("it is a Revit file." + EXPORT);
        }
        if (hasExtension(path.toString(), "pln|pla")) {
            throw new Refusal("it is an ArchiCAD file." + EXPORT);
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
            Characters.checkSize(Files.size(path));
            return new ModelSource(path, "PK".equals(start));
        } catch (IOException e) {
            throw new Refusal("it cannot be opened. Check its permissions, and that no other program has locked it.");
        }
    }

    /** In bytes, unpacked, and only roughly for an archive. */
    public long likelySize() {
        return path.toFile().length() * (zipped ? USUAL_COMPRESSION : 1);
    }

    public void copyCleaned(Path target, BooleanSupplier cancelled) throws Refusal, IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            if (zipped) {
                copyMember(out, cancelled);
            } else {
                try (InputStream ahead = Files.newInputStream(path);
                        InputStream in = Files.newInputStream(path)) {
                    copy(in, CodePages.whenAsked(ahead), out, cancelled);
                }
            }
        }
    }

    private void copyMember(OutputStream out, BooleanSupplier cancelled) throws Refusal, IOException {
        // Any byte is valid in this character set, so no member's name can make the archive unreadable.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry member = member(zip);
            Characters.checkSize(member.getSize());
            try (InputStream ahead = zip.getInputStream(member);
                    CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
                copy(in, CodePages.whenAsked(ahead), out, cancelled);
                if (in.getChecksum().getValue() != member.getCrc()) {
                    throw new Refusal(DAMAGED);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()).contains("encrypted") ? "it needs a password." : DAMAGED);
        }
    }

    private static ZipEntry member(ZipFile zip) throws Refusal {
        List<? extends ZipEntry> models = zip.stream()
                .filter(entry -> hasExtension(entry.getName(), "ifc"))
                .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
                .toList();
        if (models.size() > 1) {
            throw new Refusal("the archive holds " + models.size() + " models. Unpack it and name each one.");
        }
        if (models.isEmpty()) {
            boolean xml = zip.stream().anyMatch(entry -> hasExtension(entry.getName(), "ifcxml"));
            throw new Refusal(xml ? IS_XML : "it is an archive with no .ifc file in it.");
        }
        return models.get(0);
    }

    @SuppressWarnings("resource") // The caller closes the stream.
    private static void copy(
            InputStream stream, Supplier<Charset> codePage, OutputStream out, BooleanSupplier cancelled)
            throws Refusal, IOException {
        InputStream in = new BufferedInputStream(stream);
        Charset charset = charset(in);
        Characters text = new Characters(
                charset.equals(StandardCharsets.ISO_8859_1) ? in : new Recoded(new InputStreamReader(in, charset)),
                cancelled);
        text.skipBlanks();
        if (text.peek(0) == Characters.END) {
            throw new Refusal("the file is empty.");
        }
        if (text.peek(0) == '<') {
            throw new Refusal(IS_XML);
        }
        new StepFilter(text, codePage, out).run();
    }

    /** Skips a byte-order mark. Text of one byte a character is decoded later, string by string. */
    private static Charset charset(InputStream in) throws IOException {
        in.mark(4);
        String start = new String(in.readNBytes(3), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        if ("\u00ef\u00bb\u00bf".equals(start)) {
            in.skipNBytes(3);
        }
        return switch (start.indexOf(0)) {
            case 0 -> StandardCharsets.UTF_16BE;
            case 1 -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.ISO_8859_1;
        };
    }

    private static boolean hasExtension(String name, String extensions) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")");
    }
}
