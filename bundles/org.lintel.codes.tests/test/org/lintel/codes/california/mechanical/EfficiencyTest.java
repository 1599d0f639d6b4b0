package org.lintel.codes.california.mechanical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.california.mechanical.Schedules.assertRule;
import static org.lintel.codes.california.mechanical.Schedules.enter;
import static org.lintel.codes.california.mechanical.Schedules.permit;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Ratio;

class EfficiencyTest {
    private static final String UNIT = "equipment:U";

    private final Plan plan = permit("mechanical");

    /** Each limit is met exactly, and then missed by a little. Sizes are in kBtu/h. */
    @ParameterizedTest(name = "{0} of {1}: {3}")
    @CsvSource(textBlock = """
            # type,                              size,  gal, rating,                limit
            split-air-conditioner,               64.9,  ,    seer,                  10
            packaged-air-conditioner,            64.9,  ,    seer,                  9.7
            packaged-air-conditioner,            65,    ,    eer,                   8.9
            packaged-air-conditioner,            134.9, ,    iplv,                  8.3
            split-air-conditioner,               135,   ,    eer,                   8.5
            split-air-conditioner,               760,   ,    eer,                   8.2
            split-heat-pump,                     36,    ,    hspf,                  6.8
            packaged-heat-pump,                  36,    ,    hspf,                  6.6
            terminal-air-conditioner,            5,     ,    eer,                   8.88
            terminal-air-conditioner,            12,    ,    low-temperature-eer,   9.8
            terminal-air-conditioner,            20,    ,    eer,                   7.6
            terminal-heat-pump,                  10,    ,    heating-cop,           2.644
            louvered-room-air-conditioner,       7.999, ,    eer,                   8.5
            louvered-room-air-conditioner,       8,     ,    eer,                   9
            room-air-conditioner,                20,    ,    eer,                   8.2
            water-cooled-computer-room,          65,    ,    eer,                   8.4
            water-source-heat-pump,              60,    ,    heating-cop,           3.8
            ground-water-heat-pump,              60,    ,    low-temperature-cop,   3
            evaporatively-cooled-air-conditioner, 100,  ,    iplv,                  9.7
            air-cooled-condensing-unit,          135,   ,    iplv,                  11
            water-cooled-chiller,                1799,  ,    cop,                   3.8
            water-cooled-chiller,                1800,  ,    cop,                   4.2
            water-cooled-chiller,                3600,  ,    iplv,                  4.8
            water-cooled-cfc-chiller,            3600,  ,    cop,                   5.2
            air-cooled-chiller,                  1800,  ,    cop,                   2.5
            gas-furnace,                         224,   ,    afue,                  0.78
            gas-furnace,                         225,   ,    low-fire-efficiency,   0.78
            oil-furnace,                         225,   ,    thermal-efficiency,    0.81
            gravity-wall-furnace,                12,    ,    afue,                  0.60
            gravity-wall-furnace,                12.1,  ,    afue,                  0.61
            gas-unit-heater,                     100,   ,    low-fire-efficiency,   0.74
            gas-duct-furnace,                    100,   ,    standby-power,         10
            gas-steam-boiler,                    299,   ,    afue,                  0.75
            lpg-boiler,                          300,   ,    standby-power,         352
            oil-boiler,                          300,   ,    combustion-efficiency, 0.83
            gas-storage-water-heater,            75,    50,  energy-factor,         0.525
            gas-storage-water-heater,            155,   100, standby-loss,          0.0244
            gas-storage-water-heater,            156,   100, standby-loss,          0.0225
            gas-storage-water-heater,            400,   100, thermal-efficiency,    0.77
            gas-instantaneous-water-heater,      250,   5,   thermal-efficiency,    0.80
            oil-storage-water-heater,            105,   50,  energy-factor,         0.495
            electric-storage-water-heater,       40,    50,  energy-factor,         0.864
            electric-storage-water-heater,       42,    100, standby-loss,          0.0057
            """)
    void tableB9(String type, double size, String gallons, String rating, double limit) throws InputException {
        plan.row(UNIT, "equipment-type", type)
                .row(UNIT, Family.of(type).cools() ? "cooling-capacity" : "rated-input", size + " kBtu/h")
                .row(UNIT, "tank-volume", gallons == null ? null : gallons + " gal");
        double worse = limit * (rating.startsWith("standby") ? 1.001 : 0.999);
        assertFinding(
                Verdict.PASS, null, plan.row(UNIT, rating, limit + " ").check().on("mech.efficiency", "U/" + rating));
        assertFinding(
                Verdict.FAIL, null, plan.row(UNIT, rating, worse + " ").check().on("mech.efficiency", "U/" + rating));
    }

