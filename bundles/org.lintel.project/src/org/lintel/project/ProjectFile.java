package org.lintel.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lintel.model.values.InputException;

/** Reads and writes project files. */
public final class ProjectFile {
    public static final String EXTENSION = ".lintel";

    static final String FORMAT = "lintel-project";
    static final int VERSION = 2;

    private static final long LARGEST = 1_000_000_000;
    private static final String TOO_LARGE = "a project may have at most 1 GB";

    private ProjectFile() {}

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** The models' paths come back absolute. Whether they exist is not looked at. */
    public static Project read(Path file) throws InputException {
        try {
            JsonNode root = parse(file);
            if (!FORMAT.equals(root.path("format").asText())) {
                throw new InputException(file + ": it is not a Lintel project");
            }
            requireNotNewer(file, root);
            return project(file, root);
        } catch (JsonProcessingException malformed) {
            throw damaged(file, describe(malformed), malformed);
        } catch (CharConversionException malformed) {
            throw damaged(file, "it is not Unicode text", malformed);
        } catch (IOException failure) {
            throw new InputException(file + ": cannot be read", failure);
        }
    }

    /** What to write to this file. The same project in the same folder gives the same bytes. */
    public static byte[] render(Project project, Path file) throws IOException {
        Folder folder = Folder.of(file);
        JsonNode root = ProjectWriter.project(project, folder);
        try {
            Fields.read(root, "", fields -> ProjectReader.project(fields, folder));
        } catch (InputException refusal) {
            throw new IOException("it would not open again, as " + refusal.getMessage(), refusal);
        }
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        mapper().writer(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(lines)
                        .withArrayIndenter(lines))
                .writeValue(bytes, root);
        bytes.write('\n');
        if (bytes.size() > LARGEST) {
            throw new IOException(TOO_LARGE);
        }
        return bytes.toByteArray();
    }

    /** Refuses a file that a newer Lintel wrote, which is not to be written over. */
    public static void requireNotNewer(Path file) throws InputException {
        JsonNode root;
        try {
            root = parse(file);
        } catch (IOException | InputException noProject) {
            return;
        }
        requireNotNewer(file, root);
    }

    private static void requireNotNewer(Path file, JsonNode root) throws InputException {
        JsonNode version = root.path("version");
        if (version.isNumber() && version.doubleValue() > VERSION) {
            throw new InputException(file + ": it was saved by a newer Lintel (file version " + version
                    + ", and this one reads up to " + VERSION + "); it was left as it is");
        }
    }

    private static Project project(Path file, JsonNode root) throws IOException, InputException {
        // Each version only adds fields, so one reader serves them all.
        if (IntStream.rangeClosed(1, VERSION)
                .noneMatch(known -> known == root.path("version").doubleValue())) {
            throw damaged(file, "it has no valid version", null);
        }
        Folder folder = Folder.of(file);
        try {
            return Fields.read(root, "", fields -> ProjectReader.project(fields, folder));
        } catch (InputException fault) {
            throw damaged(file, fault.getMessage(), fault);
        }
    }

    private static JsonNode parse(Path file) throws IOException, InputException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.exists(file) ? ": it is a folder or a device" : ": no such file"));
        }
        if (Files.size(file) > LARGEST) {
            throw new InputException(file + ": " + TOO_LARGE);
        }
        try (InputStream content = Files.newInputStream(file)) {
            JsonNode root = mapper().readTree(content);
            if (root.isMissingNode()) {
                throw damaged(file, "it is empty", null);
            }
            return root;
        }
    }

    /** Jackson's own messages speak of its classes and options. */
    private static String describe(JsonProcessingException malformed) {
        String message = malformed.getOriginalMessage();
        String where = malformed.getLocation() == null
                ? ""
                : " at line " + malformed.getLocation().getLineNr();
        if (malformed instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "it breaks off" + where;
        } else if (message.startsWith("Invalid UTF-8")) {
            return "it is not UTF-8" + where;
        }
        return (message.startsWith("Duplicate field") ? "a field is given twice" : "it is not valid JSON") + where;
    }

    private static InputException damaged(Path file, String cause, Throwable reason) {
        return new InputException(file + ": the project is damaged: " + cause, reason);
    }

    private static ObjectMapper mapper() {
        StreamReadConstraints longTexts = StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .build();
        return JsonMapper.builder(
                        JsonFactory.builder().streamReadConstraints(longTexts).build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }
}
