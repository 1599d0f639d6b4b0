package org.lintel.codes.california.lighting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.units.Power;

class LightingRulesTest {
    /** One room of 10,000 ft². The clinic is Example 5-8. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # building, room,       Table 5-3 W, Table 5-4 W
            medical,    medical,    12000,       14000
            office,     office,     12000,       13000
            office,     conference, 12000,       16000
            office,     corridor,   12000,       6000
            office,     lobby,      12000,       15000
            retail,     retail,     17000,       20000
            grocery,    retail,     15000,       16000
            school,     classroom,  14000,       16000
            school,     exercise,   14000,       10000
            school,     library,    14000,       12000
            restaurant, dining,     12000,       11000
            restaurant, kitchen,    12000,       17000
            religious,  worship,    18000,       21000
            assembly,   auditorium, 18000,       20000
            industrial, workshop,   10000,       10000
            warehouse,  warehouse,  7000,        6000
            other,      laundry,    6000,        9000
            """)
    void passesAtEachAllowanceAndFailsAWattAbove(String building, String use, double complete, double byArea)
            throws InputException {
        Plan plan = California.plan(building, 12);
        plan.room("room", use, 10_000);
        for (Map.Entry<String, Double> method :
                Map.of("complete-building", complete, "area-category", byArea).entrySet()) {
            plan.set("lighting-path", method.getKey()).enter("room", "lighting-watts", method.getValue(), "");
            assertFinding(Verdict.PASS, null, plan.check().only("ltg." + method.getKey()));
            plan.enter("room", "lighting-watts", method.getValue() + 1, "");
            assertFinding(Verdict.FAIL, null, plan.check().only("ltg.power"));
        }
    }

    @Test
    void example515IsAllowed22000WattsAndMayNotUseTheCompleteBuildingMethod() throws InputException {
        Plan plan = California.plan("retail", 12).set("lighting-watts", "100");
        Map.of("bank", 4000, "grocery", 3500, "mechanical", 200, "restroom", 500, "corridor", 1600, "retail", 4700)
                .forEach((function, area) -> {
                    plan.room(function, null, area);
                    plan.enter(function, "lighting-category", function);
                });
        Outcome outcome = plan.check();
        assertAmount(22_000, Power.WATTS, outcome.only("ltg.power").getLimit());
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("ltg.complete-building"));
        assertEquals(
                Verdict.FAIL,
                plan.set("lighting-path", "complete-building")
                        .check()
                        .system(BuildingSystem.LIGHTING)
                        .getVerdict());
    }

    @Test
    void example516CompliesByTheBetterMethod() throws InputException {
        Plan plan = controlled("retail").set("lighting-watts", "3200");
        plan.room("shop", "retail", 4700);
        plan.room("wc", "restroom", 200);
        plan.room("hall", "corridor", 600);
        Outcome outcome = plan.check();
        assertAmount(9350, Power.WATTS, outcome.only("ltg.complete-building").getLimit());
        assertAmount(9880, Power.WATTS, outcome.only("ltg.area-category").getLimit());
        assertFinding(Verdict.FAIL, null, outcome.only("ltg.complete-building"));
        assertFalse(outcome.only("ltg.complete-building").isGoverning());
        assertEquals("area-category", outcome.only("ltg.power").getPath());
        assertEquals(Verdict.PASS, outcome.system(BuildingSystem.LIGHTING).getVerdict());
    }

    @ParameterizedTest
    @CsvSource({
        "1000, retail, PASS,",
        "1001, retail, NOT_APPLICABLE,",
        "1000, , PASS,",
        "1001, , UNDETERMINED, space-use"
    })
    void theCompleteBuildingMethodNeedsNinetyPercentInOneUse(double other, String use, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan("office", 12).set("lighting-watts", "100");
        plan.room("offices", "office", 8000);
        plan.room("hall", "corridor", 1000);
        plan.room("other", use, other);
        assertFinding(verdict, missing, plan.check().only("ltg.complete-building"));
    }

    /** Table 5-4 runs from 0.6 to 2.2 W/ft². */
    @ParameterizedTest
    @CsvSource({"600, PASS,", "601, UNDETERMINED, space-use", "2200, UNDETERMINED, space-use", "2201, FAIL,"})
    void aRoomOfUnknownUse(double watts, Verdict verdict, String missing) throws InputException {
        Plan plan = California.plan("office", 12);
        plan.room("room", null, 1000);
        plan.luminaire("L", watts);
        assertFinding(verdict, missing, plan.check().only("ltg.power"));
    }