    @Test
    void example41FailsOnHeatingAlone() throws InputException {
        Outcome outcome = enter(
                        plan,
                        UNIT,
                        "equipment-type=packaged-air-conditioner; heating-type=gas-furnace; cooling-capacity=15 tons; heating-capacity=260000 Btu/h; eer=8.7; iplv=7.6; thermal-efficiency=78 %")
                .check();
        assertFinding(Verdict.PASS, null, outcome.on("mech.efficiency", "U/eer"));
        assertFinding(Verdict.PASS, null, outcome.on("mech.efficiency", "U/iplv"));
        assertFinding(Verdict.FAIL, null, outcome.on("mech.efficiency", "U/thermal-efficiency"));
        assertAmount(
                80,
                Ratio.PERCENT,
                outcome.on("mech.efficiency", "U/thermal-efficiency").getLimit());
    }

    /** The example says nothing of standby power, which the table limits too. */
    @Test
    void example42PassesAtBothRates() throws InputException {
        enter(
                plan,
                UNIT,
                "equipment-type=gas-boiler; rated-input=500000 Btu/h; combustion-efficiency=82 %; low-fire-efficiency=80 %");
        assertRule(Verdict.UNDETERMINED, "standby-power", plan, "mech.efficiency");
        assertRule(Verdict.PASS, null, plan.row(UNIT, "standby-power", "0"), "mech.efficiency");
        assertAssumes("Example 4-2", plan.check().on("mech.efficiency", "U/combustion-efficiency"));
    }

    @Test
    void aCellThatTheTextLacksIsAskedForByRow() throws InputException {
        enter(plan, UNIT, "equipment-type=split-heat-pump; cooling-capacity=10 tons; heating-cop=3.1");
        Finding open = plan.check().on("mech.efficiency", "U/heating-cop");
        assertFinding(Verdict.UNDETERMINED, "heating-cop", open);
        assertEquals("heat-pump-65-to-135", ((Item) open.getMissing().get(0).subject()).getName());
        assertFinding(
                Verdict.PASS,
                null,
                plan.row("table-b-9:heat-pump-65-to-135", "heating-cop", "3.1")
                        .check()
                        .on("mech.efficiency", "U/heating-cop"));
        assertFinding(
                Verdict.FAIL,
                null,
                plan.row("table-b-9:heat-pump-65-to-135", "heating-cop", "3.2")
                        .check()
                        .on("mech.efficiency", "U/heating-cop"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ,                                                                                         UNDETERMINED, equipment-units
            eer=12,                                                                                   UNDETERMINED, equipment-type
            equipment-type=split-air-conditioner; seer=14,                                            UNDETERMINED, cooling-capacity
            equipment-type=split-air-conditioner; seer=14; cooling-capacity=9 kW; heating-capacity=9 kW, UNDETERMINED, heating-type
            equipment-type=gas-furnace; heating-capacity=200 kBtu/h; afue=0.9,                        UNDETERMINED, rated-input
            equipment-type=gas-storage-water-heater; rated-input=40 kBtu/h,                           UNDETERMINED, tank-volume
            equipment-type=air-cooled-condensing-unit; cooling-capacity=5 tons,                       NOT_APPLICABLE,
            equipment-type=coil,                                                                      NOT_APPLICABLE,
            """)
    void whatIsAskedFor(String unit, Verdict verdict, String missing) throws InputException {
        assertRule(verdict, missing, enter(plan, UNIT, unit), "mech.efficiency");
    }

    @Test
    void anExistingUnitIsLeftAloneOnlyInAnExistingBuilding() throws InputException {
        enter(plan, UNIT, "equipment-type=floor-furnace; rated-input=30 kBtu/h; afue=0.4; existing=yes");
        assertRule(Verdict.FAIL, null, plan, "mech.efficiency");
        assertRule(Verdict.NOT_APPLICABLE, null, plan.set("project-type", "addition"), "mech.efficiency");
    }

    @ParameterizedTest
    @CsvSource({"water-heating, WATER_HEATING", "'mechanical,water-heating', WATER_HEATING", "mechanical, MECHANICAL"})
    void aWaterHeaterAndItsPipeFailOneSystem(String systems, BuildingSystem system) throws InputException {
        enter(
                plan.set("systems", systems),
                UNIT,
                "equipment-type=gas-storage-water-heater; rated-input=40 kBtu/h; tank-volume=50 gal; energy-factor=0.5");
        enter(plan, "pipe:P", "service=service-water; fluid-temperature=120 F; pipe-size=1 in; insulation-thickness=0");
        assertEquals(
                List.of(system, system),
                plan.check().assessment().getFindings().stream()
                        .filter(finding -> finding.getVerdict() == Verdict.FAIL)
                        .map(Finding::getSystem)
                        .toList());
    }
}
