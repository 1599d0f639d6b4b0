package org.lintel.review;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lintel.inputs.InputsFile;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.reports.Result;

/** A file that is to be written. It is made before the work starts, so that a bad name costs no time. */
public final class Output {
    /** What goes into a file. */
    public interface Content {
        byte[] render() throws IOException;
    }

    private final Path file;
    private final Format format;

    private Output(Path file, Format format) {
        this.file = file;
        this.format = format;
    }

    /** @param offered the formats among which the file's extension chooses */
    public static Output to(Path file, List<Format> offered) throws InputException {
        String extensions =
                offered.stream().map(format -> format.extensions().get(0)).collect(Collectors.joining(" or "));
        Format chosen = offered.stream()
                .filter(format -> format.extensions().contains(extension(file)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + ": this kind of output is not supported here; the name must end in " + extensions));
        requireWritable(file);
        if (chosen.isSpreadsheet() && InputsFile.hasValues(file)) {
            throw new InputException(file + ": it holds inputs that would be lost; choose another name");
        }
        if (chosen == Format.PROJECT) {
            ProjectFile.requireNotNewer(file);
        }
        return new Output(file, chosen);
    }

    public Path file() {
        return file;
    }

    /** Whether it gives the SHA-256 of the models. */
    public boolean showsHashes() {
        return format.showsHashes();
    }

    public void write(Result result) throws InputException {
        write(() -> format.render(result));
    }

    public void write(Review review, Result result) throws InputException {
        if (format != Format.PROJECT) {
            write(result);
        } else if (result.code().isPresent()) {
            write(() -> ProjectFile.render(Projects.of(review, result), file));
        } else {
            write(review);
        }
    }

    void write(Review review) throws InputException {
        Project project = checked(review);
        write(() -> ProjectFile.render(project, file));
    }

    /** A check that cannot be made must not keep the work from being saved. */
    private static Project checked(Review review) {
        try {
            return Projects.of(review, Reviews.check(review));
        } catch (InputException | RuntimeException unchecked) {
            return Projects.of(review);
        }
    }

    /** The file is replaced whole or not at all. */
    public void write(Content content) throws InputException {
        try {
            AtomicFile.write(file, content.render());
        } catch (IOException failure) {
            throw new InputException(file + ": cannot be written: " + reason(failure), failure);
        }
    }

    /** In lower case, with its dot; empty if there is none. */
    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
    }

    private static void requireWritable(Path file) throws InputException {
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": cannot be written: there is no folder " + folder);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": cannot be written: it is a folder or a device");
        }
        if (!Files.isWritable(folder) || Files.exists(file) && !Files.isWritable(file)) {
            throw new InputException(file + ": cannot be written: it or its folder is read-only");
        }
    }

    /** These exceptions' messages start with the name of the temporary file. */
    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "it is read-only or open in another program";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "its folder takes no new file" : reason;
    }
}
