package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.importer.Progress;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.ModelPackage;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Reviews;
import org.lintel.review.cache.ImportCache;

class ImportCacheTest {
    private static final List<Double> FRACTIONS = new ArrayList<>();
    private static Building cold;

    @TempDir
    Path folder;

    private record Watcher(List<Double> fractions) implements Progress {
        @Override
        public void step(String text, double fraction) {
            fractions.add(fraction);
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    }

    @BeforeAll
    static void importSample() throws InputException {
        cold = Reviews.read(List.of(Run.SAMPLE), Optional.empty(), new Watcher(FRACTIONS));
    }

    private ImportCache cache(String build) {
        return new ImportCache(folder.resolve("cache"), 1 << 24, build);
    }

    private ImportCache.Place place(String build, Path model) throws InputException {
        return cache(build).placeOf(List.of(model)).orElseThrow();
    }

    private Building read(Path model, List<Double> fractions) throws InputException {
        return Reviews.read(List.of(model), Optional.of(cache("1")), new Watcher(fractions));
    }

    private byte[] json(Building building) throws InputException, IOException {
        Path file = folder.resolve("result.json");
        List<Entry> settings = List.of(Entry.setting("climate-zone", "12", "test"));
        Output.to(file, List.of(Format.JSON)).write(Reviews.check(building, "ca-t24-1998", settings));
        return Files.readAllBytes(file);
    }

    @Test
    void progressOnlyRisesAndRunsThroughTheTakeoff() {
        assertEquals(FRACTIONS.stream().sorted().toList(), FRACTIONS);
        assertTrue(FRACTIONS.stream().filter(done -> done > 0.7 && done <= 1).count() > 10, FRACTIONS::toString);
    }

    @Test
    void aKeptBuildingIsTheSameAndNeedsNoImport() throws Exception {
        place("1", Run.SAMPLE).write(cold);
        List<Double> steps = new ArrayList<>();
        Building warm = read(Run.SAMPLE, steps);
        assertEquals(List.of(), steps);
        assertArrayEquals(json(cold), json(warm));
        assertTrue(new Sameness().equals(cold, warm));
    }

    @Test
    void aModelIsKnownByItsNameAndContentAndTheBuild() throws Exception {
        place("1", Run.SAMPLE).write(cold);
        Path moved = Files.copy(Run.SAMPLE, folder.resolve("office.ifc"));
        assertEquals(
                moved, place("1", moved).read().orElseThrow().getFiles().get(0).getPath());
        assertEquals(Optional.empty(), place("2", moved).read());
        assertEquals(
                Optional.empty(),
                place("1", Files.copy(moved, folder.resolve("other.ifc"))).read());
        Files.writeString(moved, Files.readString(moved).replace("Office", "Affice"));
        assertEquals(Optional.empty(), place("1", moved).read());
    }

    @Test
    void aChangedMappingIsAnotherImport() throws Exception {
        String home = System.getProperty("user.home");
        System.setProperty("user.home", folder.toString());
        try {
            Path rooms = Files.createDirectory(folder.resolve(".lintel")).resolve("rooms.csv");
            Files.writeString(rooms, "# one");
            place("1", Run.SAMPLE).write(cold);
            assertTrue(place("1", Run.SAMPLE).read().isPresent());
            Files.writeString(rooms, "# two");
            assertEquals(Optional.empty(), place("1", Run.SAMPLE).read());
        } finally {
            System.setProperty("user.home", home);
        }
    }

    @Test
    void aModelThatChangesDuringItsImportIsNotKept() throws Exception {
        Path model = Files.copy(Run.SAMPLE, folder.resolve("office.ifc"));
        ImportCache.Place place = place("1", model);
        Building building = EcoreUtil.copy(cold);
        building.getFiles().get(0).setPath(model);
        Files.writeString(model, "\n", StandardOpenOption.APPEND);
        place.write(building);
        assertEquals(Optional.empty(), place.read());
    }

    @Test
    void aDamagedEntryIsRebuilt() throws Exception {
        place("1", Run.SAMPLE).write(cold);
        File entry = folder.resolve("cache").toFile().listFiles()[0];
        byte[] whole = Files.readAllBytes(entry.toPath());
        Files.write(entry.toPath(), new byte[100]);
        assertArrayEquals(json(cold), json(read(Run.SAMPLE, new ArrayList<>())));
        assertArrayEquals(whole, Files.readAllBytes(entry.toPath()));
    }

    @Test
    void aFolderThatCannotBeMadeIsNoFault() throws Exception {
        Files.createFile(folder.resolve("cache"));
        place("1", Run.SAMPLE).write(cold);
        assertFalse(place("1", Run.SAMPLE).read().isPresent());
    }

    /** Every feature alike. A mesh has no equality of its own. */
    @SuppressWarnings("serial")
    private static final class Sameness extends EcoreUtil.EqualityHelper {
        @Override
        protected boolean haveEqualAttribute(EObject first, EObject second, EAttribute attribute) {
            return attribute == ModelPackage.Literals.ELEMENT__BODY
                    ? triangles(first).equals(triangles(second))
                    : super.haveEqualAttribute(first, second, attribute);
        }

        private static List<Facet> triangles(EObject element) {
            Mesh body = Objects.requireNonNullElse(((Element) element).getBody(), Mesh.EMPTY);
            return IntStream.range(0, body.triangleCount())
                    .mapToObj(body::triangle)
                    .toList();
        }
    }
}
