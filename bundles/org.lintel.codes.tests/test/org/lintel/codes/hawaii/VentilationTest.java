package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.BuildingSystem.VENTILATION;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Airflow;
import org.lintel.units.Ratio;

class VentilationTest {
    private final Plan plan = Hawaii.plan("residential");

    VentilationTest() {
        plan.room("Room", "living", 500);
    }

    private void window(String name, double freeArea, double azimuth) {
        plan.surface(SurfaceKind.WINDOW, name, 2 * freeArea, azimuth);
        plan.enter(name, "openable-fraction", "0.5");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               south ft2, other ft2, its azimuth, cross, area, balance
            all at their limits,  42,        18,        0,           PASS,  PASS, PASS
            adjacent walls,       30,        30,        90,          PASS,  PASS, PASS
            just too little,      30,        29.9,      0,           PASS,  FAIL, PASS
            just out of balance,  42.1,      17.9,      0,           PASS,  PASS, FAIL
            both in one wall,     30,        30,        180,         FAIL,  PASS, FAIL
            a shallow bay,        30,        30,        160,         FAIL,  PASS, FAIL
            """)
    void testsTheOpenings(
            String name, double south, double other, double azimuth, Verdict cross, Verdict area, Verdict balance)
            throws InputException {
        window("South", south, 180);
        window("Other", other, azimuth);
        Outcome outcome = plan.check();
        assertFinding(cross, null, outcome.only("vent.comfort-cross"));
        assertFinding(area, null, outcome.only("vent.comfort-area"));
        assertFinding(balance, null, outcome.only("vent.comfort-balance"));
    }

    @Test
    void aWingWallMakesTwoSidesOfTheOnlyWall() throws InputException {
        window("Left", 30, 180);
        window("Right", 30, 180);
        plan.enter("Right", "wing-wall-side", "right");
        assertFinding(PASS, null, plan.check().only("vent.comfort-cross"));
        assertAmount(
                0.5, Ratio.FRACTION, plan.check().only("vent.comfort-balance").getActual());
        plan.surface(SurfaceKind.WALL, "Second wall", 100, 90);
        assertFinding(FAIL, null, plan.check().only("vent.comfort-cross"));
    }

    @Test
    void windowsThatMayOpenAreAskedAboutUnlessTheyAreTooSmallAnyway() throws InputException {
        plan.surface(SurfaceKind.WINDOW, "South", 25, 180);
        plan.surface(SurfaceKind.WINDOW, "North", 25, 0);
        Outcome outcome = plan.check();
        assertFinding(UNDETERMINED, "openable-fraction", outcome.only("vent.comfort-cross"));
        assertFinding(UNDETERMINED, "openable-fraction", outcome.only("vent.comfort-balance"));
        assertFinding(FAIL, null, outcome.only("vent.comfort-area"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                       entries,                                       system
            attesting all is no scheme,   ,                                              FAIL
            a fan for each 400 ft2,       ceiling-fan-outlets=2; floor-area=800 ft2,     PASS
            a part needs another fan,     ceiling-fan-outlets=2; floor-area=801 ft2,     FAIL
            an approved scheme,           innovative-ventilation=yes,                    PASS
            """)
    void aRoomWithoutOpeningsNeedsAnotherRoute(String name, String entries, Verdict system) throws InputException {
        plan.set("building-class", "low-rise-residential").row("rule:*", "attested", "yes");
        Outcome outcome = Hawaii.enter(plan, "name:Room", entries).check();
        assertEquals(system, outcome.system(VENTILATION).getVerdict());
        assertEquals(FAIL, outcome.only("vent.comfort-area").getVerdict());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # building,  room,                                                        verdict,        missing
            residential, space-use=bedroom,                                           FAIL,
            residential, space-use=kitchen,                                           NOT_APPLICABLE,
            residential, space-use=corridor,                                          NOT_APPLICABLE,
            residential, conditioning=unconditioned; sealed=yes,                      FAIL,
            hotel,       space-use=bedroom,                                           NOT_APPLICABLE,
            hotel,       space-use=bedroom; conditioning=unconditioned,               FAIL,
            office,      space-use=office,                                            NOT_APPLICABLE,
            office,      space-use=office; conditioning=unconditioned,                FAIL,
            office,      space-use=office; conditioning=unconditioned; sealed=yes,    NOT_APPLICABLE,
            office,      space-use=office; ventilation=natural,                       UNDETERMINED,   conditioning
            office,      ventilation=natural; conditioning=conditioned,               NOT_APPLICABLE,
            """)
    void followsTable3B(String building, String room, Verdict verdict, String missing) throws InputException {
        plan.set("building-use", building);
        assertFinding(
                verdict, missing, Hawaii.enter(plan, "name:Room", room).check().only("vent.comfort-area"));
    }

    @Test
    void aRoomOfUnknownUseCannotFail() throws InputException {
        plan.enter("Room", "space-use", "storage").room("Unnamed", null, 100);
        assertFinding(UNDETERMINED, "space-use", plan.check().only("vent.comfort-area"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    row,                    room,                                      attested, verdict,     missing
            no rate is invented,       ,                       occupants=10; outdoor-air=200 cfm,         yes,      UNDETERMINED, air-per-person
            at the minimum,            air-per-person=20 cfm,  occupants=10; outdoor-air=200 cfm,         ,         PASS,
            below it needs review,     air-per-person=20 cfm,  occupants=10; outdoor-air=199 cfm,         yes,      UNDETERMINED,
            ten per cent over,         air-per-person=20 cfm,  occupants=10; outdoor-air=220 cfm,         ,         PASS,
            more needs attesting,      air-per-person=20 cfm,  occupants=10; outdoor-air=221 cfm,         ,         UNDETERMINED, attested
            it can be turned down,     air-per-person=20 cfm,  occupants=10; outdoor-air=221 cfm,         yes,      PASS,
            it cannot,                 air-per-person=20 cfm,  occupants=10; outdoor-air=221 cfm,         no,       FAIL,
            make-up air,               air-per-person=20 cfm,  occupants=10; outdoor-air=500 cfm; make-up-air=500 cfm, , PASS,
            half of a short peak,      air-per-person=20 cfm,  occupants=10; average-occupants=2; outdoor-air=100 cfm, , PASS,
            people from the table,     air-per-person=20 cfm; area-per-person=100 ft2, outdoor-air=100 cfm, ,       PASS,
            by area,                   air-per-area=0.1 cfm/ft2, outdoor-air=50 cfm,                      ,         PASS,
            naturally ventilated,      ,                       ventilation=natural,                       ,         NOT_APPLICABLE,
            """)
    void limitsOutdoorAir(String name, String row, String room, String attested, Verdict verdict, String missing)
            throws InputException {
        plan.set("building-use", "office").row("rule:*", "attested", attested);
        Hawaii.enter(Hawaii.enter(plan, "ventilation-rate:living", row), "name:Room", room);
        assertFinding(verdict, missing, plan.check().only("vent.outdoor-air"));
    }

    @Test
    void roomsOnOneSystemAreTestedTogether() throws InputException {
        plan.set("building-use", "office").room("Second", "living", 500);
        Hawaii.enter(plan, "kind:space", "air-system=AHU-1");
        plan.row("ventilation-rate:living", "air-per-room", "30 cfm").row("air-system:AHU-1", "outdoor-air", "66 cfm");
        Finding finding = plan.check().only("vent.outdoor-air");
        assertFinding(PASS, null, finding);
        assertAmount(66, Airflow.CFM, finding.getLimit());
    }
}
