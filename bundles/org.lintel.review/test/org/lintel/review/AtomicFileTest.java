package org.lintel.review;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final int SIZE = 16_000_000;

    @TempDir
    Path folder;

    /** A program that saves one new content after another until it is killed. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws IOException {
            for (byte save = 1; save < Byte.MAX_VALUE; save++) {
                AtomicFile.write(Path.of(arguments[0]), content(save));
            }
        }

        static byte[] content(byte save) {
            byte[] content = new byte[SIZE];
            Arrays.fill(content, save);
            return content;
        }
    }

    @RepeatedTest(3)
    @Timeout(120)
    void aKillInMidSaveLeavesAWholeFileThatCanBeSavedAgain() throws Exception {
        Path file = Files.write(folder.resolve("review.lintel"), Saver.content((byte) 0));
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        file.toString())
                .start();
        try {
            while (!somethingIsHalfWritten()) {
                assertTrue(saver.isAlive(), "No save was caught under way");
            }
        } finally {
            saver.destroyForcibly().waitFor();
        }
        byte[] left = Files.readAllBytes(file);
        assertEquals(SIZE, left.length);
        assertArrayEquals(Saver.content(left[0]), left);
        AtomicFile.write(file, new byte[] {7});
        assertArrayEquals(new byte[] {7}, Files.readAllBytes(file));
    }

    private boolean somethingIsHalfWritten() {
        return Stream.of(folder.toFile().listFiles()).mapToLong(File::length).anyMatch(length -> length < SIZE);
    }
}
