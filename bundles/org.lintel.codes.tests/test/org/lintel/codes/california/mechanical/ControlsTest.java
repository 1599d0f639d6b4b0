package org.lintel.codes.california.mechanical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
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
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Count;

class ControlsTest {
    private static final String AHU = "air-system:AHU";

    private final Plan plan = permit("mechanical");

    /** The system heats and cools, and has a time switch with a 4 h override but no setback or setup. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    winter, summer, change,                                                  verdict,      missing
            a mild site,               32.1,   99.9,   ,                                                        PASS,
            it freezes,                32,     99.9,   ,                                                        FAIL,
            with setback,              32,     99.9,   setback=yes,                                             PASS,
            nothing to set back,       20,     99.9,   heating-capacity=0,                                      PASS,
            it is hot,                 40,     100,    ,                                                        FAIL,
            with setup,                40,     100,    setup=yes,                                               PASS,
            both make the site moot,   ,       ,       setup=yes; setback=yes,                                  PASS,
            the site is not known,     ,       ,       ,                                                        UNDETERMINED, summer-dry-bulb winter-extreme
            a long override,           40,     90,     override-time=241,                                       FAIL,
            a sensor has no override,  40,     90,     shutoff=occupancy-sensor; override-time=241,             PASS,
            no shut-off,               40,     90,     shutoff=none,                                            FAIL,
            small with a switch,       20,     90,     shutoff=none; full-load-demand=1999; manual-switch=yes,  PASS,
            small without one,         20,     90,     shutoff=none; full-load-demand=1999; manual-switch=no,   FAIL,
            not small,                 20,     90,     shutoff=none; full-load-demand=2000; manual-switch=yes,  FAIL,
            continuous,                20,     90,     shutoff=none; operation=continuous,                      NOT_APPLICABLE,
            a shop's timer,            20,     90,     shutoff-exemption=seven-day-timer,                       NOT_APPLICABLE,
            """)
    void shutoffAndSetback(String name, String winter, String summer, String change, Verdict verdict, String missing)
            throws InputException {
        served(plan, "room", "office", 1000, null)
                .set("winter-extreme", winter == null ? null : winter + " F")
                .set("summer-dry-bulb", summer == null ? null : summer + " F");
        enter(
                plan,
                AHU,
                "heating-capacity=9 kW; cooling-capacity=9 kW; shutoff=time-switch; override-time=4 h; setback=no; setup=no");
        assertRule(verdict, missing, enter(plan, AHU, change), "mech.shutoff-setback");
    }

    @ParameterizedTest
    @CsvSource({"hotel, PASS, NOT_APPLICABLE", "residential, FAIL, NOT_APPLICABLE", "medical, FAIL, FAIL"})
    void bedrooms(String building, Verdict shutoff, Verdict economizer) throws InputException {
        served(plan.set("building-use", building), "room", "bedroom", 400, null);
        enter(
                plan,
                AHU,
                "shutoff=none; manual-switch=yes; supply-air=9000 cfm; cooling-capacity=20 tons; economizer=none");
        assertRule(shutoff, null, plan, "mech.shutoff-setback");
        assertRule(economizer, null, plan, "mech.economizer");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,        ft2,   largest, verdict,        areas, missing
            not large,     25000, ,        NOT_APPLICABLE, 1,
            just large,    25001, ,        UNDETERMINED,   2,     isolation-area
            Example 4-13,  48000, 25000,   PASS,           2,
            Example 4-16,  55000, 25001,   FAIL,           3,
            """)
    void isolation(String name, double area, String largest, Verdict verdict, int areas, String missing)
            throws InputException {
        served(plan, "room", "office", area, null)
                .row(AHU, "isolation-area", largest == null ? null : largest + " ft2");
        assertRule(verdict, missing, plan, "mech.isolation");
        assertAmount(areas, Count.EACH, amount(section(plan, "MECH-1", "System features"), 0, 5));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # cfm, Btu/h, economizer,                                                           verdict,        missing
            2500,  75001, ,                                                                     NOT_APPLICABLE,
            2501,  75000, ,                                                                     NOT_APPLICABLE,
            2501,  75001, economizer=none,                                                      FAIL,
            2501,  75001, economizer=air; economizer-share=1; economizer-integrated=yes,        PASS,
            2501,  75001, economizer=air; economizer-share=0.99; economizer-integrated=yes,     FAIL,
            2501,  75001, economizer=water; economizer-share=1; economizer-integrated=no,       FAIL,
            2501,  75001, economizer=air,                                                       UNDETERMINED,   economizer-integrated economizer-share
            2501,  75001, economizer-exemption=outdoor-contaminants,                            NOT_APPLICABLE,
            2501,  ,      economizer=none,                                                      UNDETERMINED,   cooling-capacity
            """)
    void economizer(double cfm, String cooling, String economizer, Verdict verdict, String missing)
            throws InputException {
        served(plan, "room", "office", 1000, "supply-air=" + cfm + " cfm")
                .row("equipment:AC", "air-system", "AHU")
                .row("equipment:AC", "cooling-capacity", cooling == null ? null : cooling + " Btu/h");
        assertRule(verdict, missing, enter(plan, AHU, economizer), "mech.economizer");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    ft2,  peak, minimum, room,                        system,                        verdict
            Example 4-25,              1000, 1100, 400,     occupants=8,                 ,                              PASS
            above 0.4 cfm/ft2,         1000, 1100, 401,     occupants=8,                 ,                              FAIL
            Example 4-25 with 35 people, 1000, 1100, 525,   occupants=35,                ,                              PASS
            above the outdoor air,     1000, 1100, 526,     occupants=35,                ,                              FAIL
            30 % of the peak,          1000, 2000, 600,     ,                            ,                              PASS
            above it,                  1000, 2000, 601,     ,                            ,                              FAIL
            300 cfm,                   200,  500,  300,     ,                            ,                              PASS
            above that,                200,  500,  301,     ,                            ,                              FAIL
            a small constant zone,     200,  300,  300,     ,                            air-volume=constant,           PASS
            a larger one,              200,  301,  100,     ,                            air-volume=constant,           FAIL
            this room does not reheat, 200,  500,  500,     reheat=no,                   ,                              NOT_APPLICABLE
            a laboratory,              200,  500,  500,     reheat-exemption=pressure,   ,                              NOT_APPLICABLE
            recovered heat,            200,  500,  500,     ,                            recovered-reheat-share=0.75,   NOT_APPLICABLE
            too little of it,          200,  500,  500,     ,                            recovered-reheat-share=0.74,   FAIL
            """)
    void reheat(String name, double area, double peak, double minimum, String room, String system, Verdict verdict)
            throws InputException {
        served(plan, "room", "office", area, "supply-air=" + peak + " cfm; minimum-air=" + minimum + " cfm");
        enter(enter(plan, AHU, "air-volume=variable; reheat=yes"), AHU, system);
        assertRule(verdict, null, enter(plan, "name:room", room), "mech.reheat");
    }

    @Test
    void roomsAreAskedNothingUntilTheSystemIsKnownToReheat() throws InputException {
        served(served(plan, "a", "office", 500, null), "b", "office", 500, null);
        assertRule(Verdict.UNDETERMINED, "reheat", plan, "mech.reheat");
        assertRule(Verdict.UNDETERMINED, "reheat", plan, "mech.supply-reset");
    }

    @Test
    void roomsOfOneZoneAreAddedUp() throws InputException {
        served(plan, "a", "office", 100, "supply-air=200 cfm");
        enter(served(plan, "b", "office", 100, "supply-air=200 cfm"), AHU, "air-volume=constant; reheat=yes");
        assertRule(Verdict.PASS, null, plan, "mech.reheat");
        assertRule(Verdict.FAIL, null, plan.set("hvac-zone", "east"), "mech.reheat");
        assertRule(Verdict.NOT_APPLICABLE, null, plan, "mech.supply-reset");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               system,                                              rooms,                      verdict,      missing
            the manual's example, reset-temperature=60 F,                              ,                           PASS,
            just short,           reset-temperature=59.9 F,                            ,                           FAIL,
            the wrong way,        reset-temperature=45 F,                              ,                           FAIL,
            a hot deck,           supply-temperature=115 F; reset-temperature=105 F,   ,                           PASS,
            not given,            ,                                                    ,                           UNDETERMINED, reset-temperature
            no reheat,            reheat=no,                                           ,                           NOT_APPLICABLE,
            small zones,          ,                                                    supply-air=300 cfm,         NOT_APPLICABLE,
            humidity,             ,                                                    reheat-exemption=humidity,  NOT_APPLICABLE,
            pressure is no excuse, reset-temperature=55 F,                             reheat-exemption=pressure,  FAIL,
            """)
    void supplyReset(String name, String system, String rooms, Verdict verdict, String missing) throws InputException {
        served(served(plan.set("supply-air", "301 cfm"), "a", "office", 500, rooms), "b", "office", 500, rooms);
        enter(plan, AHU, "reheat=yes; supply-temperature=55 F; room-temperature=75 F");
        assertRule(verdict, missing, enter(plan, AHU, system), "mech.supply-reset");
    }

    @ParameterizedTest
    @CsvSource({"75000 Btu/h, NOT_APPLICABLE,", "75001 Btu/h, UNDETERMINED, air-system"})
    void aLargeCoolingUnitMustNameItsSystem(String capacity, Verdict verdict, String missing) throws InputException {
        enter(
                plan.set("air-systems", "none"),
                "equipment:RTU",
                "equipment-type=packaged-air-conditioner; cooling-capacity=" + capacity);
        assertRule(verdict, missing, plan.row("rule:*", "attested", "yes"), "mech.economizer");
    }

    @Test
    void heatingWithNoAirSystemStillNeedsItsShutoff() throws InputException {
        enter(plan.set("air-systems", "none"), "equipment:B", "equipment-type=gas-boiler");
        assertRule(Verdict.UNDETERMINED, "attested", plan, "mech.shutoff-setback");
        assertRule(Verdict.PASS, null, plan.row("rule:*", "attested", "yes"), "mech.shutoff-setback");
    }

    @Test
    void aMissingEconomizerMarksNoRoomAndSaysAllThatItNeeds() throws InputException {
        enter(
                served(plan, "room", "office", 1000, null),
                AHU,
                "supply-air=9000 cfm; cooling-capacity=20 tons; economizer=none");
        assertRule(Verdict.FAIL, null, plan, "mech.economizer");
        Finding finding = plan.check().only("mech.economizer");
        assertEquals(List.of(), finding.getElements());
        assertTrue(finding.getRemedy().contains("economizer-integrated yes"), finding.getRemedy());
    }
}
