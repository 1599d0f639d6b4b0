package org.lintel.ifc;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.lintel.ifc.process.Refusal;
import org.lintel.ifc.process.WorkFolder;

/** An engine that starts up before anyone knows which file it will read. The next {@link IfcFile} takes it. */
public final class SpareEngine {
    private static final AtomicReference<CompletableFuture<Optional<Lane>>> WAITING = new AtomicReference<>();

    private SpareEngine() {}

    /** Returns at once. The caller must {@link #end} it, in case no file is opened. */
    public static void start() {
        CompletableFuture<Optional<Lane>> coming = new CompletableFuture<>();
        if (WAITING.compareAndSet(null, coming)) {
            coming.completeAsync(SpareEngine::started);
        }
    }

    /** Empty on a failure, which a file that needs an engine meets again, and explains. */
    private static Optional<Lane> started() {
        WorkFolder folder = null;
        try {
            folder = WorkFolder.create();
            return Optional.of(new Lane(folder));
        } catch (Refusal | IOException | RuntimeException failure) {
            Optional.ofNullable(folder).ifPresent(WorkFolder::delete);
            return Optional.empty();
        }
    }

    /** Does nothing if it has been taken. */
    public static void end() {
        take().ifPresent(lane -> {
            lane.end();
            lane.folder().delete();
        });
    }

    static Optional<Lane> take() {
        return Optional.ofNullable(WAITING.getAndSet(null)).flatMap(CompletableFuture::join);
    }
}
