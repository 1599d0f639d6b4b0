package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;

/** Water heating and electrical power. */
class ServicesTest {
    private static final String ELECTRIC = "equipment-type=electric-water-heater; tank-volume=82 gal; ";
    private static final String GAS = "equipment-type=gas-instantaneous-water-heater; rated-input=1825 kBtu/h; ";

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                 fuel,     entries,                                                            verdict,      missing
            example 5-D,            electric, rated-input=7.5 kW; energy-factor=0.87,                             PASS,
            just over 0.8218,       electric, rated-input=12 kW; energy-factor=0.822,                             PASS,
            just under it,          electric, rated-input=12 kW; energy-factor=0.821,                             FAIL,
            above 12 kW,            electric, rated-input=12.1 kW; energy-factor=0.9,                             UNDETERMINED, min-energy-factor
            example 5-E,            gas,      tank-volume=45 gal; thermal-efficiency=0.82; standby-loss=4 %,      FAIL,
            within its 3.79 %,      gas,      tank-volume=45 gal; thermal-efficiency=0.77; standby-loss=3.78 %,   PASS,
            under 77 %,             gas,      tank-volume=45 gal; thermal-efficiency=0.76; standby-loss=3 %,      FAIL,
            example 5-F,            gas,      tank-volume=23 gal; thermal-efficiency=0.93; standby-loss=5.2 %,    PASS,
            standby loss waived,    gas,      tank-volume=141 gal; thermal-efficiency=0.8; standby-loss=9 %; tank-insulation-r=12.5 R; standing-pilot=no,  PASS,
            not for 140 gallons,    gas,      tank-volume=140 gal; thermal-efficiency=0.8; standby-loss=9 %; tank-insulation-r=12.5 R; standing-pilot=no,  FAIL,
            nor under R-12.5,       gas,      tank-volume=141 gal; thermal-efficiency=0.8; standby-loss=9 %; tank-insulation-r=12.4 R; standing-pilot=no,  FAIL,
            nor with a pilot,       gas,      tank-volume=141 gal; thermal-efficiency=0.8; standby-loss=9 %; tank-insulation-r=12.5 R; standing-pilot=yes, FAIL,
            the tank of example 5-E, gas,     equipment-type=unfired-tank; tank-volume=400 gal; tank-insulation-r=16 R, PASS,
            """)
    void testsAWaterHeater(String name, String fuel, String entries, Verdict verdict, String missing)
            throws InputException {
        assertFinding(
                verdict,
                missing,
                Hawaii.onItem("swh.efficiency", "equipment:Heater", ("gas".equals(fuel) ? GAS : ELECTRIC) + entries));
    }

    @Test
    void aChillerAloneDoesNotShowThatThereIsNoWaterHeater() throws InputException {
        Plan plan = Hawaii.allSystems().row("equipment:Chiller", "equipment-type", "other-cooling");
        assertFinding(UNDETERMINED, "equipment-units", plan.check().only("swh.efficiency"));
        assertFinding(
                NOT_APPLICABLE,
                null,
                plan.set("equipment-units", "Chiller").check().only("swh.efficiency"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # type,           gpm,  entries,                                               verdict
            shower,           2.49, ,                                                      PASS
            shower,           2.5,  ,                                                      UNDETERMINED
            shower,           2.51, ,                                                      FAIL
            emergency-shower, 20,   ,                                                      NOT_APPLICABLE
            sink,             2.5,  ,                                                      PASS
            sink,             2.51, ,                                                      FAIL
            private-lavatory, 2,    ,                                                      PASS
            private-lavatory, 2.01, ,                                                      FAIL
            public-lavatory,  0.5,  outlet-temperature=110 degF,                           PASS
            public-lavatory,  0.5,  outlet-temperature=111 degF,                           FAIL
            public-lavatory,  0.51, outlet-temperature=110 degF,                           FAIL
            public-lavatory,  0.75, outlet-temperature=110 degF; occupancy-control=yes,    PASS
            public-lavatory,  0.76, outlet-temperature=110 degF; occupancy-control=yes,    FAIL
            """)
    void limitsFlow(String type, String flow, String more, Verdict verdict) throws InputException {
        String entries = "fixture-type=" + type + "; flow=" + flow + " gpm" + (more == null ? "" : "; " + more);
        assertFinding(verdict, null, Hawaii.onItem("swh.flow", "plumbing-fixture:Tap", entries));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                   HVAC kVA, water heating kVA, verdict
            example 2-B,              135,      15,                PASS
            just under 90 per cent,   134,      16,                FAIL
            """)
    void subdividesFeeders(String name, String hvac, String water, Verdict verdict) throws InputException {
        Plan plan =
                Hawaii.allSystems().set("connected-load", "300 kVA").row("feeder:Lights", "lighting-load", "150 kVA");
        Hawaii.enter(plan, "feeder:Plant", "hvac-load=" + hvac + " kVA; other-load=" + water + " kVA");
        assertEquals(
                List.of(PASS, verdict),
                plan.check().all("elec.feeders").stream()
                        .sorted(Comparator.comparing(Finding::getId))
                        .map(Finding::getVerdict)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"250 kVA, NOT_APPLICABLE,", "251 kVA, UNDETERMINED, feeders", ", UNDETERMINED, connected-load"})
    void feedersMatterAbove250Kva(String load, Verdict verdict, String missing) throws InputException {
        assertFinding(
                verdict,
                missing,
                Hawaii.allSystems().set("connected-load", load).check().only("elec.feeders"));
    }

    @Test
    void feedersMustAccountForTheConnectedLoad() throws InputException {
        Plan plan =
                Hawaii.allSystems().set("connected-load", "300 kVA").row("feeder:Lights", "lighting-load", "150 kVA");
        assertFinding(UNDETERMINED, "feeders", plan.check().on("elec.feeders", "building/remainder"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,            type,            hp,   hours, efficiency, verdict,        missing
            example 2-F,       open-1800-rpm,   5,    1000,  0.875,      PASS,
            just under,        open-1800-rpm,   5,    500,   0.874,      FAIL,
            seldom run,        open-1800-rpm,   5,    499,   0.5,        NOT_APPLICABLE,
            one horsepower,    open-1800-rpm,   1,    500,   0.824,      FAIL,
            smaller,           open-1800-rpm,   0.75, 500,   0.5,        NOT_APPLICABLE,
            two speeds,        multi-speed,     5,    4000,  0.5,        NOT_APPLICABLE,
            not in the manual, other-polyphase, 5,    4000,  0.95,       UNDETERMINED,   min-efficiency
            """)
    void testsAMotor(
            String name, String type, String power, String hours, String efficiency, Verdict verdict, String missing)
            throws InputException {
        String entries = "motor-type=" + type + "; motor-power=" + power + " hp; hours-a-year=" + hours
                + "; motor-efficiency=" + efficiency;
        assertFinding(verdict, missing, Hawaii.onItem("elec.motors", "motor:Pump", entries));
    }
}
