package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.taiwan.Taiwan2019;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.rules.Checker;
import org.lintel.rules.EnergyCode;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** Taiwan's AFp from IFC. Plans are given on the centre lines of walls 0.2 m thick, and storeys are 3.5 m high. */
class PerimeterZoneTest {
    private static final EnergyCode CODE = new Taiwan2019();
    /** 30 x 20 m less the 20 x 10 m that are over 5 m from a wall. */
    private static final double RING = 400;

    private final IfcBuilder ifc = new IfcBuilder("Plans");

    /** A storey whose plan starts at the origin, on a slab that reaches the outside faces. */
    private Level storey(int number, double length, double width) {
        double z = 3.5 * number;
        Level level = ifc.storey("Level " + number, z);
        level.slab("Floor " + number, Solid.box(-0.1, -0.1, z - 0.2, length + 0.1, width + 0.1, z));
        level.walls(-0.1, -0.1, length + 0.1, width + 0.1, 0.2, 3.3);
        return level;
    }

    private static void room(Level level, String name, double x0, double y0, double x1, double y1) {
        level.space(name + " " + level.name(), name, high(level, x0 + 0.1, y0 + 0.1, x1 - 0.1, y1 - 0.1));
    }

    private static Solid high(Level level, double x0, double y0, double x1, double y1) {
        return Solid.box(x0, y0, level.elevation(), x1, y1, level.elevation() + 3.3);
    }

    private static void roof(Level level, double x0, double x1, double width) {
        level.roof("Roof", Solid.box(x0, -0.1, level.elevation() + 3.3, x1, width + 0.1, level.elevation() + 3.5));
    }

    private void twoStoreys(boolean withRooms, double width) {
        for (int number = 0; number < 2; number++) {
            Level level = storey(number, 30, width);
            if (withRooms) {
                room(level, "Office", 0, 0, 30, width);
            }
            if (number == 1) {
                roof(level, -0.1, 30.1, width);
            }
        }
    }

    private void assertPerimeter(double expected, String... rows) throws IOException, InputException {
        assertEquals(expected, finding("envload.perimeter", rows).getActual().base(), expected * 0.002);
    }

