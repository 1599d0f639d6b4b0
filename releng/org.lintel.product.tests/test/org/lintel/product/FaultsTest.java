package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.product.Product.CALIFORNIA;
import static org.lintel.product.Product.SAMPLE;
import static org.lintel.product.Product.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.product.Product.Ended;

/** Whatever goes wrong, an earlier result stays as it was, and no file or process is left behind. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = Product.PATIENCE_MINUTES, unit = TimeUnit.MINUTES)
class FaultsTest {
    @TempDir
    Path folder;

    private Path result;
    private Path temporary;

    @BeforeEach
    void haveAnEarlierResult() throws IOException {
        result = Files.createDirectory(folder.resolve("results")).resolve("result.json");
        Files.writeString(result, "earlier");
        temporary = Files.createDirectory(folder.resolve("temporary"));
    }

    @AfterEach
    void nothingIsLostOrLeft() throws IOException {
        assertEquals("earlier", Files.readString(result));
        assertEquals(List.of(result), files(result.getParent()));
        assertEquals(List.of(), files(temporary));
    }

    @Test
    void anEngineThatIsKilledEachTimeGivesOneMessage() throws Exception {
        Process lintel = check().start();
        while (!lintel.waitFor(10, TimeUnit.MILLISECONDS)) {
            engines(lintel).forEach(ProcessHandle::destroyForcibly);
        }
        assertEquals(2, lintel.exitValue());
        assertTrue(Files.readString(folder.resolve("said.txt")).contains("the IFC engine crashed or was stopped"));
    }

    @ParameterizedTest(name = "engine hung: {0}")
    @ValueSource(booleans = {false, true})
    void stoppingTheProductInMidImportEndsItsEngine(boolean hung) throws Exception {
        Process lintel = check().start();
        List<ProcessHandle> engines = List.of();
        while (engines.isEmpty() || files(temporary).isEmpty()) {
            assertFalse(lintel.waitFor(10, TimeUnit.MILLISECONDS), "It ended before it started an engine");
            engines = engines(lintel);
        }
        if (hung) {
            Product.run(Product.command(
                    folder, "sh", "-c", "kill -STOP $0", engines.get(0).pid()));
        }
        lintel.destroy();
        assertEquals(128 + 15, lintel.waitFor());
        for (ProcessHandle engine : engines) {
            // An orphan that has ended stays listed until it is reaped, but without its command.
            while (engine.info().command().isPresent()) {
                Thread.sleep(20);
            }
        }
    }

    /** The engine is started before the arguments are read. */
    @Test
    void aMistakeInTheArgumentsLeavesNoTemporaryFolder() throws Exception {
        Ended run = Product.headless(
                withOwnTemporaryFolder(Product.command(folder, Product.script(), "check", SAMPLE, "--colour")));
        assertRefused(run, "--colour is not supported");
    }

    @Test
    void aDiskThatFillsInMidWriteGivesOneMessage() throws Exception {
        Ended run = onAFullDisk(Product.script(), "codes", "ca-t24-1998", "--out", result);
        assertEquals(2, run.status());
        assertEquals("lintel: " + result + ": cannot be written: File too large\n", run.err());
    }

    @Test
    void aFullTemporaryFolderGivesOneMessage() throws Exception {
        Ended run = onAFullDisk(Product.script(), "takeoff", SAMPLE, "--no-cache", "--out", result);
        assertRefused(run, "File too large");
        assertRefused(run, "temporary folder");
    }

    /** Not even the superuser can make a file there. */
    @Test
    void anUnwritableOutputGivesOneMessage() throws Exception {
        Ended run = Product.headless(
                Product.command(folder, Product.script(), "codes", "ca-t24-1998", "--out", "/proc/result.json"));
        assertEquals(2, run.status());
        assertTrue(run.err().matches("lintel: /proc/result.json: cannot be written: .*\\R"), run.err());
    }

    /** A limit on the size of files fails a write part of the way through, as a full disk does, and needs no mount. */
    private Ended onAFullDisk(Object... words) throws Exception {
        String limited = "ulimit -f 8; \"$0\" \"$@\" >/dev/null";
        return Product.headless(withOwnTemporaryFolder(Product.command(folder, "sh", "-c", limited, List.of(words))));
    }

    private ProcessBuilder check() throws IOException {
        return withOwnTemporaryFolder(Product.command(
                        folder, Product.script(), "check", SAMPLE, CALIFORNIA, "--no-cache", "--out", result))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said.txt").toFile());
    }

    private ProcessBuilder withOwnTemporaryFolder(ProcessBuilder command) {
        command.environment().put("LINTEL_JAVA_OPTIONS", "-XX:-UsePerfData -Djava.io.tmpdir=" + temporary);
        return command;
    }

    private static List<ProcessHandle> engines(Process lintel) {
        return lintel.descendants().filter(FaultsTest::isEngine).toList();
    }

    private static boolean isEngine(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains("EngineMain");
    }

    private static List<Path> files(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }
}
