package org.lintel.codes.hawaii;

import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.PASS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Factor;
import org.lintel.units.SpecificFanPower;

class HvacTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # rule,   entries,                                                                               verdict,        missing
            equipment, equipment-type=split-air-conditioner; seer=10,                                        PASS,
            equipment, equipment-type=split-air-conditioner; seer=9.9,                                       FAIL,
            equipment, equipment-type=packaged-air-conditioner; seer=9.7,                                    PASS,
            equipment, equipment-type=packaged-air-conditioner; seer=9.6,                                    FAIL,
            equipment, equipment-type=packaged-air-conditioner; eer=20,                                      UNDETERMINED,   min-eer
            equipment, equipment-type=split-heat-pump; seer=12; hspf=7,                                      UNDETERMINED,   min-hspf
            equipment, equipment-type=unlisted,                                                              NOT_APPLICABLE,
            equipment, seer=12,                                                                              UNDETERMINED,   equipment-type
            # Example 6-H: 36 tons and 360,000 Btu/h with their greatest factors.
            sizing,   equipment-type=other-cooling; cooling-load=36 ton; cooling-capacity=43.56 ton,         PASS,
            sizing,   equipment-type=other-cooling; cooling-load=36 ton; cooling-capacity=43.6 ton,          FAIL,
            sizing,   equipment-type=boiler; heating-load=360000 Btu/h; heating-capacity=514800 Btu/h,       PASS,
            sizing,   equipment-type=boiler; heating-load=360000 Btu/h; heating-capacity=515000 Btu/h,       FAIL,
            sizing,   equipment-type=other-cooling; sizing-exception=standby,                                NOT_APPLICABLE,
            """)
    void testsAUnit(String rule, String entries, Verdict verdict, String missing) throws InputException {
        assertFinding(verdict, missing, Hawaii.onItem("hvac." + rule, "equipment:Unit", entries));
    }

    @ParameterizedTest
    @CsvSource({"10 ton, none, PASS", "20 ton, none, FAIL", "20 ton, smallest-size, NOT_APPLICABLE"})
    void aHeatPumpThatFitsItsHeatingLoadIsStillSizedForCooling(String capacity, String exception, Verdict verdict)
            throws InputException {
        String entries =
                "equipment-type=split-heat-pump; heating-load=5 ton; heating-capacity=5 ton; cooling-load=10 ton; "
                        + "cooling-capacity=" + capacity + "; sizing-exception=" + exception;
        assertFinding(verdict, null, Hawaii.onItem("hvac.sizing", "equipment:Unit", entries));
    }

    /** The manual rounds 13.983 to 14.0. */
    @ParameterizedTest
    @CsvSource({"13.98, PASS", "13.99, FAIL"})
    void example4RWeightsAChillersEerAtFourLoads(String least, Verdict verdict) throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.allSystems(),
                "equipment:Chiller",
                "equipment-type=other-cooling; eer=13.0; eer-at-75=13.8; eer-at-50=14.3; eer-at-25=15.2");
        Finding finding =
                plan.row("efficiency-table:Chiller", "min-iplv", least).check().only("hvac.equipment");
        assertFinding(verdict, null, finding);
        Hawaii.assertNear(13.983, 1e-6, Factor.PLAIN, finding.getActual());
    }

    @ParameterizedTest
    @CsvSource({"8.3, PASS", "8.2, FAIL"})
    void aUnitMeetsEveryRatingOfItsRow(String iplv, Verdict verdict) throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.allSystems(),
                "equipment:Unit",
                "equipment-type=other-cooling; table-row=air-cooled; eer=9; iplv=" + iplv);
        Hawaii.enter(plan, "efficiency-table:air-cooled", "min-eer=8.9; min-iplv=8.3");
        assertFinding(verdict, null, plan.check().only("hvac.equipment"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # tons, compressor hp, heater,                  input,       recovery,   verdict
            10,     15,            electric-water-heater,   13 kW,       none,       NOT_APPLICABLE
            10.1,   15,            electric-water-heater,   13 kW,       none,       FAIL
            10,     15.1,          electric-water-heater,   13 kW,       none,       FAIL
            20,     30,            electric-water-heater,   12 kW,       none,       NOT_APPLICABLE
            20,     30,            other-fuel-water-heater, 75000 Btu/h, none,       NOT_APPLICABLE
            20,     30,            other-fuel-water-heater, 75100 Btu/h, none,       FAIL
            20,     30,            other-fuel-water-heater, 75100 Btu/h, installed,  PASS
            20,     30,            other-fuel-water-heater, 75100 Btu/h, uneconomic, PASS
            """)
    void requiresHeatRecovery(
            String tons, String compressor, String heater, String input, String recovery, Verdict verdict)
            throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.allSystems(), "equipment:Heater", "equipment-type=" + heater + "; rated-input=" + input);
        Hawaii.enter(
                plan,
                "equipment:Chiller",
                "equipment-type=other-cooling; cooling-capacity=" + tons + " ton; compressor-power=" + compressor
                        + " hp; heat-recovery=" + recovery);
        assertFinding(verdict, null, plan.check().only("hvac.heat-recovery"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # rule,    entries,                                                                                   verdict,        missing
            separate,  serves-process=no,                                                                         NOT_APPLICABLE,
            separate,  serves-process=yes; supply-air=4000 cfm; comfort-air=1000 cfm,                             PASS,
            separate,  serves-process=yes; comfort-area=1000 ft2,                                                 PASS,
            separate,  serves-process=yes; supply-air=4000 cfm; comfort-air=1001 cfm; comfort-area=1001 ft2,      FAIL,
            separate,  supply-air=4000 cfm,                                                                       UNDETERMINED,   serves-process
            isolation, hours-apart=749,                                                                           NOT_APPLICABLE,
            isolation, hours-apart=750; isolation-area=25000 ft2; isolated-by-floor=yes,                          PASS,
            isolation, hours-apart=750; isolation-area=25001 ft2; isolated-by-floor=yes,                          FAIL,
            isolation, isolation-area=1000 ft2; isolated-by-floor=no,                                             FAIL,
            fan-power, rated-unitary=yes,                                                                         NOT_APPLICABLE,
            fan-power, supply-air=4000 cfm,                                                                       UNDETERMINED,   fans
            """)
    void testsAnAirSystem(String rule, String entries, Verdict verdict, String missing) throws InputException {
        assertFinding(verdict, missing, Hawaii.onItem("hvac." + rule, "air-system:AHU", entries));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                 volume,   fan,                                                              verdict
            10 hp is exempt,        constant, motor-power=10 hp; input-power=9000,                              NOT_APPLICABLE
            constant at the limit,  constant, motor-power=11 hp; input-power=8000,                              PASS
            constant just over,     constant, motor-power=11 hp; input-power=8010,                              FAIL
            variable at the limit,  variable, motor-power=24 hp; input-power=12500,                             PASS
            variable just over,     variable, motor-power=24 hp; input-power=12510,                             FAIL
            a large fan unloads,    variable, motor-power=25 hp; input-power=9000; half-flow-power=0.5,         PASS
            a large fan does not,   variable, motor-power=25 hp; input-power=9000; half-flow-power=0.51,        FAIL
            """)
    void limitsFanPower(String name, String volume, String fan, Verdict verdict) throws InputException {
        Plan plan = Hawaii.enter(Hawaii.allSystems(), "air-system:AHU", "supply-air=10000 cfm; air-volume=" + volume);
        assertFinding(
                verdict,
                null,
                Hawaii.enter(plan, "fan:Supply", "air-system=AHU; " + fan)
                        .check()
                        .only("hvac.fan-power"));
    }

    /** The manual has 2,115 W for the toilet fan where its own figures give 2,415 W, and so prints 176,827 W. */
    @Test
    void example4AA() throws InputException {
        Plan plan = Hawaii.enter(Hawaii.allSystems(), "air-system:AHU", "supply-air=150000 cfm; air-volume=variable");
        plan.row("fan:*", "air-system", "AHU");
        Hawaii.enter(
                plan,
                "fan:Supply",
                "count=2; motor-power=75 hp; brake-power=70.5 hp; motor-efficiency=0.94; drive-efficiency=0.9215; half-flow-power=0.3");
        Hawaii.enter(plan, "fan:Toilet", "motor-power=3 hp; brake-power=2.7 hp; motor-efficiency=0.86; drive=belt");
        Hawaii.enter(plan, "fan:Boxes", "count=120; motor-power=0.333333 hp; drive=direct");
        Finding finding = plan.check().only("hvac.fan-power");
        assertFinding(PASS, null, finding);
        Hawaii.assertNear(177_133 / 150_000.0, 2e-5, SpecificFanPower.WATTS_PER_CFM, finding.getActual());
    }

    @Test
    void examples4YAnd4BBTakeOffFiltersAndShareACentralFan() throws InputException {
        Plan plan = Hawaii.enter(Hawaii.allSystems(), "air-system:AHU", "supply-air=10000 cfm; air-volume=constant");
        Hawaii.enter(
                plan,
                "fan:Supply",
                "air-system=AHU; motor-power=15 hp; input-power=8000; static-pressure=996 Pa; filter-pressure=311.3 Pa");
        Hawaii.enter(plan, "fan:Central", "air-system=AHU; motor-power=5 hp; input-power=3500; system-share=0.2");
        Hawaii.assertNear(
                (8000 * 3.75 / 4 + 700) / 10_000,
                1e-3,
                SpecificFanPower.WATTS_PER_CFM,
                plan.check().only("hvac.fan-power").getActual());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # entries,                                                                              verdict,        missing
            location=outdoors; insulation-r=8 R,                                                    PASS,
            location=outdoors; insulation-r=7.9 R,                                                  FAIL,
            location=conditioned,                                                                   NOT_APPLICABLE,
            location=unconditioned; temperature-difference=15 degF,                                 NOT_APPLICABLE,
            location=unconditioned; temperature-difference=16 degF; insulation-r=3.2 R,             FAIL,
            location=unconditioned; temperature-difference=40 degF; insulation-r=3.3 R,             PASS,
            location=unconditioned; temperature-difference=41 degF; insulation-r=4.9 R,             FAIL,
            location=unconditioned; temperature-difference=41 degF; insulation-r=3.3 R; runout=yes, PASS,
            location=unconditioned; insulation-r=5 R,                                               PASS,
            location=unconditioned; insulation-r=4 R,                                               UNDETERMINED,   temperature-difference
            """)
    void insulatesDucts(String entries, Verdict verdict, String missing) throws InputException {
        assertFinding(verdict, missing, Hawaii.onItem("hvac.duct-insulation", "duct:Supply", entries));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    service,       °F,  size in, outside in, K,    required in
            chilled water,             cooling,       44,  2,       ,           0.25, 0.75
            brine,                     cooling,       39,  2,       ,           0.25, 1.5
            low-temperature heating,   heating,       140, 4,       ,           0.25, 1
            steam,                     heating,       251, 5,       ,           0.30, 3.5
            example 4-K,               cooling,       44,  10,      10.75,      0.33, 1.49
            small hot water pipe,      service-water, 105, 2,       ,           0.25, 1
            large hot water pipe,      service-water, 140, 2.5,     ,           0.25, 1.5
            example 5-H by the radius, service-water, 140, 1.5,     1.625,      0.15, 0.529
            """)
    void insulatesPipes(
            String name, String service, double fluid, double size, Double outside, double k, double required)
            throws InputException {
        String rule = "service-water".equals(service) ? "swh.pipe-insulation" : "hvac.pipe-insulation";
        String pipe = "service=" + service + "; fluid-temperature=" + fluid + " degF; pipe-size=" + size
                + " in; insulation-conductivity=" + k + " Btu.in/h.sf.F"
                + (outside == null ? "" : "; outside-diameter=" + outside + " in") + "; insulation-thickness=";
        assertFinding(
                PASS,
                null,
                Hawaii.onItem(rule, "pipe:Main", pipe + (required + (outside == null ? 0 : 0.005)) + " in"));
        assertFinding(FAIL, null, Hawaii.onItem(rule, "pipe:Main", pipe + (required - 0.005) + " in"));
    }

    @Test
    void example4JNeedsNoInsulationAt58Degrees() throws InputException {
        assertFinding(
                NOT_APPLICABLE,
                null,
                Hawaii.onItem("hvac.pipe-insulation", "pipe:Return", "service=cooling; fluid-temperature=58 degF"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Btu/h, people, ceiling reach ft, sides, verdict
            20000,   10,     10,               1,     PASS
            20001,   10,     10,               1,     FAIL
            24000,   60,     10,               1,     PASS
            24001,   60,     10,               1,     FAIL
            20000,   10,     9.9,              1,     FAIL
            20000,   10,     10,               0,     FAIL
            """)
    void limitsSpotCooling(String capacity, String people, String reach, String sides, Verdict verdict)
            throws InputException {
        String entries = "area=1000 ft2; cooling-capacity=" + capacity + " Btu/h; occupants=" + people
                + "; ceiling-reach=" + reach + " ft; bounded-sides=" + sides;
        assertFinding(verdict, null, Hawaii.onItem("hvac.unenclosed", "spot-cooling:Lobby", entries));
    }
}