    private Finding finding(String rule, String... rows) throws IOException, InputException {
        List<Entry> entries = new ArrayList<>();
        for (String row : Stream.concat(
                        Stream.of("building,building-use,office", "building,scope-exemption,always-check"),
                        Stream.of(rows))
                .toList()) {
            String[] cells = row.split(",");
            entries.add(new Entry(Target.parse(cells[0]), cells[1], cells[2], "", "", "test"));
        }
        Design design = new Design(
                Measured.of(ifc).design().building(), Answers.read(entries, CODE.catalogue()), CODE.measure());
        return Checker.check(CODE, design).getFindings().stream()
                .filter(finding -> finding.getRule().endsWith(rule))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest(name = "rooms {0}, {1} m wide, turned {2}°")
    @CsvSource({
        "true, 20, 0, 1000",
        "false, 20, 0, 1000",
        "true, 20, 33, 1000",
        "false, 20, 33, 1000",
        "true, 10, 0, 600"
    })
    void isFiveMetresDeepAndAllOfTheTopFloor(boolean withRooms, double width, double turn, double expected)
            throws IOException, InputException {
        twoStoreys(withRooms, width);
        ifc.siteRotation(turn);
        assertPerimeter(expected);
    }

    @Test
    void aPartyWallMakesNoZone() throws IOException, InputException {
        twoStoreys(true, 20);
        assertPerimeter(RING - 5 * 10 + 600, "name:West,facing,conditioned");
    }

    @Test
    void aBasementIsNeitherPerimeterNorCountedForTheScope() throws IOException, InputException {
        twoStoreys(true, 20);
        assertPerimeter(600, "building,grade,3.4");
        Finding scope = finding("gen.scope", "building,grade,3.4", "building,scope-exemption,none");
        assertEquals(Verdict.NOT_APPLICABLE, scope.getVerdict());
        assertTrue(scope.getMessage().contains("this has 600"), scope::getMessage);
    }

    @Test
    void leavesOutAStairAndTheFloorUnderAPlantRoom() throws IOException, InputException {
        Level ground = storey(0, 30, 20);
        ground.wall("Partition", high(ground, 2.9, 0.1, 3.1, 19.9));
        room(ground, "Stair", 0, 0, 3, 20);
        room(ground, "Office", 3, 0, 30, 20);
        roof(ground, -0.1, 30.1, 20);
        Level top = ifc.storey("Top", 3.5);
        top.walls(9.9, 7.9, 16.1, 12.1, 0.2, 3.3);
        top.roof("Cap", Solid.box(9.9, 7.9, 6.8, 16.1, 12.1, 7));
        room(top, "Plant room", 10, 8, 16, 12);
        // The roof ends at the outside faces of the plant room.
        assertPerimeter(27 * 20 - 6.2 * 4.2);
    }

    @Test
    void takesAllOfAFloorOverAnArcade() throws IOException, InputException {
        room(storey(0, 10, 20), "Office", 0, 0, 10, 20);
        Level middle = storey(1, 30, 20);
        room(middle, "Office", 0, 0, 30, 20);
        Level top = storey(2, 30, 20);
        room(top, "Office", 0, 0, 30, 20);
        roof(top, -0.1, 30.1, 20);
        // Of the middle floor, only 5 x 10 m over the ground floor is interior.
        assertPerimeter(200 + 550 + 600);
    }

    @Test
    void anAtriumHasOneFloorAndItIsUnderTheRoof() throws IOException, InputException {
        Level ground = storey(0, 30, 20);
        ground.wall("Partition", high(ground, 19.9, 0.1, 20.1, 19.9));
        room(ground, "Office", 0, 0, 20, 20);
        ground.space("Atrium", "Lobby", Solid.box(20.1, 0.1, 0, 29.9, 19.9, 6.8));
        Level top = storey(1, 30, 20);
        ifc.product("Floor 1").opening(Solid.box(20.1, 0.1, 3.3, 29.9, 19.9, 3.5));
        top.wall("Partition", high(top, 19.9, 0.1, 20.1, 19.9));
        room(top, "Office", 0, 0, 20, 20);
        roof(top, -0.1, 30.1, 20);
        assertPerimeter(400 - 15 * 10 + 200 + 400);
    }

    @Test
    void followsAnInsideCorner() throws IOException, InputException {
        double[] outside = {-0.1, -0.1, 30.1, -0.1, 30.1, 20.1, 20.1, 20.1, 20.1, 30.1, -0.1, 30.1};
        double[] inside = {0.1, 0.1, 29.9, 0.1, 29.9, 19.9, 19.9, 19.9, 19.9, 29.9, 0.1, 29.9};
        for (int number = 0; number < 2; number++) {
            double z = 3.5 * number;
            Level level = ifc.storey("Level " + number, z);
            level.slab("Floor", Solid.prism(z - 0.2, z, outside));
            for (int i = 0; i < outside.length; i += 2) {
                int next = (i + 2) % outside.length;
                level.wall(
                        "Wall",
                        Solid.prism(
                                z,
                                z + 3.3,
                                outside[i],
                                outside[i + 1],
                                outside[next],
                                outside[next + 1],
                                inside[next],
                                inside[next + 1],
                                inside[i],
                                inside[i + 1]));
            }
            level.space("Office " + number, "Office", Solid.prism(z, z + 3.3, inside));
            if (number == 1) {
                level.roof("Roof", Solid.prism(6.8, 7, outside));
            }
        }
        // The interior is an L of 300 m², and the 5 m square at its corner less a quarter circle.
        assertPerimeter(800 - (300 + 25 - Math.PI * 25 / 4) + 800);
    }
}
