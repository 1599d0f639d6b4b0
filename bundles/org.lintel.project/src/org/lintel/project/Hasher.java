package org.lintel.project;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Hashes a large file in a Java of its own. Commands run without the optimising compiler, which alone uses the processor's
 * SHA instructions and is ten times as fast.
 */
final class Hasher {
    private static final long LEAST_WORTH_IT = 48 << 20;

    private Hasher() {}

    public static void main(String[] args) throws IOException {
        System.out.print(Sha256.of(System.in));
    }

    /** Empty if this process had better do it, or the other failed. */
    static Optional<String> of(Path file) {
        if (file.toFile().length() < LEAST_WORTH_IT
                || !System.getProperty("java.vm.info", "").contains("emulated-client")) {
            return Optional.empty();
        }
        try {
            return start(file);
        } catch (IOException | URISyntaxException failed) {
            return Optional.empty();
        }
    }

    static Optional<String> start(Path file) throws IOException, URISyntaxException {
        Path classes = Path.of(
                Hasher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", classes.toString(), Hasher.class.getName())
                .redirectInput(file.toFile())
                .redirectError(Redirect.DISCARD)
                .start();
        try (InputStream answer = process.getInputStream()) {
            String hash = new String(answer.readAllBytes(), StandardCharsets.US_ASCII);
            return Optional.of(hash).filter(text -> text.matches("[0-9a-f]{64}"));
        }
    }
}
