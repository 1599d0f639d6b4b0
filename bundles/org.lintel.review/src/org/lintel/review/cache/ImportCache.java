package org.lintel.review.cache;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lintel.importer.Importer;
import org.lintel.importer.Provenance;
import org.lintel.model.Building;
import org.lintel.model.values.InputException;
import org.lintel.project.Sha256;
import org.lintel.takeoff.Takeoff;

/** Keeps measured buildings under a key made of everything that decides them. */
public final class ImportCache {
    private static final long LIMIT = 1L << 30;
    private static final String VARIABLE = "LINTEL_CACHE";

    private final Store store;
    private final String build;

    /**
     * @param limit of all entries together, in bytes
     * @param build tells this Lintel and its engine from every other
     */
    public ImportCache(Path folder, long limit, String build) {
        store = new Store(folder, limit);
        this.build = build;
    }

    /** The user's. There is none if it is turned off, or if Lintel runs from class folders, which have no build. */
    public static Optional<ImportCache> standard() {
        try {
            return folder(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System::getenv)
                    .flatMap(folder -> Provenance.build(Takeoff.class, ImportCache.class)
                            .map(build -> new ImportCache(folder, LIMIT, build)));
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    static Optional<Path> folder(String system, Path home, UnaryOperator<String> environment) {
        Optional<String> named =
                Optional.ofNullable(environment.apply(VARIABLE)).filter(value -> !value.isBlank());
        if (named.isPresent()) {
            return named.filter(value -> !"off".equalsIgnoreCase(value)).map(Path::of);
        }
        boolean windows = system.startsWith("Windows");
        Optional<Path> moved = Optional.ofNullable(environment.apply(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME"))
                .map(Path::of)
                .filter(Path::isAbsolute);
        Path folder;
        if (windows) {
            folder = moved.orElse(home.resolve("AppData/Local")).resolve("Lintel/cache");
        } else if (system.startsWith("Mac")) {
            folder = home.resolve("Library/Caches/Lintel");
        } else {
            folder = moved.orElse(home.resolve(".cache")).resolve("lintel");
        }
        // For an account with no home, Java gives "?".
        return Optional.of(folder.resolve("imports")).filter(Path::isAbsolute);
    }

    /** The place of these models as they are now; empty if one cannot be read, which importing it will explain. */
    public Optional<Place> placeOf(List<Path> files) throws InputException {
        // In the order that settles which of two like models leads.
        List<Path> models = Importer.distinct(files).stream()
                .sorted(Comparator.comparing(Path::toAbsolutePath))
                .toList();
        List<Path> sources = new ArrayList<>(models);
        sources.addAll(Provenance.mappings());
        List<String> hashes = new ArrayList<>();
        StringBuilder key = new StringBuilder(build);
        for (Path source : sources) {
            String hash = Importer.isWithinLimit(source) ? Sha256.of(source) : "";
            if (hash.isEmpty()) {
                return Optional.empty();
            }
            hashes.add(hash);
            // Messages name a model by its file's name, and a mapping by its path.
            key.append('\0')
                    .append(models.contains(source) ? source.getFileName() : source)
                    .append('\0')
                    .append(hash);
        }
        return Optional.of(
                new Place(Sha256.of(key.toString().getBytes(StandardCharsets.UTF_8)), models, sources, hashes));
    }

    /** Where the building of some models is, or would be. */
    public final class Place {
        private final String key;
        private final List<Path> models;
        private final List<Path> sources;
        private final List<String> hashes;

        private Place(String key, List<Path> models, List<Path> sources, List<String> hashes) {
            this.key = key;
            this.models = models;
            this.sources = sources;
            this.hashes = hashes;
        }

        /** As the model was when this place was found. */
        public Optional<String> hashOf(Path model) {
            return Optional.of(sources.indexOf(model)).filter(at -> at >= 0).map(hashes::get);
        }

        /** By an entry, which may yet prove damaged. */
        public boolean isTaken() {
            return store.has(key);
        }

        public Optional<Building> read() {
            try {
                return store.read(key).map(content -> new BuildingCodec().read(new Tap(content, models)));
            } catch (IOException | RuntimeException damaged) {
                return Optional.empty();
            }
        }

        /** Does nothing if a file has changed since this place was found, or the entry cannot be written. */
        public void write(Building building) {
            if (sources.stream().map(Sha256::of).toList().equals(hashes)) {
                try {
                    Sink sink = new Sink(models);
                    new BuildingCodec().write(building, sink);
                    store.write(key, sink.content());
                } catch (IOException | RuntimeException | OutOfMemoryError unwritable) {
                    // The next run imports afresh.
                }
            }
        }
    }
}
