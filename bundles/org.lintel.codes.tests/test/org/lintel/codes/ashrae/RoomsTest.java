package org.lintel.codes.ashrae;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Airflow;
import org.lintel.units.Headcount;
import org.lintel.units.Power;

/** The rates are those of PNNL's lighting and ventilation files. */
class RoomsTest {
    private static final Map<Integer, EnergyCode> CODES = Map.of(2019, new Edition2019(), 2022, new Edition2022());

    @ParameterizedTest
    @CsvSource(textBlock = """
            # year, path,           use,        ft2,  allowed W
            2019,   building-area,  office,     1000, 640
            2022,   building-area,  conference, 1000, 620
            2019,   building-area,  parking,    1000, 180
            2019,   space-by-space, conference, 1000, 970
            2022,   space-by-space, conference, 1000, 880
            2019,   space-by-space, office,     250,  185
            2022,   space-by-space, office,     150,  109.5
            2022,   space-by-space, office,     300,  198
            2022,   space-by-space, office,     400,  224
            2019,   space-by-space, storage,    40,   20.4
            2019,   space-by-space, storage,    50,   19
            """)
    void limitsLightingPower(int year, String path, String use, double area, double allowed) throws InputException {
        for (double watts : List.of(allowed, allowed + 0.5)) {
            Plan plan = plan(year).set("lighting-path", path);
            plan.room("room", use, area);
            plan.luminaire("lamp", watts);
            Finding finding = plan.check().only("ltg.power");
            assertFinding(watts == allowed ? Verdict.PASS : Verdict.FAIL, null, finding);
            assertAmount(allowed, Power.WATTS, finding.getLimit());
        }
    }

    @Test
    void takesTheMethodThatPassesAndCountsUnconditionedRooms() throws InputException {
        Plan plan = plan(2019).row("rule:*", "attested", "yes").enter("room", "conditioning", "unconditioned");
        plan.room("room", "conference", 1000);
        plan.luminaire("lamp", 900.0);
        SystemResult lighting = plan.check().system(BuildingSystem.LIGHTING);
        assertEquals(Verdict.PASS, lighting.getVerdict());
        assertEquals("space-by-space", lighting.getPath());
    }

    @ParameterizedTest
    @CsvSource({", UNDETERMINED, attested", "yes, PASS,", "no, FAIL,"})
    void listsTheControlsOfEachSpaceType(String provided, Verdict verdict, String missing) throws InputException {
        Plan plan = plan(2019).enter("*", "lighting-controls", provided);
        plan.room("stair 1", "stair", 100);
        plan.room("stair 2", "stair", 100);
        Finding finding = plan.check().only("ltg.controls");
        assertFinding(verdict, missing, finding);
        assertTrue(
                finding.getMessage().endsWith("automatic partial off; automatic full off or scheduled shut-off."),
                finding::getMessage);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,      people, Ez,  cfm for 1,000 ft2
            office,     ,       ,    85
            office,     10,     ,    110
            office,     10,     0.8, 137.5
            conference, ,       ,    310
            classroom,  ,       ,    470
            corridor,   ,       ,    60
            """)
    void addsAirForPeopleAndArea(String use, String people, String effectiveness, double required)
            throws InputException {
        for (double air : List.of(required, required - 0.5)) {
            Plan plan = plan(2022)
                    .enter("room", "occupants", people)
                    .enter("room", "distribution-effectiveness", effectiveness)
                    .enter("room", "outdoor-air", air, " cfm");
            plan.room("room", use, 1000);
            Finding finding = plan.check().only("vent.outdoor-air");
            assertFinding(air == required ? Verdict.PASS : Verdict.FAIL, null, finding);
            assertAmount(required, Airflow.CFM, finding.getLimit());
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2019, medical,   PASS,
            2022, medical,   UNDETERMINED, occupants outdoor-air-per-area outdoor-air-per-person
            2022, warehouse, UNDETERMINED, occupants
            2022, ,          UNDETERMINED, space-use
            2022, other,     UNDETERMINED, occupancy-category
            2022, restroom,  NOT_APPLICABLE,
            """)
    void asksForWhatTheTableLacks(int year, String use, Verdict verdict, String missing) throws InputException {
        Plan plan = plan(year).enter("room", "outdoor-air", "300 cfm");
        plan.room("room", use, 1000);
        assertFinding(verdict, missing, plan.check().only("vent.outdoor-air"));
    }

    @Test
    void aNaturallyVentilatedRoomWaitsForAnAttestation() throws InputException {
        Plan plan = plan(2019).enter("room", "ventilation", "natural");
        plan.room("room", "office", 100);
        plan.surface(SurfaceKind.WINDOW, "window", 20);
        assertFinding(Verdict.UNDETERMINED, "attested", plan.check().only("vent.natural"));
    }

    /** 1,000 ft² of office need 5 x 5 + 60 = 85 cfm. */
    @ParameterizedTest
    @CsvSource({"yes, , PASS", "no, , FAIL", "no, yes, PASS"})
    void anAttestationDoesNotVentilateASealedRoom(String opens, String adjoining, Verdict verdict)
            throws InputException {
        Plan plan = plan(2019)
                .row("rule:*", "attested", "yes")
                .enter("room", "ventilation", "natural")
                .enter("room", "outdoor-air", "84 cfm")
                .enter("window", "operable", opens)
                .enter("room", "vented-through-adjoining-room", adjoining);
        plan.room("room", "office", 1000);
        plan.surface(SurfaceKind.WINDOW, "window", 100);
        assertEquals(verdict, plan.check().system(BuildingSystem.VENTILATION).getVerdict());
    }

    /** 1,000 ft² of conference room hold 50 people, who need 5 cfm each on top of 60 cfm. */
    @Test
    void aModelsZeroOccupantsDoNotEmptyARoom() throws InputException {
        Plan plan = plan(2019).enter("room", "outdoor-air", "100 cfm");
        Fact.state(
                plan.room("room", "conference", 1000),
                Inputs.OCCUPANTS,
                Value.of(Headcount.PEOPLE.of(0), Source.property("OccupancyNumber")));
        assertAmount(310, Airflow.CFM, plan.check().only("vent.outdoor-air").getLimit());
        assertAmount(
                60,
                Airflow.CFM,
                plan.enter("room", "occupants", "0")
                        .check()
                        .only("vent.outdoor-air")
                        .getLimit());
    }

    private static Plan plan(int year) {
        return new Plan(CODES.get(year)).set("building-use", "office").set("climate-zone", "4A");
    }
}
