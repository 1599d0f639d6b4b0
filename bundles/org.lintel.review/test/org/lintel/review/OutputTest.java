package org.lintel.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.InputException;

class OutputTest {
    private static final List<Format> OFFERED = List.of(Format.JSON, Format.BCF, Format.MISSING_INPUTS_CSV);

    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingBesideIt() throws Exception {
        Path file = Files.writeString(folder.resolve("Result.JSON"), "an earlier and longer result");
        Output.to(file, OFFERED).write(() -> "new".getBytes(UTF_8));
        assertEquals("new", Files.readString(file));
        assertEquals(List.of(file), files());
    }

    @Test
    void keepsTheOldFileWhenTheNewOneCannotBeMade() throws Exception {
        Path file = Files.writeString(folder.resolve("result.json"), "good");
        Output output = Output.to(file, OFFERED);
        InputException refusal = assertThrows(
                InputException.class,
                () -> output.write(() -> {
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot be written: No space left on device", refusal.getMessage());
        assertEquals("good", Files.readString(file));
    }

    @Test
    void removesItsDraftWhenThatCannotTakeTheName() throws Exception {
        Output output = Output.to(folder.resolve("result.json"), OFFERED);
        Files.createDirectories(output.file().resolve("in the way"));
        assertThrows(InputException.class, () -> output.write(() -> new byte[1]));
        assertEquals(List.of(output.file()), files());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws Exception {
        Path real = Files.writeString(folder.resolve("real.json"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), real);
        Output.to(link, OFFERED).write(() -> "new".getBytes(UTF_8));
        assertEquals("new", Files.readString(real));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void refusesABadNameAtOnce() throws IOException {
        assertRefused(folder.resolve("report.pdf"), "must end in .json or .bcf or .csv");
        assertRefused(folder.resolve("absent/result.json"), "there is no folder");
        assertRefused(Files.createDirectory(folder.resolve("result.json")), "it is a folder");
        assertRefused(
                Files.writeString(folder.resolve("filled.csv"), "target,input,value\nkind:wall,u-value,0.3"),
                "it holds inputs that would be lost");
    }

    private static void assertRefused(Path file, String cause) {
        String message = assertThrows(InputException.class, () -> Output.to(file, OFFERED))
                .getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