    /** Two offices of 500 ft² are allowed 1,300 W. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                         first W, second room, second W, verdict,      missing
            only the total counts,          1000,    lit,         300,      PASS,
            one wattage is unknown,         1000,    lit,         ,         UNDETERMINED, watts
            0 W in the model is not set,    1000,    lit,         0,        UNDETERMINED, watts
            the known part is too much,     1301,    lit,         ,         FAIL,
            one room has no luminaire,      100,     unlit,       ,         UNDETERMINED, lighting-watts watts
            too much without the other one, 1301,    unlit,       ,         FAIL,
            """)
    void partlyKnownLighting(String name, double first, String second, Double watts, Verdict verdict, String missing)
            throws InputException {
        Plan plan = controlled("office");
        plan.room("A", "office", 500);
        plan.luminaire("L1", first);
        plan.room("B", "office", 500);
        if ("lit".equals(second)) {
            plan.luminaire("L2", watts);
        }
        Outcome outcome = plan.check();
        assertFinding(verdict, missing, outcome.only("ltg.power"));
        assertEquals(verdict, outcome.system(BuildingSystem.LIGHTING).getVerdict());
        assertEquals(
                verdict == Verdict.FAIL ? List.of("L1") : List.of(),
                guids(outcome.only("ltg.power").getHighlights()));
    }

    @Test
    void aModelWithoutLuminairesDoesNotPass() throws InputException {
        Plan plan = California.plan("office", 12);
        plan.room("A", "office", 500);
        Outcome outcome = plan.check();
        for (String rule : List.of("actual-power", "complete-building", "area-category", "power")) {
            assertFinding(Verdict.UNDETERMINED, "lighting-watts watts", outcome.only("ltg." + rule));
            assertNull(outcome.only("ltg." + rule).getActual());
        }
    }

    @Test
    void luminairesWithoutRoomsNeitherPassNorFail() throws InputException {
        Plan plan = California.plan("office", 12);
        plan.luminaire("L", 100.0);
        Outcome outcome = plan.check();
        assertEquals(
                Verdict.UNDETERMINED, outcome.system(BuildingSystem.LIGHTING).getVerdict());
        assertAmount(100, Power.WATTS, outcome.only("ltg.actual-power").getActual());
    }

    @Test
    void countsWhatIsInConditionedRoomsOrInNoneAndLeavesOutGuestRooms() throws InputException {
        Plan plan = California.plan("hotel", 12)
                .enter("garage", "conditioning", "unconditioned")
                .enter("store", "conditioning", "semi-conditioned");
        plan.room("101", "bedroom", 300);
        plan.luminaire("guest", 5000.0);
        plan.room("garage", "parking", 300);
        plan.luminaire("parking", 5000.0);
        plan.room("store", "storage", 100);
        plan.luminaire("shelf", 10.0);
        plan.room("lobby", "lobby", 100);
        plan.luminaire("replaced", 5000.0);
        plan.enter("lobby", "lighting-watts", "200").leaveRoom().luminaire("stray", 1.0);
        Outcome outcome = plan.check();
        Finding power = outcome.only("ltg.power");
        assertAmount(211, Power.WATTS, power.getActual());
        assertAmount(60 + 220, Power.WATTS, power.getLimit());
        assertAssumes("in no room", power);
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("ltg.complete-building"));
    }

    @Test
    void aPartWithWindowsAndNoRoomKeepsLightingAndVentilationFromPassing() throws InputException {
        Plan plan = controlled("office")
                .set("lighting-watts", "100")
                .set("outdoor-air", "1000")
                .set("systems", "lighting,ventilation");
        plan.room("A", "office", 500);
        plan.leaveRoom().surface(SurfaceKind.WINDOW, "upstairs", 100);
        Outcome outcome = plan.check();
        assertFinding(Verdict.UNDETERMINED, "all-rooms-modelled", outcome.only("ltg.power"));
        assertFinding(Verdict.UNDETERMINED, "all-rooms-modelled", outcome.on("vent.provided", "building"));
        assertEquals(
                Verdict.PASS,
                plan.set("all-rooms-modelled", "yes").check().assessment().getVerdict());
    }

    @Test
    void aGuessedUseIsListedEvenWhileTheBuildingsUseIsOpen() throws InputException {
        Plan plan = California.plan().set("lighting-watts", "100");
        Fact.state(
                plan.room("A", null, 1000), Inputs.SPACE_USE, Value.assumed(SpaceUse.LOBBY, "Guessed from its name."));
        Finding finding = plan.check().only("ltg.area-category");
        assertFinding(Verdict.PASS, null, finding);
        assertAssumes("Guessed from its name.", finding);
    }

    @Test
    void aGuessedUseIsListedAndTheReviewerCanPickTheRowAndTheArea() throws InputException {
        Plan plan = California.plan("industrial", 12).set("lighting-watts", "100");
        Fact.state(
                plan.room("A", null, 1000),
                Inputs.SPACE_USE,
                Value.assumed(SpaceUse.WORKSHOP, "Guessed from its name."));
        assertAssumes("Guessed from its name.", plan.check().only("ltg.area-category"));
        assertAssumes("Guessed from its name.", plan.check().only("ltg.complete-building"));
        plan.set("lighting-building-type", "work-high-bay").set("conditioned-floor-area", "1100 sf");
        assertAmount(
                1320, Power.WATTS, plan.check().only("ltg.complete-building").getLimit());
    }

    @ParameterizedTest
    @CsvSource({
        "retail, storage, 1000, PASS",
        "retail, storage, 1001, NOT_APPLICABLE",
        "retail, warehouse, 200, NOT_APPLICABLE",
        "warehouse, storage, 9000, PASS"
    })
    void aStorehouseIsNotSupportForASmallShop(String building, String use, double area, Verdict verdict)
            throws InputException {
        Plan plan = California.plan(building, 12).set("lighting-watts", "100");
        plan.room("shop", "retail", 1000);
        plan.room("back", use, area);
        assertFinding(verdict, null, plan.check().only("ltg.complete-building"));
    }

    /** A building whose mandatory measures are met, so that its power decides. */
    private static Plan controlled(String use) throws InputException {
        return Entries.enter(California.plan(use, 12), "lighting-control:OS", "control-type=other-shutoff; rooms=*")
                .set("bilevel-reduction", "0.5")
                .row("rule:*", "attested", "yes");
    }
}
