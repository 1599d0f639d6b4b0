package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.BuildingSystem.LIGHTING;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Power;
import org.lintel.units.Ratio;
import org.locationtech.jts.geom.util.AffineTransformation;

class LightingPowerTest {
    private static void room(Plan plan, String name, String use, double area, String entries) throws InputException {
        plan.room(name, use, area);
        Hawaii.enter(plan, "name:" + name, entries);
    }

    private static void assertAllowance(double watts, double tolerance, String method, Outcome outcome) {
        Hawaii.assertNear(
                watts,
                tolerance,
                Power.WATTS,
                outcome.only("ltg.ilpa-" + method).getLimit());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                   use,    ft2,    watts,  settings,                          verdict,       missing
            top of the first band,    office, 2000,   2800,   ,                                  PASS,
            a watt over,              office, 2000,   2801,   ,                                  FAIL,
            the second band,          office, 2001,   2700,   ,                                  FAIL,
            the 1989 level,           office, 2000,   3800,   lighting-level=1989,               PASS,
            the last band,            office, 300000, 333001, ,                                  FAIL,
            within any school,        school, 1000,   1330,   ,                                  PASS,
            the school decides,       school, 1000,   1400,   ,                                  UNDETERMINED,  lighting-building-type
            above any school,         school, 1000,   1771,   ,                                  FAIL,
            within the implied cell,  retail, 1000,   2310,   lighting-building-type=service,    PASS,
            the suspect cell decides, retail, 1000,   2500,   lighting-building-type=service,    UNDETERMINED,  small-service-ulpa
            above the printed cell,   retail, 1000,   2811,   lighting-building-type=service,    FAIL,
            a hotel is not listed,    hotel,  1000,   100,    ,                                  NOT_APPLICABLE,
            partitions are entered,   office, 1000,   1540,   gross-lighted-area=1100 ft2,       PASS,
            a room without cooling,   office, 2000,   2801,   conditioning=unconditioned,        FAIL,
            """)
    void limitsPowerByBuildingType(
            String name, String use, double area, double watts, String settings, Verdict verdict, String missing)
            throws InputException {
        Plan plan = Hawaii.enter(Hawaii.plan(use), "building", settings);
        room(plan, "Room", "office", area, "lighting-watts=" + watts);
        assertFinding(verdict, missing, plan.check().only("ltg.ilpa-prescriptive"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # offices ft2, shop ft2, allowance: the manual's half-and-half building, then each side of 90 %
            1500,          1500,     7335
            2700,          300,      5430
            2699,          301,      5812.27
            """)
    void mixedUsesTakeTheBandOfTheWholeBuilding(double offices, double shop, double watts) throws InputException {
        Plan plan = Hawaii.plan("office").set("lighting-level", "1989");
        room(plan, "Offices", "office", offices, "lighting-watts=1");
        room(plan, "Shop", "retail", shop, "lighting-watts=1");
        assertAllowance(watts, 0.01, "prescriptive", plan.check());
    }

