package org.lintel.codes.california.ventilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.Length;

class VentilationRulesTest {
    private final Plan plan = California.plan("office", 12);

    @BeforeEach
    void attestAll() throws InputException {
        plan.row("rule:*", "attested", "yes");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    building,    use,        ft2,  expected, seats, people, cfm
            Example 4-4 office,        office,      office,     1000, 7,        ,      7,      150
            Example 4-4 classroom,     office,      classroom,  1000, ,         50,    50,     750
            a crowded office,          office,      office,     1000, 11,       ,      11,     165
            half the exit load,        school,      classroom,  1000, 10,       ,      25,     375
            seats replace that load,   school,      classroom,  1000, ,         12,    12,     180
            conference,                office,      conference, 300,  ,         ,      10,     150
            shop,                      retail,      retail,     600,  ,         ,      10,     150
            bar,                       restaurant,  bar,        300,  ,         ,      10,     450
            auditorium,                assembly,    auditorium, 700,  ,         ,      50,     750
            lobby of an office,        office,      lobby,      700,  ,         ,      3.5,    105
            lobby of a theater,        theater,     lobby,      700,  ,         ,      50,     750
            small guest room,          hotel,       bedroom,    499,  ,         ,      1.2475, 30
            large guest room,          hotel,       bedroom,    500,  ,         ,      1.25,   75
            dwelling,                  residential, bedroom,    400,  ,         ,      1,      60
            """)
    void requiredRate(
            String name,
            String building,
            String use,
            double area,
            Double expected,
            Double seats,
            double people,
            double cfm)
            throws InputException {
        plan.set("building-use", building).room("room", use, area);
        plan.enter("room", "occupants", expected, "").enter("room", "fixed-seats", seats, "");
        Outcome outcome = plan.check();
        assertAmount(people, Headcount.PEOPLE, outcome.only("vent.occupants").getActual());
        assertAmount(cfm, Airflow.CFM, outcome.only("vent.required-rate").getLimit());
        assertFinding(Verdict.UNDETERMINED, "outdoor-air", outcome.only("vent.required-rate"));
        assertFinding(
                Verdict.PASS,
                null,
                plan.enter("room", "outdoor-air", cfm, " cfm").check().only("vent.required-rate"));
        assertFinding(
                Verdict.FAIL,
                null,
                plan.enter("room", "outdoor-air", cfm - 0.1, " cfm").check().only("vent.provided"));
    }

    /** The last column of Table 4-2, which is rounded to two places. */
    @ParameterizedTest
    @CsvSource({
        "auction, 1.07",
        "bowling, 1.88",
        "waiting, 2.50",
        "casino, 1.50",
        "auto-repair, 1.50",
        "barber-beauty, 0.40",
        "courtroom, 0.19",
        "dry-cleaning-coin, 0.30",
        "dry-cleaning-commercial, 0.45",
        "gymnasium, 0.50",
        "mall, 0.25",
        "retail-upper-floor, 0.20",
        "worship, 1.07"
    })
    void anEnteredRowAgreesWithTable42(String row, double rate) throws InputException {
        plan.enter("room", "ventilation-category", row).room("room", null, 1000);
        assertEquals(
                rate, ((Airflow) plan.check().only("vent.required-rate").getLimit()).in(Airflow.CFM) / 1000, 0.0051);
    }

    /** Example 4-3: 30 by 32 ft needs 48 ft² free, from two opposite walls. Each window is 30 by 4 ft. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     walls, fraction, operable, natural-area, provided,     missing
            exactly 5 %,                2,     0.2,      ,         PASS,         PASS,
            just under 5 %,             2,     0.199,    ,         FAIL,         FAIL,
            the fraction is unknown,    2,     ,         yes,      UNDETERMINED, UNDETERMINED, openable-fraction
            fixed windows,              2,     ,         no,       FAIL,         FAIL,
            no windows,                 0,     ,         ,         FAIL,         FAIL,
            enough area on one side,    1,     0.5,      ,         PASS,         FAIL,
            too deep however they open, 1,     ,         ,         UNDETERMINED, FAIL,
            """)
    void naturalVentilation(
            String name, int walls, String fraction, String operable, Verdict area, Verdict provided, String missing)
            throws InputException {
        plan.set("ventilation", "natural")
                .set("openable-fraction", fraction)
                .set("operable", operable)
                .room("class", "classroom", 30, 32);
        for (int wall = 0; wall < walls; wall++) {
            plan.windowAlong("W" + wall, 30, wall * 32);
        }
        Outcome outcome = plan.check();
        assertEquals(area, outcome.only("vent.natural-area").getVerdict());
        assertAmount(48, Area.SQUARE_FEET, outcome.only("vent.natural-area").getLimit());
        assertFinding(provided, missing, outcome.only("vent.provided"));
        assertEquals(Verdict.NOT_APPLICABLE, outcome.only("vent.required-rate").getVerdict());
    }

    /** The window is on the outside of a wall 1 ft thick. */
    @ParameterizedTest
    @CsvSource({"20, 10, PASS", "20.1, 10, FAIL", "15, 21, PASS", "15, 24, FAIL"})
    void everyPointMustBeWithinTwentyFeet(double depth, double width, Verdict verdict) throws InputException {
        plan.set("ventilation", "natural").set("openable-fraction", "1").room("room", "office", width, depth);
        plan.windowAlong("W", 10, -1);
        assertFinding(verdict, null, plan.check().only("vent.natural-distance"));
        assertEquals(verdict, plan.check().only("vent.provided").getVerdict());
    }

