package org.lintel.codes.california.mechanical;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.units.HeatFlow;

class PlantTest {
    private static final String WEATHER =
            "summer-dry-bulb=98 F; cooling-dry-bulb=98 F; summer-wet-bulb=70 F; cooling-wet-bulb=70 F; winter-extreme=26 F; heating-dry-bulb=26 F";

    private final Plan plan = permit("mechanical");

    /** Both loads are 100 kW. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # unit,                                                site,                    verdict
            ,                                                      ,                        PASS
            cooling-capacity=121.1 kW,                             ,                        FAIL
            heating-capacity=143.1 kW,                             ,                        FAIL
            cooling-capacity=150 kW; next-smaller-cooling=120 kW,  ,                        PASS
            cooling-capacity=150 kW; next-smaller-cooling=121 kW,  ,                        FAIL
            heating-capacity=300 kW; next-smaller-heating=0,       ,                        PASS
            heating-capacity=300 kW; sizing-exemption=standby,     ,                        PASS
            ,                                                      cooling-dry-bulb=99 F,   FAIL
            ,                                                      cooling-wet-bulb=71 F,   FAIL
            ,                                                      heating-dry-bulb=25 F,   FAIL
            """)
    void sizing(String unit, String site, Verdict verdict) throws InputException {
        enter(enter(plan, "building", WEATHER), "building", site);
        enter(
                plan,
                "equipment:U",
                "equipment-type=packaged-heat-pump; cooling-load=100 kW; heating-load=100 kW; cooling-capacity=121 kW; heating-capacity=143 kW");
        assertRule(verdict, null, enter(plan, "equipment:U", unit), "mech.sizing");
        assertAmount(143, HeatFlow.KILOWATTS, amount(section(plan, "MECH-4", "Sizing and equipment selection"), 1, 4));
    }

    @Test
    void aBoilerIsAskedNothingAboutSummer() throws InputException {
        assertRule(
                Verdict.UNDETERMINED,
                "heating-capacity heating-dry-bulb heating-load winter-extreme",
                enter(plan, "equipment:B", "equipment-type=gas-boiler"),
                "mech.sizing");
    }

    /** The building has a resistance heater and a gas boiler. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                  kW,   boiler, building,                                                                         verdict,      missing
            3 kW,                    3,    0,      ,                                                                                 PASS,
            more,                    3.01, 0,      ,                                                                                 FAIL,
            under a tenth,           10,   90.1,   ,                                                                                 PASS,
            a tenth,                 10,   90,     ,                                                                                 FAIL,
            the boiler is not known, 10,   ,       ,                                                                                 UNDETERMINED, heating-capacity
            recovered heat,          10,   0,      recovered-heating-share=0.6,                                                      PASS,
            too little of it,        10,   0,      recovered-heating-share=0.59,                                                     FAIL,
            small and without gas,   10,   0,      gas-unavailable=yes; conditioned-floor-area=5000 ft2,                             PASS,
            not small,               10,   0,      gas-unavailable=yes; conditioned-floor-area=5001 ft2,                             FAIL,
            a motel,                 10,   0,      gas-unavailable=yes; conditioned-floor-area=5000 ft2; building-use=hotel,         FAIL,
            an alteration,           10,   0,      project-type=alteration; existing-electric-reheat=50 kW,                          PASS,
            by more than 20 %,       10,   0,      project-type=alteration; existing-electric-reheat=49 kW,                          FAIL,
            an addition,             10,   0,      project-type=addition; existing-electric-reheat=20 kW,                            PASS,
            by more than 50 %,       10,   0,      project-type=addition; existing-electric-reheat=19 kW,                            FAIL,
            a new building,          10,   0,      existing-electric-reheat=500 kW,                                                  FAIL,
            """)
    void electricHeat(String name, double kilowatts, String boiler, String building, Verdict verdict, String missing)
            throws InputException {
        enter(plan, "equipment:E", "equipment-type=electric-resistance; heating-capacity=" + kilowatts + " kW");
        plan.row("equipment:B", "equipment-type", "gas-boiler")
                .row("equipment:B", "heating-capacity", boiler == null ? null : boiler + " kW");
        assertRule(verdict, missing, enter(plan, "building", building), "mech.electric-heat");
    }

    /** Example 4-26 lets exactly 75,000 Btu/h do, but the rule says more than 75 %. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            resistance-heat=20 kW; compressor-heat=75001 Btu/h,  PASS,
            resistance-heat=20 kW; compressor-heat=75000 Btu/h,  FAIL,
            resistance-heat=20 kW,                               UNDETERMINED,   compressor-heat
            resistance-heat=0,                                   NOT_APPLICABLE,
            compressor-heat=50000 Btu/h,                         UNDETERMINED,   resistance-heat
            """)
    void aHeatPumpsSupplement(String unit, Verdict verdict, String missing) throws InputException {
        enter(
                plan,
                "equipment:HP",
                "equipment-type=split-heat-pump; heating-load=100000 Btu/h; heating-capacity=110000 Btu/h");
        assertRule(verdict, missing, enter(plan, "equipment:HP", unit), "mech.electric-heat");
    }

    @Test
    void attestationsAloneDoNotPassTheSystem() throws InputException {
        plan.row("rule:*", "attested", "yes").room("room", "office", 1000);
        assertEquals(
                List.of("air-systems", "ducts", "equipment-units", "pipes"),
                plan.check().assessment().getFindings().stream()
                        .filter(Finding::isGoverning)
                        .flatMap(finding -> finding.getMissing().stream())
                        .map(need -> need.input().key())
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Test
    void waterHeatingRestsOnItsAttestationsUntilAHeaterIsDefined() throws InputException {
        plan.set("systems", "water-heating").room("room", "office", 1000);
        assertEquals(Verdict.UNDETERMINED, plan.check().assessment().getVerdict());
        assertEquals(
                Verdict.PASS,
                plan.row("rule:*", "attested", "yes").check().assessment().getVerdict());
        assertRule(
                Verdict.UNDETERMINED,
                "equipment-type",
                plan.row("equipment:WH", "energy-factor", "0.3"),
                "mech.efficiency");
    }

    @Test
    void aSmallRooftopUnitComplies() throws InputException {
        served(
                plan.set("systems", "mechanical,ventilation").row("rule:*", "attested", "yes"),
                "room",
                "office",
                1000,
                null);
        enter(plan, "building", WEATHER + "; pipes=none");
        enter(
                plan,
                "air-system:AHU",
                "air-volume=constant; supply-air=1200 cfm; outdoor-air=150 cfm; purge-time=60; shutoff=time-switch; override-time=2 h; setback=yes; reheat=no; total-motor-power=1 hp");
        enter(
                plan,
                "equipment:RTU",
                "air-system=AHU; equipment-type=packaged-air-conditioner; heating-type=gas-furnace; cooling-capacity=3 tons; cooling-load=32 kBtu/h; seer=10; "
                        + "rated-input=50 kBtu/h; heating-capacity=40 kBtu/h; heating-load=30 kBtu/h; afue=0.8");
        Outcome outcome = enter(plan, "duct:supply", "location=conditioned").check();
        assertEquals(Verdict.PASS, outcome.assessment().getVerdict());
        assertEquals("prescriptive", outcome.system(BuildingSystem.MECHANICAL).getPath());
        assertEquals(
                Cell.of("SEER 10, AFUE 0.8"),
                section(plan, "MECH-2", "Central system ratings")
                        .rows()
                        .get(0)
                        .cells()
                        .get(3));
    }
}
