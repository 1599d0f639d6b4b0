package org.lintel.codes.california.assemblies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.UValue;

/** Expected values are the manual's, or worked by its formulas in the comment beside them. */
class OpaqueAssembliesTest {
    private static final String STUCCO_AND_GYPSUM = "stucco 0.875 in + felt + gypsum-board 0.5 in";
    private static final String SHINGLES = "asphalt-shingles + felt + plywood 0.5 in + gypsum-board 0.5 in";

    private final Plan plan = California.plan("office", 12);

    private Plan framed(SurfaceKind kind, String construction, String size, String spacing, Double cavity) {
        plan.surface(kind, "A", 100);
        return plan.enter("A", "construction", construction)
                .enter("A", "framing-size", size)
                .enter("A", "framing-spacing", spacing)
                .enter("A", "cavity-r", cavity, Plan.R);
    }

    static void assertU(double expected, double tolerance, Finding finding) {
        assertFinding(Verdict.PASS, null, finding);
        assertEquals(expected, ((UValue) finding.getActual()).in(UValue.INCH_POUND), tolerance);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # material, size, spacing, cavity, sheathing, U
            wood,  2x4,  16 in,  11, ,    0.098
            metal, 2x4,  16 in,  11, ,    0.202
            metal, 2x4,  400 mm, 11, 8.7, 0.073
            wood,  2x4,  20 in,  13, 4,   0.063
            metal, 2x6,  600 mm, 19, 0,   0.135
            wood,  2x8,  16 in,  30, 5,   0.037
            metal, 2x10, 24 in,  38, 7,   0.058
            """)
    void looksUpWallsInTableB2(String material, String size, String spacing, double cavity, Double sheathing, double u)
            throws InputException {
        framed(SurfaceKind.WALL, material + "-frame", size, spacing, cavity)
                .enter("A", "sheathing-r", sheathing, Plan.R);
        assertU(u, 1e-9, plan.check().only("env.u-" + material));
    }

    @Test
    void flagsADoubtfulCell() throws InputException {
        framed(SurfaceKind.WALL, "metal-frame", "2x4", "16 in", 15.0).enter("A", "sheathing-r", 7.0, Plan.R);
        assertAssumes("misprinted", plan.check().only("env.u-metal"));
    }

    /** The sheet W.0.2x4.16 prints 0.385, but its own Rc of 2.385 and Rf of 5.000 give 0.3864. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # sheet of Table B-7, size, spacing, cavity, U
            W.0.2x4.24,  2x4, 24 in, 0,    0.393
            W.0.2x4.16,  2x4, 16 in, 0,    0.3864
            W.7.2x4.16,  2x4, 16 in, 7,    0.130
            W.13.2x4.24, 2x4, 24 in, 13,   0.085
            W.19.2x6.16, 2x6, 16 in, 17.8, 0.065
            W.21.2x6.24, 2x6, 24 in, 21,   0.056
            """)
    void calculatesWoodWallsByParallelPaths(String sheet, String size, String spacing, double cavity, double u)
            throws InputException {
        framed(SurfaceKind.WALL, "wood-frame", size, spacing, cavity).enter("A", "layers", STUCCO_AND_GYPSUM);
        assertU(u, 0.0005, plan.check().only("env.u-wood"));
    }

    @Test
    void calculatesTheRoofOfSheetR30() throws InputException {
        framed(SurfaceKind.ROOF, "wood-frame", "2x10", "16 in", 30.0).enter("A", "layers", SHINGLES);
        assertU(0.036, 0.0006, plan.check().only("env.u-wood"));
    }

    /** The sheet prints 0.049, but its own Rc of 22.94 and Rf of 11.118 give 0.0482. */
    @Test
    void calculatesTheFloorOfSheetFx19() throws InputException {
        framed(SurfaceKind.FLOOR, "wood-frame", "2x8", "16 in", 19.0)
                .enter("A", "layers", "plywood 0.625 in; carpet and fibrous pad");
        assertU(0.0482, 0.0001, plan.check().only("env.u-wood"));
    }

