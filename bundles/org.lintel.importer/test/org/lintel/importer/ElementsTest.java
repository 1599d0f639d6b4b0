package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Problem;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.IfcClass;
import org.lintel.samples.Level;
import org.lintel.samples.Nominal;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;

/** One file with a product for each way that exporters put a building together. */
class ElementsTest {
    private static final Solid CUBE = Solid.box(0, 0, 0, 1, 1, 1);
    private static Imported imported;

    @BeforeAll
    static void importTheFile(@TempDir Path folder) throws Exception {
        IfcBuilder ifc = new IfcBuilder("Elements");
        Level level = ifc.storey("Ground", 0);
        addOpenings(level);
        addWholes(level);
        addOthers(level);
        ifc.type("Internal type").property("Pset_WallCommon", "IsExternal", Nominal.flag(false));
        imported = Imported.written(folder, ifc.text());
    }

    private static void addOpenings(Level level) {
        level.wall("Glazed", 0, 0, 10, 0, 0.2, 3).window("Hosted", 1, 1, 2, 1);
        level.wall("Pierced", 0, 5, 10, 5, 0.2, 3).opening(1, 0, 1, 2);
        Product shared = level.wall("Shared", 0, 9, 10, 9, 0.2, 3).opening(1, 1, 2, 1);
        shared.fill(IfcClass.WINDOW, "Left", Solid.box(1, 9, 1, 2, 9.1, 2));
        shared.fill(IfcClass.WINDOW, "Right", Solid.box(2, 9, 1, 3, 9.1, 2));
        level.wall("Doorway", 0, 12, 10, 12, 0.2, 3)
                .door("Bodiless door", 1, 1, 2)
                .withoutBody();
        level.wall("Blind", 0, 15, 10, 15, 0.2, 3)
                .opening(Solid.NONE)
                .fill(IfcClass.WINDOW, "In a bodiless opening", CUBE);
        level.add(IfcClass.WINDOW, "Hostless", CUBE);
        level.add(IfcClass.WINDOW, "Lost window", Solid.NONE);
    }

    private static void addWholes(Level level) {
        Product layered = level.wall("Layered", Solid.box(0, 0, 0, 4, 0.3, 3));
        layered.part(IfcClass.PART, "Brick", Solid.box(0, 0, 0, 4, 0.1, 3));
        layered.part(IfcClass.PART, "Block", Solid.box(0, 0.1, 0, 4, 0.3, 3));
        level.wall("Trimmed", CUBE).part(IfcClass.PROXY, "Trim", Solid.box(1, 0, 0, 1.5, 1, 1));
        Product roof = level.roof("Roof", Solid.box(0, 0, 3, 5, 4, 3.5));
        roof.part(IfcClass.SLAB, "Deck", Solid.box(0, 0, 3, 5, 4, 3.5));
        roof.part(IfcClass.MEMBER, "Rafter", CUBE);
        roof.opening(Solid.box(1, 1, 2, 2, 2, 4));
        level.roof("Solid roof", Solid.box(0, 0, 3, 5, 4, 3.5)).skylight("Roof light", Solid.box(1, 1, 3, 2, 2, 3.5));
        Product nested = level.add(IfcClass.WINDOW, "Nested", Solid.NONE);
        nested.part(IfcClass.WINDOW, "Sash", CUBE);
        nested.part(IfcClass.WINDOW, "Other sash", CUBE.moved(1, 0, 0));
        Product curtain =
                level.add(IfcClass.CURTAIN_WALL, "Curtain", Solid.NONE).external(true);
        curtain.part(IfcClass.PLATE, "Plate", CUBE).external(false);
        curtain.part(IfcClass.CURTAIN_WALL, "Broad", Solid.box(0, 0, 0, 1.2, 0.02, 3));
        curtain.part(IfcClass.CURTAIN_WALL, "Slender", Solid.box(0, 0, 0, 0.05, 0.15, 3));
        curtain.part(IfcClass.CURTAIN_WALL, "Deep mullion", Solid.box(0, 0, 0, 0.05, 0.6, 3));
        level.space("Flat", "Flat", Solid.box(0, 0, 0, 2, 1, 1))
                .part(IfcClass.SPACE, "All of the flat", Solid.box(0, 0, 0, 2, 1, 1));
        level.space("Hall", "Hall", Solid.box(0, 0, 0, 9, 9, 1)).part(IfcClass.SPACE, "Corner", CUBE);
    }

