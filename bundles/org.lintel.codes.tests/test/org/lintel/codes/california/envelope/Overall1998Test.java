package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Worksheet;
import org.lintel.units.Area;
import org.lintel.units.Conductance;
import org.lintel.units.HeatFlow;
import org.lintel.units.Ratio;

/** Zone 12 has a light temperature factor of 45 and a solar factor of 126; south weighs 1.14. */
class Overall1998Test {
    /** Standard loss: 800 × 0.182 + 200 × 0.72 + 1000 × 0.057 = 346.6. Gain: 346.6 × 45 + 126 × 1.14 × 200 × 0.5 = 29,961. */
    private static Plan office(double windowU, double shgc) {
        Plan plan = Envelopes.of(1998, "office", 12);
        Envelopes.wall(plan, "wall", 800, 180, 0.1);
        Envelopes.window(plan, "window", 200, 180, windowU, shgc);
        Envelopes.roof(plan, "roof", 1000, 0.05);
        return plan;
    }

    @Test
    void aGoodWallMakesUpForAPoorWindow() throws InputException {
        Outcome outcome = office(0.8, 0.4).check();
        Finding loss = outcome.only("env.overall-heat-loss");
        Finding gain = outcome.only("env.overall-heat-gain");
        assertAmount(80 + 160 + 50, Conductance.INCH_POUND, loss.getActual());
        assertAmount(346.6, Conductance.INCH_POUND, loss.getLimit());
        assertAmount(290 * 45 + 126 * 1.14 * 200 * 0.4, HeatFlow.BTU_PER_HOUR, gain.getActual());
        assertAmount(29_961, HeatFlow.BTU_PER_HOUR, gain.getLimit());
        assertAssumes("light temperature factor", gain);
        assertFinding(Verdict.FAIL, null, outcome.only("env.window-u"));
        assertFalse(outcome.only("env.window-u").isGoverning());
        assertEquals("overall", outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     U,     SHGC,  loss, gain, path
            both methods pass,          0.7,   0.4,   PASS, PASS, component
            at the standard's loss,     1.083, 0.4,   PASS, PASS, overall
            just over its loss,         1.084, 0.4,   FAIL, PASS, component
            just within its gain,       0.8,   0.588, PASS, PASS, overall
            just over its gain,         0.8,   0.589, PASS, FAIL, component
            """)
    void bothTotalsMustHold(String name, double u, double shgc, Verdict loss, Verdict gain, String path)
            throws InputException {
        Outcome outcome = office(u, shgc).check();
        assertFinding(loss, null, outcome.only("env.overall-heat-loss"));
        assertFinding(gain, null, outcome.only("env.overall-heat-gain"));
        assertEquals(path, outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    @Test
    void aFailureHighlightsWhatIsWorseThanTheStandard() throws InputException {
        assertEquals(
                List.of("window"),
                guids(office(1.2, 0.4).check().only("env.overall-heat-loss").getHighlights()));
    }

    @Test
    void anRValueIsNoSubstituteForAnUnknownU() throws InputException {
        Plan plan = office(0.8, 0.4)
                .enter("other", "insulation-r", 30.0, Plan.R)
                .enter("other", "construction", "wood-frame");
        plan.surface(SurfaceKind.WALL, "other", 10);
        assertFinding(Verdict.UNDETERMINED, "u-value", plan.check().only("env.overall-heat-loss"));
    }

    @Test
    void doorsDemisingWallsAndTheGroundAreLeftOut() throws InputException {
        Plan plan = office(0.8, 0.4).enter("slab", "facing", "ground");
        plan.surface(SurfaceKind.DOOR, "door", 21);
        plan.surface(SurfaceKind.FLOOR, "slab", 1000);
        Envelopes.demising(plan, SurfaceKind.WALL, "demising");
        assertAmount(
                290,
                Conductance.INCH_POUND,
                plan.check().only("env.overall-heat-loss").getActual());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                   wall, window, door, display ft, standard wall, standard window
            Example 3-2,              231,  48,     21,   0,          231,           48
            Example 3-3,              156,  144,    0,    0,          180,           120
            a display perimeter,      156,  144,    0,    22,         168,           132
            exactly 40 %,             180,  120,    0,    0,          180,           120
            exactly 10 %,             900,  100,    0,    0,          900,           100
            under 10 %,               900,  50,     50,   0,          850,           100
            no window,                950,  0,      50,   0,          850,           100
            """)
    void standardWindows(
            String name,
            double wall,
            double window,
            double door,
            double display,
            double standardWall,
            double standardWindow)
            throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12).set("display-perimeter", display + " ft");
        Envelopes.wall(plan, "wall", wall, 180, 0.1);
        if (window > 0) {
            Envelopes.window(plan, "window", window, 180, 0.5, 0.3);
        }
        if (door > 0) {
            plan.surface(SurfaceKind.DOOR, "door", door);
        }
        Outcome outcome = plan.check();
        assertAmount(
                standardWall,
                Area.SQUARE_FEET,
                outcome.on("env.standard-areas", "building/wall").getActual());
        assertAmount(
                standardWindow,
                Area.SQUARE_FEET,
                outcome.on("env.standard-areas", "building/window").getActual());
        assertAmount(
                standardWall * 0.182 + standardWindow * 0.72,
                Conductance.INCH_POUND,
                outcome.only("env.overall-heat-loss").getLimit());
    }

    @ParameterizedTest
    @CsvSource({"40, 0, 40", "100, 55, 50", "100, 56, 100", "150, 56, 100"})
    void standardSkylightsOfAThousandSquareFeetOfRoof(double skylights, double atrium, double standard)
            throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12).set("atrium-height", atrium + " ft");
        plan.surface(SurfaceKind.ROOF, "roof", 1000 - skylights);
        plan.surface(SurfaceKind.SKYLIGHT, "skylight", skylights);
        assertAmount(
                (1000 - standard) * 0.057 + standard * 0.85,
                Conductance.INCH_POUND,
                plan.check().only("env.overall-heat-loss").getLimit());
    }

    /** Of 1,000 ft², the 500 of glass become 400; the heavy wall on the other side gains nothing. */
    @Test
    void glassGivesWayToTheWallOfItsOwnSide() throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12).enter("heavy", "heat-capacity", 20.0, Plan.HC);
        Envelopes.wall(plan, "light", 100, 180, 0.1);
        Envelopes.window(plan, "window", 500, 180, 0.5, 0.3);
        Envelopes.wall(plan, "heavy", 400, 0, 0.1);
        assertAmount(
                200 * 0.182 + 400 * 0.72 + 400 * 0.65,
                Conductance.INCH_POUND,
                plan.check().only("env.overall-heat-loss").getLimit());
    }

    @Test
    void anAllGlassBuildingIsComparedWithLightWalls() throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12);
        Envelopes.window(plan, "window", 1000, 180, 0.5, 0.3);
        assertAmount(
                600 * 0.084 + 400 * 0.72,
                Conductance.INCH_POUND,
                plan.check().only("env.overall-heat-loss").getLimit());
    }

    /** The window of 50 ft² doubles, and its own wall has only 10 ft² to give. */
    @Test
    void aStandardWallIsNeverLessThanNothing() throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12);
        Envelopes.wall(plan, "south", 10, 180, 0.1);
        Envelopes.window(plan, "window", 50, 180, 0.5, 0.3);
        Envelopes.wall(plan, "north", 940, 0, 0.1);
        assertAmount(
                940,
                Area.SQUARE_FEET,
                plan.check().on("env.standard-areas", "building/wall").getActual());
    }

    /** Tables 3-22 and 3-23. Each roof has a UA of its own power of ten, and the glass conducts next to nothing. */
    @ParameterizedTest(name = "zone {0}")
    @CsvSource(textBlock = """
            # zone, light, medium, heavy, solar, north, east, south, west, skylight
            1,      14,    3,      1,     128,   .63,   1.14, .99,   1.24, 2.54
            2,      40,    30,     28,    126,   .52,   1.05, 1.24,  1.19, 2.74
            3,      28,    18,     16,    126,   .52,   1.05, 1.24,  1.19, 2.74
            4,      32,    22,     20,    125,   .52,   1.05, 1.24,  1.19, 2.74
            5,      27,    17,     15,    124,   .52,   1.05, 1.24,  1.19, 2.74
            6,      28,    18,     16,    123,   .34,   1.02, 1.31,  1.34, 2.30
            7,      27,    17,     15,    123,   .34,   1.02, 1.31,  1.34, 2.30
            8,      33,    23,     21,    123,   .34,   1.02, 1.31,  1.34, 2.30
            9,      42,    31,     29,    123,   .34,   1.02, 1.31,  1.34, 2.30
            10,     45,    35,     33,    123,   .34,   1.02, 1.31,  1.34, 2.30
            11,     49,    38,     36,    127,   .42,   1.27, 1.14,  1.17, 2.54
            12,     45,    34,     32,    126,   .42,   1.27, 1.14,  1.17, 2.54
            13,     45,    35,     33,    125,   .42,   1.27, 1.14,  1.17, 2.54
            14,     52,    42,     40,    125,   .67,   1.08, 1.12,  1.13, 2.45
            15,     55,    45,     43,    123,   .67,   1.08, 1.12,  1.13, 2.45
            16,     34,    23,     21,    128,   .63,   1.14, .99,   1.24, 2.54
            """)
    void factorsOfEachZone(ArgumentsAccessor row) throws InputException {
        Plan plan = Envelopes.of(1998, "office", row.getInteger(0))
                .set("u-value", "0.01" + Plan.U)
                .set("shgc", "0.5");
        double expected = 0;
        List<Double> capacities = List.of(6.99, 7.0, 15.0);
        for (int i = 0; i < capacities.size(); i++) {
            plan.enter("roof" + i, "heat-capacity", capacities.get(i), Plan.HC)
                    .surface(SurfaceKind.ROOF, "roof" + i, 100 * Math.pow(10, i));
            expected += Math.pow(10, i) * row.getDouble(1 + i);
        }
        for (int i = 0; i < 5; i++) {
            double area = 10 * (i + 1);
            plan.surface(i < 4 ? SurfaceKind.WINDOW : SurfaceKind.SKYLIGHT, "glass" + i, area, 90 * i);
            expected += area * (0.01 * row.getDouble(1) + 0.5 * row.getDouble(4) * row.getDouble(5 + i));
        }
        assertAmount(
                expected,
                HeatFlow.BTU_PER_HOUR,
                plan.set("glazing", "transparent")
                        .check()
                        .only("env.overall-heat-gain")
                        .getActual());
    }

    /** Example 3-1: 0.63 and 0.45 as printed. */
    @Test
    void anOverhangCutsTheGain() throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12);
        Envelopes.window(plan, "window", 100, 90, 0.5, 0.71).setOverhang(Envelopes.overhang(3, 6));
        Outcome outcome = plan.check();
        assertAmount(0.6275, Ratio.FRACTION, outcome.only("env.overhang").getActual());
        assertAmount(
                50 * 45 + 126 * 1.27 * 100 * 0.71 * 0.6275,
                HeatFlow.BTU_PER_HOUR,
                outcome.only("env.overall-heat-gain").getActual());
    }

    @Test
    void theFormsShowTheSameFigures() throws InputException {
        Plan plan = office(0.8, 0.4);
        Worksheet.Section loss = Envelopes.section(plan, "ENV-2 overall", "Overall heat loss");
        assertAmount(160, Conductance.INCH_POUND, Envelopes.amount(loss, "south window 'window'", "Proposed UA"));
        assertAmount(346.6, Conductance.INCH_POUND, Envelopes.amount(loss, "Total", "Standard UA"));
        Worksheet.Section sun = Envelopes.section(plan, "ENV-2 overall", "Heat gain from radiation");
        assertAmount(14_364, HeatFlow.BTU_PER_HOUR, Envelopes.amount(sun, "Total", "Standard gain"));
        Worksheet.Section windows = Envelopes.section(plan, "ENV-2 component", "Windows");
        assertAmount(0.5, Ratio.FRACTION, Envelopes.amount(windows, "window", "Greatest RSHG"));
        Worksheet.Section opaque = Envelopes.section(plan, "ENV-1 part 2", "Opaque surfaces");
        assertAmount(800, Area.SQUARE_FEET, Envelopes.amount(opaque, "wall", "Area"));
        assertTrue(plan.set("envelope-path", "component").worksheets().stream()
                .noneMatch(sheet -> sheet.id().contains("overall")));
    }

    /** Each side has 1,000 ft² gross, so 100 of window: (1,300 × 0.182 + 200 × 0.72) × 45 + 126 × 100 × (1.14 × 0.5 + 0.42 × 0.77). */
    @Test
    void theWindowsOfABlankBuildingAreSpreadByGrossWall() throws InputException {
        Plan plan = Envelopes.of(1998, "warehouse", 12);
        Envelopes.wall(plan, "south", 1000, 180, 0.1);
        Envelopes.wall(plan, "north", 500, 0, 0.1);
        plan.surface(SurfaceKind.DOOR, "docks", 500, 0);
        assertAmount(
                28_383.84,
                HeatFlow.BTU_PER_HOUR,
                plan.check().only("env.overall-heat-gain").getLimit());
    }
}
