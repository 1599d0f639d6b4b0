package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the built product through its script. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("lintel.root"));
    static final Path SAMPLE = ROOT.resolve("samples/office.ifc");
    static final List<String> CALIFORNIA =
            List.of("--code", "ca-t24-1998", "--set", "climate-zone=12", "--set", "building-use=office");

    /** Only so that a hang ends. */
    static final long PATIENCE_MINUTES = 10;

    record Ended(int status, String out, String err) {}

    private Product() {}

    static Path script() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("releng/org.lintel.product/target/products"), 8)) {
            return files.filter(file -> file.endsWith("lintel") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** @param words words, paths and lists of them */
    static ProcessBuilder command(Path folder, Object... words) {
        return new ProcessBuilder(Stream.of(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .map(Object::toString)
                        .toList())
                .directory(folder.toFile());
    }

    /** With no display and in the C locale, as on a build server. */
    static Ended headless(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        command.environment().put("LC_ALL", "C");
        return run(command);
    }

    static Ended run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(command.directory().toPath(), "out", ".txt");
        Path err = Files.createTempFile(command.directory().toPath(), "err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), command.command() + " hangs");
        } finally {
            process.destroyForcibly();
        }
        // Java announces these variables on standard error where the machine sets them.
        String errors = Files.readString(err).replaceAll("(?m)^(NOTE: )?Picked up .*\\R", "");
        return new Ended(process.exitValue(), Files.readString(out), errors);
    }

    static void assertRefused(Ended run, String cause) {
        assertEquals(new Ended(2, "", run.err()), run);
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(cause) && !run.err().contains("internal error"), run.err());
    }
}