    @Test
    void example2XCountsThePartitionInTheGrossLightedArea() throws InputException {
        Plan plan = Hawaii.plan("office");
        plan.room("Office", "office", 74.5, 100);
        Space store = plan.room("Store", "storage", 124.5, 100);
        store.setFootprint(
                AffineTransformation.translationInstance(75.5 * 0.3048, 0).transform(store.getFootprint()));
        Outcome outcome = plan.set("lighting-watts", "1").check();
        assertAllowance(20_000 * 1.27, 0.1, "prescriptive", outcome);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               activity,         ft2,     ceiling ft, area factor
            example 2-Z,          conference,       128.125, 10,         1.6685
            never above 1.8,      conference,       50,      10,         1.8
            never below 1,        conference,       25000,   9,          1
            a private office,     office-1-reading, 100,     9,          1.55
            an open office,       office-2-reading, 1000,    12,         1
            a corridor,           corridor,         100,     9,          1
            a gymnasium,          gymnasium,        2000,    25,         1
            """)
    void findsTheAreaFactor(String name, String activity, double area, double ceiling, double factor)
            throws InputException {
        Plan plan = Hawaii.plan("office");
        room(plan, "Room", null, area, "lighting-activity=" + activity + "; ceiling-height=" + ceiling + " ft");
        Hawaii.assertNear(
                factor,
                1e-4,
                Ratio.FRACTION,
                plan.check().only("ltg.area-factor").getActual());
    }

    /** The manual drops the "− 1" from n, and prints 2,840 W. */
    @Test
    void example2BB() throws InputException {
        Plan plan = Hawaii.plan("office").set("ceiling-height", "9 ft").set("lighting-watts", "1");
        IntStream.range(0, 10).forEach(number -> plan.room("Office " + number, "office", 135));
        plan.room("Corridor", "corridor", 150);
        assertAllowance(2777.6, 0.1, "system", plan.check());
    }

    @Test
    void theDepartmentStoreOfExample2CCFailsOneMethodAndPassesTheOther() throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.plan("retail"), "building", "lighting-level=1989; ceiling-height=9 ft; lighting-watts=0");
        room(plan, "Apparel", "retail", 25_000, "lighting-activity=retail-type-d; lighting-watts=111900");
        room(plan, "Housewares", "retail", 10_000, "lighting-activity=retail-type-e");
        room(plan, "Tailoring", "other", 1000, "lighting-activity=tailoring");
        room(plan, "Fine storage", "storage", 2000, "lighting-activity=storage-fine");
        room(plan, "Fitting", "other", 750, "lighting-activity=fitting-room");
        plan.room("Bulky storage", "storage", 1000);
        IntStream.range(0, 2).forEach(number -> plan.room("Toilet " + number, "restroom", 250));
        IntStream.range(0, 25).forEach(number -> plan.room("Office " + number, "office", 100));
        Outcome outcome = plan.check();
        assertAllowance(106_875, 0.01, "prescriptive", outcome);
        assertAllowance(118_908.4, 0.1, "system", outcome);
        assertFinding(FAIL, null, outcome.only("ltg.ilpa-prescriptive"));
        assertFinding(PASS, null, outcome.only("ltg.ilpa-system"));
        assertEquals("system-performance", outcome.system(LIGHTING).getPath());
    }

    /** The manual's 30,240 W uses the 1989 density, and its 17,640 W a rounded area factor. */
    @ParameterizedTest
    @CsvSource({"5200, PASS, 17588", "5803, PASS, 17588", "5805, FAIL, 11725"})
    void example2DDEnlargesTheBudgetOfABallroom(double second, Verdict verdict, double watts) throws InputException {
        Plan plan = Hawaii.plan("hotel");
        room(
                plan,
                "Ballroom",
                null,
                8000,
                "lighting-activity=hotel-banquet; ceiling-height=16 ft; lighting-watts=16200; supplementary-watts="
                        + second);
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("ltg.multifunction"));
        assertFinding(verdict, null, outcome.only("ltg.ilpa-system"));
        assertAllowance(watts, 1, "system", outcome);
    }

    /** The manual rounds the drafting share of 78 % to 75 %, and prints 1.98 W/ft². */
    @Test
    void example2EEWeightsTwoActivities() throws InputException {
        Plan plan = Hawaii.plan("office");
        room(
                plan,
                "Studio",
                "office",
                211.5,
                "ceiling-height=3.5 ft; lighting-watts=1; second-activity=office-1-drafting; second-activity-share="
                        + 165 / 211.5);
        assertAllowance(2.002 * 211.5, 0.1, "system", plan.check());
    }

    @Test
    void aPrescriptiveFailureIsShownWhileTheOtherMethodLacksTableRows() throws InputException {
        Plan plan = Hawaii.plan("office").set("ceiling-height", "3.5 ft");
        room(plan, "Meeting", "conference", 1000, "lighting-watts=1500");
        Outcome unstarted = plan.check();
        assertEquals(UNDETERMINED, unstarted.system(LIGHTING).getVerdict());
        assertEquals(
                "It fails the prescriptive path, and may yet pass the system-performance path.",
                unstarted.system(LIGHTING).getNote());
        assertFinding(FAIL, null, unstarted.only("ltg.ilpa-prescriptive"));
        assertTrue(unstarted.only("ltg.ilpa-prescriptive").isGoverning());
        assertFinding(UNDETERMINED, "unit-power-density", unstarted.only("ltg.ilpa-system"));
        assertEquals(
                "conference",
                unstarted.only("ltg.ilpa-system").getMissing().get(0).subject().getName());

        Outcome entered = plan.row("table-6-6:conference", "unit-power-density", "1.5 W/ft2")
                .check();
        assertFinding(PASS, null, entered.only("ltg.ilpa-system"));
        assertEquals("system-performance", entered.system(LIGHTING).getPath());
        assertEquals(
                FAIL,
                plan.set("lighting-path", "prescriptive")
                        .check()
                        .system(LIGHTING)
                        .getVerdict());
    }

    /** The manual reads 1.4 from a graph where Equation 6-5 gives 1.4125, and so prints 1.87 W/ft². */
    @Test
    void example6BAveragesTheAllowanceOfAnOfficeBuilding() throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.plan("office"),
                "building",
                "lighting-level=1989; ceiling-height=9 ft; lighting-watts=1; gross-lighted-area=9000 ft2");
        IntStream.range(0, 26).forEach(number -> plan.room("Enclosed " + number, "office", 180));
        room(plan, "Open", "office", 1800, "lighting-activity=office-2-reading");
        plan.room("Corridor", "corridor", 1800);
        assertAllowance(9000 * (0.52 * 1.8 * 1.4125 + 0.20 * 1.9 + 0.20 * 0.8 + 0.08 * 0.2), 1, "system", plan.check());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # 3000 ft2 at 1989 level,  building,  main room, other,  ft2,  its entries,                      W
            half and half in a store,  retail,    retail,    office, 1500, ,                                 7335
            offices with a warehouse,  warehouse, warehouse, office, 1500, ,                                 3705
            the back office of a shop, retail,    retail,    office, 300,  ,                                 9240
            a store's lunch counter,   retail,    retail,    dining, 300,  ,                                 9240
            a store's cafeteria,       retail,    retail,    dining, 1000, lighting-building-type=fast-food, 7540
            """)
    void officesAndDiningAreUsesOfTheirOwnAboveATenth(
            String name, String building, String main, String other, double area, String entries, double watts)
            throws InputException {
        Plan plan = Hawaii.plan(building).set("lighting-level", "1989").set("lighting-watts", "1");
        plan.room("Main", main, 3000 - area);
        room(plan, "Other", other, area, entries);
        assertAllowance(watts, 0.01, "prescriptive", plan.check());
    }

