package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.ifc.ShapeRequest.Detail;

@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs signals and the arguments of processes.")
class EngineFaultsTest {
    @TempDir
    Path folder;

    /** A program that holds a model open until it is killed. */
    static final class Holder {
        private Holder() {}

        public static void main(String[] args) throws Exception {
            try (IfcFile file = IfcFile.open(Path.of(args[0]), () -> false)) {
                System.out.println(file.model().schema());
                Thread.sleep(Duration.ofMinutes(2).toMillis());
            }
        }
    }

    private Path twoWalls() throws IOException {
        return new Step().withWall("A").withWall("B").write(folder);
    }

    private static Stream<ProcessHandle> engines(ProcessHandle parent) {
        return parent.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"));
    }

    private static ProcessHandle engine() {
        return engines(ProcessHandle.current()).findFirst().orElseThrow();
    }

    private static List<String> faults(List<IfcShape> shapes) {
        return shapes.stream().map(IfcShape::fault).toList();
    }

    @AfterEach
    void noEngineIsLeft() {
        assertEquals(List.of(), engines(ProcessHandle.current()).toList());
    }

    @Test
    void theNextFileTakesTheSpareEngine() throws Exception {
        SpareEngine.start();
        try (IfcFile file = IfcFile.open(twoWalls(), () -> false)) {
            assertEquals(1, engines(ProcessHandle.current()).count());
            SpareEngine.end();
            assertEquals(2, file.model().products().size());
        }
    }

    @Test
    void aSpareEngineThatNoFileTakesIsEnded() throws InterruptedException {
        SpareEngine.start();
        while (engines(ProcessHandle.current()).findAny().isEmpty()) {
            Thread.sleep(10);
        }
        SpareEngine.end();
        assertEquals(0, engines(ProcessHandle.current()).count());
    }

    @Test
    void anElementThatCrashesTheEngineCostsOnlyItself() throws Exception {
        Step step = new Step().withWall("before");
        String box = step.box(1, 1, 1);
        step.wall("endless", step.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", box, step.next()));
        try (IfcFile file = IfcFile.open(step.withWall("after").write(folder), () -> false)) {
            List<IfcShape> shapes = file.shapes(Step.requests(file, Detail.UNCUT), done -> {});
            assertEquals(List.of("", "the IFC engine crashed or was stopped", ""), faults(shapes));
            assertEquals(2.4, shapes.get(2).mesh().signedVolume(), 1e-9);
        }
    }

    @Test
    void twoEnginesGiveWhatOneDoesAndEachIsReplaced() throws Exception {
        Step step = new Step().withWall("A");
        String box = step.box(1, 1, 1);
        step.wall("endless", step.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", box, step.next()));
        step.wall("small", step.box(1000, 1000, 1000));
        Path path = step.withWall("B").write(folder);
        IfcModel alone;
        try (IfcFile file = IfcFile.open(path, () -> false)) {
            alone = file.model();
            assertFalse(file.wasDisturbed());
        }
        try (IfcFile file = IfcFile.open(path, () -> false, 0)) {
            assertEquals(2, engines(ProcessHandle.current()).count());
            assertEquals(alone, file.model());
            List<IfcShape> shapes = file.shapes(Step.requests(file, Detail.UNCUT), done -> {});
            assertEquals(List.of("", "the IFC engine crashed or was stopped", "", ""), faults(shapes));
            assertEquals(1, shapes.get(2).mesh().signedVolume(), 1e-9);
            assertEquals(2.4, shapes.get(3).mesh().signedVolume(), 1e-9);
            assertTrue(file.wasDisturbed());
        }
    }

    @Test
    void anEngineKilledBeforeItsShapesIsReplaced() throws Exception {
        try (IfcFile file = IfcFile.open(twoWalls(), () -> false)) {
            file.model();
            engine().destroyForcibly();
            assertEquals(List.of("", ""), faults(file.shapes(Step.requests(file, Detail.UNCUT), done -> {})));
        }
    }

    @Test
    void anEngineKilledWhileReadingGivesOneMessage() throws Exception {
        Path path = twoWalls();
        BooleanSupplier killing = () -> {
            engines(ProcessHandle.current()).forEach(ProcessHandle::destroyForcibly);
            return false;
        };
        IfcException refusal = assertThrows(IfcException.class, () -> {
            try (IfcFile file = IfcFile.open(path, killing)) {
                file.model();
            }
        });
        assertEquals(
                path + ": the IFC engine crashed or was stopped, so the model could not be read.",
                refusal.getMessage());
    }

    @Test
    void aHungEngineCostsOneElement() throws Exception {
        try (IfcFile file = IfcFile.open(twoWalls(), () -> false)) {
            file.model();
            assertEquals(
                    0,
                    new ProcessBuilder("sh", "-c", "kill -STOP " + engine().pid())
                            .start()
                            .waitFor());
            assertEquals(
                    List.of("the IFC engine gave no answer in 3 seconds", ""),
                    faults(file.shapes(Step.requests(file, Detail.UNCUT), done -> {}, Duration.ofSeconds(3))));
        }
    }

    @Test
    void cancellingStopsTheShapes() throws Exception {
        AtomicBoolean cancelled = new AtomicBoolean();
        try (IfcFile file = IfcFile.open(twoWalls(), cancelled::get)) {
            List<ShapeRequest> requests = Step.requests(file, Detail.UNCUT);
            assertThrows(CancellationException.class, () -> file.shapes(requests, done -> cancelled.set(true)));
        }
    }

    @Test
    void cancellingTheOpeningEndsTheEngine() throws Exception {
        Path path = twoWalls();
        AtomicReference<ProcessHandle> started = new AtomicReference<>();
        assertThrows(
                CancellationException.class,
                () -> IfcFile.open(path, () -> {
                            ProcessHandle.current().children().forEach(started::set);
                            return true;
                        })
                        .close());
        assertFalse(started.get().isAlive());
    }

    @Test
    void theEngineAndItsFolderGoWhenTheProductIsKilled() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary files"));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Holder.class.getName(),
                twoWalls().toString());
        if (System.getProperty("lintel.engine") != null) {
            builder.command().add(1, "-Dlintel.engine=" + System.getProperty("lintel.engine"));
        }
        // The plainest locale, which the engine must start in too.
        builder.environment().put("LC_ALL", "C");
        Process product = builder.start();
        try (BufferedReader output = product.inputReader()) {
            assertEquals("IFC4", output.readLine());
            assertEquals(1, temporary.toFile().list().length);
            ProcessHandle engine = engines(product.toHandle()).findFirst().orElseThrow();
            product.destroyForcibly().waitFor();
            // An orphan that has ended stays listed until it is reaped, but without its command.
            while (engine.info().command().isPresent()) {
                Thread.sleep(20);
            }
            assertTrue(List.of(temporary.toFile().list()).isEmpty());
        } finally {
            product.destroyForcibly();
        }
    }
}
