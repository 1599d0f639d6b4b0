package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Needs an X display and xdotool. */
@EnabledOnOs(OS.LINUX)
class WindowTest {
    @TempDir
    Path folder;

    @Test
    void opensTheSampleWithNoErrorAndWritesNothingIntoTheInstallation() throws Exception {
        List<Path> installed = installation();
        assertOpensTheSample(Product.command(folder, Product.script(), Product.SAMPLE, Product.CALIFORNIA));
        assertEquals(installed, installation());
    }

    static void assertOpensTheSample(ProcessBuilder command) throws Exception {
        Path folder = command.directory().toPath();
        Path output = folder.resolve("output.txt");
        command.environment().put("XDG_STATE_HOME", folder.resolve("my state").toString());
        command.environment().put("GDK_BACKEND", "x11");
        Process workbench = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            for (int second = 0; !showsTheSample(workbench, folder); second++) {
                assertFalse(workbench.waitFor(1, TimeUnit.SECONDS), Files.readString(output));
                assertTrue(second < 60 * Product.PATIENCE_MINUTES, "The sample never opened");
            }
        } finally {
            workbench.destroyForcibly().waitFor();
        }
        Path log = folder.resolve("my state/lintel/workspace/.metadata/.log");
        assertTrue(Files.isDirectory(log.getParent()));
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(logged.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), logged);
    }

    /** The title names the model once it has been imported and checked. */
    private static boolean showsTheSample(Process workbench, Path folder) throws Exception {
        ProcessBuilder search =
                Product.command(folder, "xdotool", "search", "--all", "--pid", workbench.pid(), "--name", "office.ifc");
        return Product.run(search).status() == 0;
    }

    private static List<Path> installation() throws Exception {
        try (Stream<Path> files = Files.walk(Product.script().getParent())) {
            return files.sorted().toList();
        }
    }
}