    /** 2,000 ft² at 3.08, and 1,000 ft² at 1.38 for fast food or 1.91 for table service. */
    @ParameterizedTest
    @CsvSource({"7540, PASS,", "7541, UNDETERMINED, lighting-building-type", "8071, FAIL,"})
    void theKindOfDiningIsAskedWhereItDecides(double watts, Verdict verdict, String missing) throws InputException {
        Plan plan = Hawaii.plan("retail").set("lighting-level", "1989");
        room(plan, "Sales", "retail", 2000, "lighting-watts=" + watts);
        room(plan, "Cafe", "dining", 1000, "lighting-watts=0");
        assertFinding(verdict, missing, plan.check().only("ltg.ilpa-prescriptive"));
    }

    @ParameterizedTest
    @CsvSource({"tennis-club, 1993, reconstructed", "retail-type-a, 1993, suspect", "classroom, 1989, printout"})
    void doubtfulRowsAreFlagged(String activity, String level, String words) throws InputException {
        Plan plan = Hawaii.plan("other").set("lighting-level", level);
        room(plan, "Room", null, 1000, "lighting-watts=1; lighting-activity=" + activity);
        assertAssumes(words, plan.check().only("ltg.ilpa-system"));
    }

    @ParameterizedTest
    @CsvSource({"200, PASS", "201, FAIL"})
    void aShellBuildingHasTheAllowanceOfUnlistedSpace(double watts, Verdict verdict) throws InputException {
        Plan plan = Hawaii.plan("office").set("shell-building", "yes");
        room(plan, "Room", "office", 1000, "lighting-watts=" + watts);
        assertFinding(verdict, null, plan.check().only("ltg.ilpa-system"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                  luminaire,                                                    room,                    watts
            as rated,                ,                                                             ,                        100
            a sign,                  lighting-exemption=sign,                                      ,                        0
            on the outside wall,     exterior=yes,                                                 ,                        0
            track with few heads,    track-length=24 ft; track-heads=2; track-head-rating=150,     ,                        400
            track with weak lamps,   track-length=24 ft; track-heads=5; track-head-rating=300,     ,                        750
            task lights not chosen,  ,                                                             task-lit-area=250 ft2,   192
            task lights chosen,      ,                                                             task-lighting-watts=30,  130
            """)
    void sumsTheConnectedPower(String name, String luminaire, String room, double watts) throws InputException {
        Plan plan = Hawaii.plan("office");
        room(plan, "Room", "office", 1000, room);
        plan.luminaire("Light", 100.0);
        assertAmount(
                watts,
                Power.WATTS,
                Hawaii.enter(plan, "name:Light", luminaire)
                        .check()
                        .only("ltg.clp")
                        .getActual());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     window, luminaire,                                                  room,                                              adjusted W
            example 2-V,                true,   automatic-control=timer; daylight-control=stepped,          ,                                                  750
            never a sum,                true,   automatic-control=occupancy; daylight-control=continuous,   ,                                                  600
            no entry of its own,        true,   automatic-control=lumen-maintenance; daylight-control=stepped, ,                                               800
            the best pair of three,     true,   automatic-control=occupancy-and-timer; daylight-control=continuous, ,                                          600
            the room's sensor,          true,   ,                                                           automatic-control=occupancy,                       700
            half of the room is daylit, true,   ,                                                           daylight-control=continuous; daylit-share=0.5,     850
            dims to half,               true,   daylight-control=continuous; daylight-lowest-power=0.5,     ,                                                  700
            does not dim to half,       true,   daylight-control=continuous; daylight-lowest-power=0.51,    ,                                                  1000
            no daylight,                false,  daylight-control=continuous,                                ,                                                  1000
            """)
    void creditsAutomaticControls(String name, boolean window, String luminaire, String room, double watts)
            throws InputException {
        Plan plan = Hawaii.plan("office");
        room(plan, "Room", "office", 1000, room);
        plan.surface(window ? SurfaceKind.WINDOW : SurfaceKind.WALL, "Outside", 50);
        plan.luminaire("Light", 1000.0);
        assertAmount(
                watts,
                Power.WATTS,
                Hawaii.enter(plan, "name:Light", luminaire)
                        .check()
                        .only("ltg.ilpa-prescriptive")
                        .getActual());
    }

    @Test
    void onlyTheCommonRoomsOfAHighRiseCount() throws InputException {
        Plan plan = Hawaii.plan("residential").set("building-class", "high-rise-residential");
        room(plan, "Flat", "living", 1000, "lighting-watts=9000");
        room(plan, "Hall", "corridor", 500, "lighting-watts=400");
        assertFinding(PASS, null, plan.check().only("ltg.ilpa-system"));
        assertFinding(
                FAIL, null, plan.enter("Hall", "lighting-watts", "401").check().only("ltg.ilpa-system"));
    }
}
