package org.lintel.importer;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.values.InputException;

/**
 * Puts a mock-up through what the building will go through, while the engine is busy and a core is not. Java loads and
 * compiles the code meanwhile, which otherwise takes a third of the time after the import. Nothing of it is kept.
 */
public final class Rehearsal implements AutoCloseable {
    /** What is going to be done with the building. */
    public interface Steps {
        Steps NONE = (building, cancelled) -> {};

        void take(Building building, BooleanSupplier cancelled) throws InputException;
    }

    /** The engine is done with a smaller model before a rehearsal has got anywhere. */
    private static final long LEAST_BYTES = 1 << 20;
    /** The run that writes an archive of classes has a small model, and must load what a large one needs. */
    private static final boolean ARCHIVING =
            System.getenv().getOrDefault("LINTEL_CLASSES", "").startsWith("-XX:ArchiveClassesAtExit");

    /** Of products. Assembling them cannot be cancelled, and takes about a tenth of a second. */
    private static final int SAMPLE = 1000;

    /** Once is enough for a process. */
    private static final AtomicBoolean HELD = new AtomicBoolean();

    /** A parallel stream stays in the pool that it starts in, and so leaves the engine its core. */
    private final ForkJoinPool oneThread = new ForkJoinPool(1);

    private final CompletableFuture<Optional<Model>> offered = new CompletableFuture<>();
    private final ForkJoinTask<?> task;
    private volatile boolean over;

    Rehearsal(long modelBytes, ModelValues values, Steps steps) {
        task = oneThread.submit(() -> {
            if ((ARCHIVING || modelBytes >= LEAST_BYTES) && !HELD.getAndSet(true)) {
                hold(values, steps);
            }
            return null;
        });
    }

    private void hold(ModelValues values, Steps steps) throws InputException {
        // The engine comes first, since all else waits for it.
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        steps.take(mockUp(values), () -> over && !ARCHIVING);
        Optional<Model> model = offered.join();
        if (model.isPresent() && !over) {
            Assembler.assemble(List.of(model.get().sample(SAMPLE)), values);
        }
    }

    /** Any time that is left goes to a sample of the real model, so that its names are looked up ahead. */
    void offer(Model model) {
        offered.complete(Optional.of(model));
    }

    /** Assembled, and not yet measured. */
    public static Building mockUp() throws InputException {
        return mockUp(ModelValues.load());
    }

    private static Building mockUp(ModelValues values) {
        return Assembler.assemble(List.of(MockUp.model()), values);
    }

    /** Waits, so that the real work shares nothing with it. What went wrong here is for the real work to report. */
    @Override
    public void close() {
        over = true;
        offered.complete(Optional.empty());
        task.quietlyJoin();
        oneThread.shutdown();
    }
}