    /** Films and finishes add 1.535 to the cavity; the sheathing stays outside the factor. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # size, spacing, cavity, more layers, Rc, factor, sheathing
            2x4, 16 in, 11, '',                             12.535, 0.403, 0
            2x4, 16 in, 12, '',                             12.535, 0.403, 0
            2x6, 16 in, 19, '',                             20.535, 0.325, 0
            2x6, 24 in, 21, ' + extruded-polystyrene 1 in', 22.535, 0.348, 5
            """)
    void calculatesMetalWallsByTheFramingFactor(
            String size, String spacing, double cavity, String more, double rc, double factor, double sheathing)
            throws InputException {
        framed(SurfaceKind.WALL, "metal-frame", size, spacing, cavity).enter("A", "layers", STUCCO_AND_GYPSUM + more);
        assertU(1 / (rc * factor + sheathing), 1e-6, plan.check().only("env.u-metal"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case, size, spacing, cavity, missing
            not in Table B-2,       2x4, 16 in, 12, layers u-value
            the misprinted 0.120,   2x6, 16 in, 19, layers u-value
            no spacing,             2x4, ,      11, framing-spacing u-value
            no insulation entered,  2x4, 16 in, ,   cavity-r u-value
            closer than the tables, 2x4, 12 in, 11, u-value
            too wide to be framed,  2x4, 32 in, 11, u-value
            below Table B-3,        2x4, 16 in, 5,  u-value
            more than fits,         2x4, 16 in, 40, cavity-r u-value
            """)
    void inventsNoMetalWall(String name, String size, String spacing, Double cavity, String missing)
            throws InputException {
        framed(SurfaceKind.WALL, "metal-frame", size, spacing, cavity);
        assertFinding(Verdict.UNDETERMINED, missing, plan.check().only("env.u-metal"));
    }

    /** Zone 12 asks U 0.182 or R-13 of a metal wall. */
    @ParameterizedTest
    @CsvSource({"16 in, 11, FAIL", "24 in, 11, PASS", "16 in, 13, PASS", "16 in, 40, UNDETERMINED"})
    void feedsTheWallRule(String spacing, double cavity, Verdict expected) throws InputException {
        framed(SurfaceKind.WALL, "metal-frame", "2x4", spacing, cavity);
        assertEquals(expected, plan.check().on("env.wall", "A").getVerdict());
    }