    @Test
    void theDistanceFollowsWhichWindowsOpen() throws InputException {
        plan.set("openable-fraction", "1").room("room", "office", 10, 30);
        plan.windowAlong("south", 10, 0);
        plan.windowAlong("north", 10, 30);
        assertEquals(15, ((Length) plan.check().only("vent.natural-distance").getActual()).in(Length.FEET), 0.02);
        Outcome oneFixed = plan.enter("north", "operable", "no").check();
        assertEquals(30, ((Length) oneFixed.only("vent.natural-distance").getActual()).in(Length.FEET), 0.02);
        assertFinding(
                Verdict.FAIL,
                null,
                plan.enter("south", "operable", "no").check().only("vent.natural-distance"));
    }

    @Test
    void windowsTooSmallEvenFullyOpenFailWithoutAFraction() throws InputException {
        plan.room("room", "office", 10, 10);
        plan.surface(SurfaceKind.WINDOW, "W", 4.9);
        assertFinding(Verdict.FAIL, null, plan.check().only("vent.natural-area"));
    }

    /** An office of 100 ft² with a 40 ft² window needs a fraction of 0.125, or 15 cfm. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     use,     ventilation, fraction, cfm, system,         missing
            the window is enough,       office,  ,            0.125,    ,    PASS,
            the fan rescues the window, office,  ,            0.1,      15,  PASS,
            the window rescues the fan, office,  ,            0.125,    1,   PASS,
            a fan may yet comply,       office,  ,            0.1,      ,    UNDETERMINED,   outdoor-air
            nothing is known,           office,  ,            ,         ,    UNDETERMINED,   openable-fraction outdoor-air
            neither is enough,          office,  ,            0.1,      14,  FAIL,
            mechanical was chosen,      office,  mechanical,  1,        14,  FAIL,
            mechanical with no rate,    office,  mechanical,  1,        ,    UNDETERMINED,   outdoor-air
            natural was chosen,         office,  natural,     0.1,      99,  FAIL,
            a store needs none,         storage, ,            0,        0,   NOT_APPLICABLE,
            it may be a store,          ,        ,            0,        0,   UNDETERMINED,   space-use
            any use would pass,         ,        ,            0.125,    ,    PASS,
            """)
    void eitherWayMayComply(
            String name, String use, String way, String fraction, Double cfm, Verdict verdict, String missing)
            throws InputException {
        plan.set("ventilation", way)
                .set("openable-fraction", fraction)
                .enter("room", "outdoor-air", cfm, " cfm")
                .room("room", use, 10, 10);
        plan.windowAlong("W", 10, 0);
        Outcome outcome = plan.check();
        assertFinding(verdict, missing, outcome.only("vent.provided"));
        assertEquals(verdict, outcome.system(BuildingSystem.VENTILATION).getVerdict());
    }

    @Test
    void enteredOutdoorAirOutweighsTheModelsNaturalVentilation() throws InputException {
        Fact.state(
                plan.room("room", "office", 100),
                Inputs.VENTILATION,
                Value.of(Ventilation.NATURAL, Source.property("NaturalVentilation")));
        assertFinding(Verdict.FAIL, null, plan.check().only("vent.provided"));
        assertFinding(
                Verdict.PASS,
                null,
                plan.enter("room", "outdoor-air", "15 cfm").check().only("vent.provided"));
    }

    @Test
    void aRoomWithNoShapeIsUndetermined() throws InputException {
        Space room = plan.room("room", "office", 100);
        room.setFootprint(null);
        room.getFacts().clear();
        assertFinding(
                Verdict.UNDETERMINED,
                "floor-area outdoor-air ventilation",
                plan.check().only("vent.provided"));
    }

    @Test
    void everyUseOfARoomLeadsToRowsOfBothTables() {
        Table uses = Edition1998.table("room-uses");
        Stream.of(SpaceUse.values()).forEach(use -> assertTrue(uses.has(Choice.word(use)), use::name));
        Map.of("lighting-category", "lighting-areas", "ventilation-category", "ventilation")
                .forEach((column, file) -> {
                    List<String> rows = Edition1998.table(file).rows();
                    uses.rows().forEach(use -> assertTrue(rows.containsAll(uses.words(use, column)), use));
                });
    }

    @ParameterizedTest
    @CsvSource({", , FAIL,", "yes, , UNDETERMINED, openable-fraction", ", 0.5, PASS,"})
    void aSkylightIsShutUnlessSaidToOpen(String operable, String fraction, Verdict verdict, String missing)
            throws InputException {
        plan.enter("S", "operable", operable)
                .enter("S", "openable-fraction", fraction)
                .room("room", "office", 100);
        plan.surface(SurfaceKind.SKYLIGHT, "S", 10);
        assertFinding(verdict, missing, plan.check().only("vent.natural-area"));
    }

    @Test
    void anUnconditionedRoomIsListedAsNeedingNoAir() throws InputException {
        plan.enter("garage", "conditioning", "unconditioned").room("garage", "parking", 100);
        assertFinding(Verdict.NOT_APPLICABLE, null, plan.check().on("vent.required-rate", "garage"));
    }

    @Test
    void aSpaceThatHasLostItsRoofDoesNotLetVentilationPass() throws InputException {
        plan.set("outdoor-air", "100").room("room", "office", 100);
        Space open = plan.room("open", "office", 100);
        open.setOpenToSky(true);
        Fact.state(open, Inputs.CONDITIONING, Value.assumed(Conditioning.OUTDOORS, "Open to the sky."));
        plan.problem(open, BuildingSystem.ENVELOPE);
        assertFinding(Verdict.UNDETERMINED, "conditioning", plan.check().on("vent.provided", "open"));
        plan.enter("open", "conditioning", "outdoors");
        assertEquals(
                Verdict.PASS, plan.check().system(BuildingSystem.VENTILATION).getVerdict());
    }
}