    private static void addOthers(Level level) {
        level.wall("Lost wall", Solid.NONE);
        level.add(IfcClass.COLUMN, "Lost column", Solid.NONE);
        level.space("Lost room", "Store", Solid.NONE)
                .property("Qto", "NetFloorArea", new Nominal("IfcAreaMeasure", 12.5));
        level.space("Gross area", "GFA", CUBE).predefinedType("GFA");
        level.add(IfcClass.COVERING, "Ceiling", CUBE).predefinedType("CEILING");
        level.add(IfcClass.COVERING, "Carpet", CUBE).predefinedType("FLOORING");
        level.add(IfcClass.SHADING_DEVICE, "Awning", CUBE);
        level.add(IfcClass.MEMBER, "Brace", CUBE);
        level.add(IfcClass.PROXY, "Tree", CUBE);
        level.add(IfcClass.STAIR, "Stair", CUBE);
        level.wall("Overrules its type", CUBE).type("Internal type").external(true);
        level.wall("Follows its type", CUBE).type("Internal type");
        level.wall("Named type", CUBE).objectType("Basic Wall:Brick");
    }

    @ParameterizedTest(name = "{0} is {1}")
    @CsvSource({
        "Hosted, Window",
        "Roof light, Skylight",
        "Bodiless door, Door",
        "Deck, Slab",
        "Rafter, Frame",
        "Plate, Panel",
        "Broad, Panel",
        "Slender, Frame",
        "Deep mullion, Frame",
        "Ceiling, Covering",
        "Awning, Shade",
        "Hall, Space",
        "All of the flat, Space",
        "Flat,",
        "Corner,",
        "Gross area,",
        "Brick,",
        "Trim,",
        "Sash,",
        "Carpet,",
        "Brace,",
        "Tree,",
        "Stair,"
    })
    void becomes(String name, String kind) {
        assertEquals(
                kind,
                imported.named(name)
                        .map(found -> found.eClass().getName())
                        .findFirst()
                        .orElse(null));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Glazed, 6",
        "Pierced, 5.6",
        "Shared, 6",
        "Left, 0.1",
        "Hostless, 1",
        "In a bodiless opening, 1",
        "Layered, 3.6",
        "Trimmed, 1.5",
        "Deck, 9.5",
        "Solid roof, 10",
        "Nested, 2"
    })
    void hasABodyOf(String name, double cubicMetres) {
        assertEquals(cubicMetres, imported.volume(name), 1e-4);
    }

    @Test
    void aWindowAloneInItsOpeningLeavesTheShapeToIt() {
        Filling window = (Filling) imported.element("Hosted");
        assertNull(window.getBody());
        assertNotNull(window.getOpening().getBody());
        assertSame(imported.element("Glazed"), window.getOpening().getHost());
        assertEquals("Ground", window.getOpening().getStorey().getName());
    }

    @Test
    void aWholeLeavesItsBodyToItsParts() {
        Element roof = imported.element("Roof");
        assertNull(roof.getBody());
        assertSame(roof, imported.element("Deck").getParent());
        assertEquals("Ground", imported.element("Deck").getStorey().getName());
    }

    @Test
    void onlyAMissingPartOfTheEnvelopeBlocksIt() {
        assertEquals(
                List.of("Lost wall", "Lost window"),
                imported.building().getProblems().stream()
                        .filter(problem -> problem.getBlocks().contains(BuildingSystem.ENVELOPE))
                        .map(problem -> problem.getElement().getName())
                        .sorted()
                        .toList());
        Problem room = imported.problemsOf("Lost room").get(0);
        assertEquals("No geometry could be built: the file gives it no body.", room.getMessage());
        assertEquals(List.of(), room.getBlocks());
        assertEquals(12.5, imported.element("Lost room").getStatedArea().base());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"Overrules its type, true", "Follows its type, false", "Plate, true", "Broad, true", "Glazed,"})
    void isStatedExternal(String name, Boolean expected) {
        assertEquals(expected, imported.element(name).getStatedExternal());
    }

    @Test
    void aTypeComesFromATypeObjectOrAName() {
        assertEquals(
                2, imported.element("Follows its type").getType().getElements().size());
        assertEquals(
                "Basic Wall:Brick", imported.element("Named type").getType().getName());
        assertNull(imported.element("Named type").getType().getGuid());
    }
}
