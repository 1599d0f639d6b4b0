package org.lintel.codes.california.ventilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.california.mechanical.Schedules.amount;
import static org.lintel.codes.california.mechanical.Schedules.assertRule;
import static org.lintel.codes.california.mechanical.Schedules.enter;
import static org.lintel.codes.california.mechanical.Schedules.permit;
import static org.lintel.codes.california.mechanical.Schedules.section;
import static org.lintel.codes.california.mechanical.Schedules.served;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Worksheet;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Headcount;

class AirSystemRulesTest {
    private static final String AHU = "air-system:AHU";

    private final Plan plan = permit("ventilation");

    /** The office needs 150 cfm and the classroom 750. */
    private void example44() throws InputException {
        served(plan, "office", "office", 1000, "occupants=7; supply-air=1000 cfm");
        served(plan, "class", "classroom", 1000, "fixed-seats=50; supply-air=1500 cfm");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      system,              classroom,                                 sum,          supply, provided,     missing
            Example 4-4,                 outdoor-air=900 cfm, ,                                          PASS,         PASS,   PASS,
            just short of the sum,       outdoor-air=899 cfm, ,                                          FAIL,         PASS,   FAIL,
            supply at the room's rate,   outdoor-air=900 cfm, supply-air=750 cfm,                        PASS,         PASS,   PASS,
            supply just under it,        outdoor-air=900 cfm, supply-air=749 cfm,                        PASS,         FAIL,   FAIL,
            transfer air makes it up,    outdoor-air=900 cfm, supply-air=500 cfm; transfer-air=250 cfm,  PASS,         PASS,   PASS,
            a natural room is not added, outdoor-air=150 cfm, ventilation=natural,                       PASS,         PASS,   FAIL,
            no outdoor air is given,     ,                    ,                                          UNDETERMINED, PASS,   UNDETERMINED, outdoor-air
            """)
    void aSystemTakesInTheSumOfItsRooms(
            String name, String system, String room, Verdict sum, Verdict supply, Verdict provided, String missing)
            throws InputException {
        example44();
        enter(enter(plan, AHU, system), "name:class", room);
        assertRule(sum, missing, plan, "vent.system-outdoor-air");
        assertRule(supply, null, plan, "vent.space-supply");
        assertRule(provided, missing, plan, "vent.provided");
    }

    @Test
    void theRoomsOwnRatesStandInForTheSystems() throws InputException {
        example44();
        plan.enter("office", "outdoor-air", "360 cfm").enter("class", "outdoor-air", "540 cfm");
        assertRule(Verdict.PASS, null, plan, "vent.provided");
        assertFinding(Verdict.FAIL, null, plan.check().on("vent.required-rate", "class"));
        assertRule(Verdict.FAIL, null, plan.enter("class", "outdoor-air", "539 cfm"), "vent.system-outdoor-air");
    }

    @Test
    void mech3SharesOutExample44() throws InputException {
        example44();
        Worksheet.Section sheet = section(enter(plan, AHU, "outdoor-air=900 cfm"), "MECH-3", "Air system AHU");
        assertAmount(0.15, AirflowDensity.INCH_POUND, amount(sheet, 0, 2));
        assertAmount(105, Airflow.CFM, amount(sheet, 0, 6));
        assertAmount(360, Airflow.CFM, amount(sheet, 0, 8));
        assertAmount(540, Airflow.CFM, amount(sheet, 1, 8));
        assertAmount(57, Headcount.PEOPLE, amount(sheet, 2, 4));
        assertAmount(900, Airflow.CFM, amount(sheet, 2, 7));
    }

    @Test
    void aRoomWhoseWindowsMayOpenLeavesTheSumOpen() throws InputException {
        served(plan, "inner", "office", 1000, null);
        plan.enter("outer", "air-system", "AHU").room("outer", "office", 10, 10);
        plan.windowAlong("W", 10, 0);
        assertRule(
                Verdict.UNDETERMINED,
                "ventilation",
                enter(plan, AHU, "outdoor-air=150 cfm"),
                "vent.system-outdoor-air");
        assertRule(Verdict.PASS, null, plan.set("openable-fraction", "0.5"), "vent.system-outdoor-air");
        assertRule(Verdict.FAIL, null, plan.set("openable-fraction", "0.01"), "vent.system-outdoor-air");
    }

    @Test
    void aSystemThatNoRoomNamesDoesNotPass() throws InputException {
        plan.room("room", "office", 1000);
        assertRule(
                Verdict.UNDETERMINED, "air-system", enter(plan, AHU, "outdoor-air=900 cfm"), "vent.system-outdoor-air");
    }

    /** An office that needs 150 cfm, in a system of nothing else. Its ceiling is at 10 ft. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(textBlock = """
            # rule,      case,                     system,                                           room,                                       verdict,        missing
            vav-minimum, Example 4-5,              air-volume=variable,                              minimum-air=150 cfm,                        PASS,
            vav-minimum, just under,               air-volume=variable,                              minimum-air=149 cfm,                        FAIL,
            vav-minimum, with transfer air,        air-volume=bypass,                                minimum-air=100 cfm; transfer-air=50 cfm,   PASS,
            vav-minimum, constant volume,          air-volume=constant,                              ,                                           NOT_APPLICABLE,
            vav-minimum, kind unknown,             ,                                                 ,                                           UNDETERMINED,   air-volume
            vav-minimum, minimum unknown,          air-volume=variable,                              ,                                           UNDETERMINED,   minimum-air
            continuity,  never off,                ,                                                 ,                                           NOT_APPLICABLE,
            continuity,  150 x 60 / 55 = 163.64,   off-time=5; outdoor-air=163.7 cfm,                ,                                           PASS,
            continuity,  the mean falls short,     off-time=5; outdoor-air=163.6 cfm,                ,                                           FAIL,
            continuity,  off too long,             off-time=5.1; outdoor-air=500 cfm,                ,                                           FAIL,
            purge,       an hour at the rate,      purge-time=60; outdoor-air=150 cfm,               ,                                           PASS,
            purge,       a minute short,           purge-time=59; outdoor-air=150 cfm,               ,                                           FAIL,
            purge,       only the last hour counts, purge-time=120; purge-air=100 cfm,               ,                                           FAIL,
            purge,       Example 4-6,              purge-time=20; outdoor-air=1500 cfm,              ventilation-category=bar,                   PASS,
            purge,       under three air changes,  purge-time=19.9; outdoor-air=1500 cfm,            ventilation-category=bar,                   FAIL,
            purge,       Example 4-7,              ,                                                 ventilation=natural,                        NOT_APPLICABLE,
            purge,       Example 4-8,              operation=intermittent,                           ,                                           NOT_APPLICABLE,
            purge,       not given,                outdoor-air=150 cfm,                              ,                                           UNDETERMINED,   purge-time
            adjustable,  at the rate,              outdoor-air=150 cfm,                              ,                                           NOT_APPLICABLE,
            adjustable,  above it,                 outdoor-air=151 cfm,                              ,                                           UNDETERMINED,   attested
            vav-control, constant volume,          air-volume=constant,                              ,                                           NOT_APPLICABLE,
            vav-control, variable volume,          air-volume=variable,                              ,                                           UNDETERMINED,   attested
            transfer-source, none,                 ,                                                 ,                                           NOT_APPLICABLE,
            transfer-source, some,                 ,                                                 transfer-air=5,                             UNDETERMINED,   attested
            natural-access, a fan does it,         ,                                                 ,                                           NOT_APPLICABLE,
            """)
    void operation(String rule, String name, String system, String room, Verdict verdict, String missing)
            throws InputException {
        served(plan, "room", "office", 1000, room).enter("room", "volume", "10000 ft3");
        assertRule(verdict, missing, enter(plan, AHU, system), "vent." + rule);
    }

    @Test
    void guestRoomsNeedNoPurge() throws InputException {
        assertRule(
                Verdict.NOT_APPLICABLE,
                null,
                served(plan.set("building-use", "hotel"), "room", "bedroom", 400, null),
                "vent.purge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vent.purge", "vent.vav-minimum"})
    void aRuleOfSystemsStaysOpenForARoomThatNamesNone(String rule) throws InputException {
        plan.set("outdoor-air", "100").room("room", "office", 100);
        assertRule(Verdict.UNDETERMINED, "attested", plan, rule);
        assertRule(Verdict.FAIL, null, plan.row("rule:*", "attested", "no"), rule);
        assertRule(Verdict.PASS, null, plan.row("rule:*", "attested", "yes"), rule);
        assertRule(Verdict.UNDETERMINED, "air-system", plan.set("systems", "ventilation,mechanical"), rule);
    }

    @Test
    void anAttestationDoesNotOutweighTheFigures() throws InputException {
        served(plan, "room", "office", 1000, "volume=10000 ft3").row("rule:*", "attested", "yes");
        assertRule(Verdict.FAIL, null, enter(plan, AHU, "outdoor-air=150 cfm; purge-time=59"), "vent.purge");
    }

    /** The office needs 150 cfm. */
    @ParameterizedTest
    @CsvSource({"150 cfm, PASS", "149 cfm, FAIL"})
    void aBoxMinimumIsTestedWithoutASystem(String minimum, Verdict verdict) throws InputException {
        plan.set("outdoor-air", "100").set("minimum-air", minimum).room("room", "office", 1000);
        assertRule(verdict, null, plan.row("rule:*", "attested", "yes"), "vent.vav-minimum");
    }

    @Test
    void aRoomThatItsOpeningsVentilateIsAskedForNoOutdoorAir() throws InputException {
        plan.set("openable-fraction", "0.5").room("room", "office", 10, 10);
        plan.windowAlong("W", 10, 0);
        assertRule(Verdict.NOT_APPLICABLE, null, plan, "vent.required-rate");
        assertAmount(15, Airflow.CFM, plan.check().only("vent.required-rate").getLimit());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # change,                                                 verdict
            ,                                                         PASS
            co2-limit=801,                                            FAIL
            demand-control=other; co2-limit=2000,                     PASS
            demand-minimum-air=3749 cfm,                              FAIL
            floor-area=25001 ft2; demand-minimum-air=4000 cfm,        FAIL
            demand-sensor-coverage=12500 ft2,                         FAIL
            demand-sensor-coverage=12500 ft2; demand-sensors=2,       PASS
            demand-sensor-place=elsewhere,                            FAIL
            demand-sensor-certified=no,                               FAIL
            intermittently-occupied=no,                               FAIL
            demand-control=none,                                      NOT_APPLICABLE
            """)
    void demandControl(String change, Verdict verdict) throws InputException {
        served(
                plan,
                "hall",
                "auditorium",
                25_000,
                "demand-control=co2; co2-limit=800; demand-minimum-air=3750 cfm; demand-sensors=1; demand-sensor-place=return-air; demand-sensor-certified=yes; intermittently-occupied=yes");
        assertRule(verdict, null, enter(plan, "name:hall", change), "vent.demand-control");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            discharge-distance=5 ft,                                                   PASS,
            discharge-distance=5.1 ft; discharge-aimed=no,                             FAIL,
            discharge-distance=15 ft; discharge-aimed=yes; discharge-speed=500 fpm,    PASS,
            discharge-distance=15 ft; discharge-aimed=yes; discharge-speed=499 fpm,    FAIL,
            discharge-distance=15.1 ft,                                                FAIL,
            discharge-distance=10 ft,                                                  UNDETERMINED, discharge-aimed discharge-speed
            plenum-unit=yes,                                                           UNDETERMINED, discharge-distance
            plenum-unit=no,                                                            NOT_APPLICABLE,
            """)
    void aUnitInAPlenum(String unit, Verdict verdict, String missing) throws InputException {
        plan.room("room", "office", 100);
        assertRule(verdict, missing, enter(plan, "equipment:FC", unit), "vent.zonal-unit");
    }

    @Test
    void aNaturallyVentilatedBuildingIsAskedOnlyAboutItsOpenings() throws InputException {
        plan.set("openable-fraction", "0.5").room("room", "office", 10, 10);
        plan.windowAlong("W", 10, 0);
        assertEquals(
                List.of("ca1998.vent.natural-access"),
                plan.check().assessment().getFindings().stream()
                        .filter(finding -> finding.getRule().startsWith("ca1998.vent.")
                                && finding.isGoverning()
                                && !finding.getMissing().isEmpty())
                        .map(Finding::getRule)
                        .toList());
    }

    @Test
    void anAlterationLeavesExistingRoomsAlone() throws InputException {
        plan.set("project-type", "alteration")
                .enter("old", "work-status", "existing")
                .room("old", "office", 100);
        assertRule(Verdict.NOT_APPLICABLE, null, plan, "vent.provided");
    }
}