    @Test
    void leavesAnEnteredUValueAlone() throws InputException {
        framed(SurfaceKind.WALL, "metal-frame", "2x4", "16 in", 11.0).enter("A", "u-value", 0.1, Plan.U);
        Outcome outcome = plan.check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.u-metal"));
        assertU(0.1, 1e-9, outcome.on("env.wall", "A"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # masonry, furring, depth, cavity, sheathing, Rt or 1/U, HC
            mw-cmu-10in-empty,   ,      ,       ,    ,  2.040816, 13.4
            clay-8in-grouted,    ,      ,       ,    ,  1.754386, 15.1
            concrete-6in,        ,      ,       ,    5, 6.2,      14.4
            nw-cmu-8in-grouted,  metal, 1.5 in, 6,   ,  3.7,      16.3
            nw-cmu-8in-grouted,  wood,  1.6 in, 6.9, 4, 10.3,     16.3
            brick-4in,           wood,  0.5 in, 11,  ,  4.1,      8.4
            lw-cmu-12in-insulated, none, ,      11,  ,  14.8,     14.8
            """)
    void addsFurringAndSheathingToMasonry(
            String masonry,
            String furring,
            String depth,
            Double cavity,
            Double sheathing,
            double total,
            double capacity)
            throws InputException {
        plan.surface(SurfaceKind.WALL, "A", 100);
        Outcome outcome = plan.enter("A", "masonry", masonry)
                .enter("A", "furring", furring)
                .enter("A", "furring-depth", depth)
                .enter("A", "cavity-r", cavity, Plan.R)
                .enter("A", "sheathing-r", sheathing, Plan.R)
                .check();
        assertU(1 / total, 1e-6, outcome.only("env.u-masonry"));
        assertAmount(
                capacity,
                HeatCapacity.INCH_POUND,
                outcome.only("env.heat-capacity").getActual());
    }

    @Test
    void asksHowALiningIsFurred() throws InputException {
        plan.surface(SurfaceKind.WALL, "A", 100);
        plan.enter("A", "masonry", "concrete-8in").enter("A", "cavity-r", 11.0, Plan.R);
        assertFinding(Verdict.UNDETERMINED, "furring u-value", plan.check().only("env.u-masonry"));
    }

    /** The manual's 6 in wall of 70 lb/ft² and specific heat 0.20. */
    @Test
    void sumsHeatCapacityFromLayers() throws InputException {
        plan.surface(SurfaceKind.WALL, "A", 100);
        Outcome outcome = plan.enter("A", "construction", "mass")
                .enter("A", "layers", "heavy-concrete 6 in")
                .check();
        assertAmount(
                14, HeatCapacity.INCH_POUND, outcome.only("env.heat-capacity").getActual());
        assertU(1 / (0.17 + 0.5 / 0.98 + 0.68), 0.0005, outcome.only("env.u-masonry"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind, sheet, sheathing, U, missing
            WALL,  W.11.2x4.16-wood,  ,     0.098,
            WALL,  W.11.2x4.16-metal, 5.25, 0.096,
            WALL,  W.11.2x4.16-metal, 5,    ,      sheathing-r u-value
            ROOF,  R.30.2x4.24-wood,  ,     0.031,
            ROOF,  W.11.2x4.16-wood,  ,     ,      standard-assembly u-value
            FLOOR, FX.19.2x8.16-wood, ,     0.049,
            FLOOR, FC.19.2x8.16-wood, ,     ,      standard-assembly u-value
            """)
    void takesAStandardAssemblyOnlyWhereItSuits(
            SurfaceKind kind, String sheet, Double sheathing, Double u, String missing) throws InputException {
        plan.surface(kind, "A", 100);
        Finding finding = plan.enter("A", "standard-assembly", sheet)
                .enter("A", "sheathing-r", sheathing, Plan.R)
                .check()
                .only("env.u-" + sheet.split("-")[1]);
        if (u == null) {
            assertFinding(Verdict.UNDETERMINED, missing, finding);
        } else {
            assertU(u, 1e-9, finding);
        }
    }

    @Test
    void refusesASheetWithMoreInsulationThanIsEntered() throws InputException {
        plan.surface(SurfaceKind.ROOF, "A", 100);
        plan.enter("A", "standard-assembly", "R.30.2x12.16-wood").enter("A", "cavity-r", 11.0, Plan.R);
        assertFinding(
                Verdict.UNDETERMINED, "standard-assembly u-value", plan.check().only("env.u-wood"));
    }

    /** Zone 12 asks U 0.65 of a heavy wall and 0.43 of a medium one. */
    @ParameterizedTest
    @CsvSource({
        "mw-cmu-8in-grouted, PASS",
        "nw-cmu-8in-grouted, FAIL",
        "nw-cmu-8in-insulated, FAIL",
        "mw-cmu-8in-insulated, PASS"
    })
    void classesMasonryByTheTablesHeatCapacity(String masonry, Verdict expected) throws InputException {
        plan.surface(SurfaceKind.WALL, "A", 100);
        assertEquals(
                expected,
                plan.enter("A", "masonry", masonry).check().on("env.wall", "A").getVerdict());
    }

    @Test
    void fillsFormEnv3WithTheFiguresOfTheRule() throws InputException {
        framed(SurfaceKind.WALL, "wood-frame", "2x4", "24 in", 0.0).enter("A", "layers", STUCCO_AND_GYPSUM);
        Worksheet form = plan.worksheets().stream()
                .filter(sheet -> "ENV-3 Wood".equals(sheet.id()))
                .findFirst()
                .orElseThrow();
        Map<Cell, Cell> lines = form.sections().get(0).rows().stream()
                .collect(Collectors.toMap(
                        row -> row.cells().get(0), row -> row.cells().get(1)));
        assertAmount(2.385, RValue.INCH_POUND, ((Cell.Amount) lines.get(Cell.of("Rc"))).amount());
        assertAmount(5, RValue.INCH_POUND, ((Cell.Amount) lines.get(Cell.of("Rf"))).amount());
    }

    /** R-19 on tile of R-2 gives 1 + 19 + 1.22; an office has 12 % fixtures. Zone 12 asks U 0.057 or R-19. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # fixtures, share, expected share, R at the fixtures, the roof rule
            ,         ,     0.12, 1.22,  FAIL
            diffuser, 0.05, 0.05, 1.99,  FAIL
            ic-rated, ,     0.12, 20.22, PASS
            """)
    void weighsALayInCeilingByUValues(String fixtures, String entered, double share, double atFixtures, Verdict roof)
            throws InputException {
        plan.surface(SurfaceKind.ROOF, "A", 100);
        Outcome outcome = plan.enter("A", "lay-in-tile-r", 2.0, Plan.R)
                .enter("A", "insulation-r", 19.0, Plan.R)
                .enter("A", "lay-in-fixtures", fixtures)
                .enter("A", "lay-in-fixture-share", entered)
                .check();
        assertU((1 - share) / 21.22 + share / atFixtures, 1e-6, outcome.only("env.u-tbar"));
        assertEquals(roof, outcome.on("env.roof", "A").getVerdict());
    }

    @ParameterizedTest
    @CsvSource({
        "cheese 1 in, is not one of",
        "plywood, needs a thickness",
        "plywood 0.5, needs a thickness",
        "felt 1 in, usual thickness",
        "felt +, is not a layer",
        "plywood 9 ft, is not between"
    })
    void refusesALayerThatItCannotRead(String layers, String cause) {
        plan.enter("A", "layers", layers);
        String message = assertThrows(InputException.class, plan::check).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
