package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.importer.Importer;
import org.lintel.importer.Progress;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Facing;
import org.lintel.model.Measure;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Product;
import org.lintel.takeoff.Takeoff;
import org.lintel.units.Area;

/** A model after import and take-off, with sums in square metres. */
record Measured(Design design, List<Entry> entries) {
    static Measured of(IfcBuilder ifc) throws IOException, InputException {
        Path file = Files.createTempFile("takeoff", ".ifc");
        try {
            return of(ifc.write(file));
        } finally {
            Files.delete(file);
        }
    }

    static Measured of(Path... files) throws InputException {
        Building building = Importer.read(List.of(files), Progress.NONE);
        Takeoff.measure(building);
        return new Measured(new Design(building, Answers.NONE, Measure.OUTSIDE), List.of());
    }

    /** Generated buildings are held to a fifth of the half per cent that is promised. */
    static void assertArea(double expected, double actual, String what) {
        assertEquals(expected, actual, Math.max(0.002, expected * 0.001), what);
    }

    Measured with(String target, String input, String value) throws InputException {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(Target.parse(target), input, value, "", "", "test"));
        return new Measured(design, more).by(Measure.OUTSIDE);
    }

    Measured by(Measure measure) throws InputException {
        return new Measured(new Design(design.building(), Answers.read(entries, Catalogue.common()), measure), entries);
    }

    double area(Predicate<Surface> which) {
        return design.surfaces().stream()
                .filter(which)
                .mapToDouble(surface -> surface.getArea().in(Area.SQUARE_METRES))
                .sum();
    }

    double area(Facing facing, SurfaceKind... kinds) {
        return area(surface -> surface.getFacing() == facing && List.of(kinds).contains(surface.getKind()));
    }

    double outdoors(SurfaceKind... kinds) {
        return area(Facing.OUTDOORS, kinds);
    }

    double grossWall() {
        return outdoors(SurfaceKind.WALL, SurfaceKind.WINDOW, SurfaceKind.DOOR);
    }

    double grossRoof() {
        return outdoors(SurfaceKind.ROOF, SurfaceKind.SKYLIGHT);
    }

    List<Surface> surfaces(String guid) {
        return design.surfaces().stream()
                .filter(surface ->
                        guid.equals(surface.getBoundary().getElement().getGuid()))
                .toList();
    }

    Surface only(Product product) {
        List<Surface> surfaces = surfaces(product.guid());
        assertEquals(1, surfaces.size(), "surfaces of " + product.name());
        return surfaces.get(0);
    }

    Space space(String name) {
        return design.elements(Space.class).stream()
                .filter(space -> name.equals(space.getName()))
                .findFirst()
                .orElseThrow();
    }

    List<String> blockers() {
        return design.problemsBlocking(BuildingSystem.ENVELOPE).stream()
                .map(Problem::getMessage)
                .toList();
    }

    boolean mentions(String words) {
        return design.problems().stream()
                .anyMatch(problem -> problem.getMessage().contains(words));
    }

    /** A closed building with nothing to keep it from passing. */
    void assertEnvelope(double wall, double roof, double groundFloor) {
        assertArea(wall, grossWall(), "gross wall");
        assertArea(roof, grossRoof(), "gross roof");
        assertArea(groundFloor, area(Facing.GROUND, SurfaceKind.FLOOR), "floor on the ground");
        assertEquals(List.of(), blockers());
    }
}
