package org.lintel.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.lintel.importer.Importer;
import org.lintel.importer.Progress;
import org.lintel.importer.Rehearsal;
import org.lintel.model.Building;
import org.lintel.model.values.InputException;
import org.lintel.project.Sha256;
import org.lintel.review.cache.ImportCache;
import org.lintel.takeoff.Takeoff;

/** A building on its way from the cache or from its models. It gets under way while the caller loads a code. */
final class Loading implements AutoCloseable {
    /** The import's share of the time; the take-off has the rest. */
    private static final double IMPORT = 0.6;

    private final List<Path> models;
    private final boolean hashed;
    private final Progress progress;
    private final CompletableFuture<Optional<ImportCache.Place>> started;
    private final Map<Path, CompletableFuture<String>> hashes = new ConcurrentHashMap<>();
    private volatile boolean closed;
    private Importer importer;

    /** @param hashed false leaves the models without their SHA-256, unless the cache needs it */
    Loading(List<Path> models, Supplier<Optional<ImportCache>> cache, boolean hashed, Progress progress) {
        this.hashed = hashed;
        this.models = models;
        this.progress = progress;
        started = CompletableFuture.supplyAsync(() -> start(cache.get()));
    }

    private Optional<ImportCache.Place> start(Optional<ImportCache> cache) {
        try {
            Optional<ImportCache.Place> place = cache.isPresent() ? cache.get().placeOf(models) : Optional.empty();
            if (place.isEmpty() && hashed) {
                // One core is idle while the file is copied for the engine.
                models.stream().filter(Importer::isWithinLimit).forEach(this::hashing);
            }
            if (place.filter(ImportCache.Place::isTaken).isEmpty()) {
                startImport();
            }
            return place;
        } catch (InputException refusal) {
            throw new CompletionException(refusal);
        }
    }

    private synchronized void startImport() throws InputException {
        if (importer == null && !closed) {
            importer = new Importer(models, new ImportProgress());
        }
    }

    /**
     * @param next what the caller is going to do with it, which is rehearsed
     * @throws CancellationException soon after the progress is cancelled
     */
    Building building(Rehearsal.Steps next) throws InputException {
        Optional<ImportCache.Place> place = place();
        Optional<Building> kept = place.flatMap(ImportCache.Place::read);
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        if (kept.isPresent()) {
            return kept.get();
        }
        startImport();
        Importer.Attempt attempt = importer.finish((mockUp, over) -> {
            Takeoff.measure(mockUp, over);
            next.take(mockUp, over);
        });
        Building building = attempt.building();
        Takeoff.measure(
                building,
                progress::isCancelled,
                share -> progress.step("Measuring the envelope", IMPORT + (1 - IMPORT) * share));
        if (hashed || place.isPresent()) {
            building.getFiles().forEach(file -> file.setSha256(hashOf(file.getPath(), place)));
        }
        place.filter(any -> attempt.repeatable()).ifPresent(found -> found.write(building));
        return building;
    }

    private String hashOf(Path model, Optional<ImportCache.Place> place) {
        return place.flatMap(found -> found.hashOf(model))
                .orElseGet(() -> hashing(model).join());
    }

    /** On a thread of its own, since it would hold up a share of the take-off in the common pool. */
    private CompletableFuture<String> hashing(Path model) {
        return hashes.computeIfAbsent(
                model,
                first -> CompletableFuture.supplyAsync(() -> Sha256.of(model), task -> {
                    Thread thread = new Thread(task, "Hashing");
                    thread.setDaemon(true);
                    thread.start();
                }));
    }

    private Optional<ImportCache.Place> place() throws InputException {
        try {
            return started.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw failure.getCause() instanceof RuntimeException fault ? fault : failure;
        }
    }

    /** Leaves no engine, even one that is just being started. */
    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            if (importer != null) {
                importer.close();
            }
        }
    }

    private final class ImportProgress implements Progress {
        @Override
        public void step(String text, double fraction) {
            progress.step(text, IMPORT * fraction);
        }

        @Override
        public boolean isCancelled() {
            return closed || progress.isCancelled();
        }
    }
}
