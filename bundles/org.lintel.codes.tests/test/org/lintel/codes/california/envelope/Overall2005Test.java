package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Worksheet;
import org.lintel.units.Area;
import org.lintel.units.Conductance;
import org.lintel.units.HeatFlow;
import org.lintel.units.Ratio;

class Overall2005Test {
    private static final List<String> SIDES = List.of("north", "east", "south", "west");

    private static Plan example27(int zone, double shgc) {
        Plan plan = Envelopes.of(2005, "office", zone);
        for (int side = 0; side < 4; side++) {
            Envelopes.wall(plan, "wall " + side, 40_500, 90 * side, 0.080);
            Envelopes.window(plan, SIDES.get(side), side % 2 == 0 ? 5000 : 4000, 90 * side, 1.19, shgc)
                    .setOverhang(Envelopes.overhang(4, 5));
        }
        Envelopes.roof(plan, "roof", 50_000, 0.029);
        return plan;
    }

    /** The question gives an SHGC of 0.78 and the printed answer uses 0.83. */
    @ParameterizedTest
    @CsvSource({"0.83, table, 2061988", "0.78, table, 2004182", "0.83, , 2057851"})
    void example27(double shgc, String method, double proposedGain) throws InputException {
        Outcome outcome = example27(7, shgc).set("overhang-method", method).check();
        assertAmount(
                35_830,
                Conductance.INCH_POUND,
                outcome.only("overall.heat-loss").getActual());
        assertAmount(
                53_948,
                Conductance.INCH_POUND,
                outcome.only("overall.heat-loss").getLimit());
        Finding gain = outcome.only("overall.heat-gain");
        assertFinding(Verdict.PASS, null, gain);
        assertAmount(proposedGain, HeatFlow.BTU_PER_HOUR, gain.getActual());
        assertAmount(2_983_370, HeatFlow.BTU_PER_HOUR, gain.getLimit());
        assertAssumes("Example 3-27", gain);
        assertEquals("overall", outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    @Test
    void anotherZoneAsksForItsRowsOfTheTables() throws InputException {
        Plan plan = example27(6, 0.83).set("overhang-method", "table");
        Outcome open = plan.check();
        assertFinding(
                Verdict.UNDETERMINED,
                "east-factor light-factor north-factor roof-factor solar-factor south-factor west-factor",
                open.only("overall.heat-gain"));
        assertTrue(open.only("overall.heat-gain").getMessage().contains("table-143-d:zone 6 and table-143-e:zone 6"));
        assertTrue(open.only("env.cool-roof").isGoverning());

        // Zone 7's factors, entered for zone 6, which has the same limits.
        plan.row("table-143-d:zone 6", "light-factor", "27 °F")
                .row("table-143-d:zone 6", "solar-factor", "123 Btu/h.ft2");
        for (String weight : List.of("north=0.57", "east=0.97", "south=1.30", "west=1.17", "roof=0.87")) {
            plan.row("table-143-e:zone 6", weight.split("=")[0] + "-factor", weight.split("=")[1]);
        }
        assertAmount(
                2_061_988,
                HeatFlow.BTU_PER_HOUR,
                plan.check().only("overall.heat-gain").getActual());
    }

    @ParameterizedTest
    @CsvSource({
        "office, heat-capacity=400, heavy-factor",
        "residential, , east-factor north-factor roof-factor south-factor west-factor"
    })
    void theExampleServesOnlyItsOwnCase(String use, String entries, String missing) throws InputException {
        Plan plan = Envelopes.with(example27(7, 0.83).set("building-use", use), entries);
        assertFinding(Verdict.UNDETERMINED, missing, plan.check().only("overall.heat-gain"));
    }

    @Test
    void aSolarFactorWithoutItsUnitIsRefused() throws InputException {
        assertThrows(InputException.class, example27(6, 0.83).row("table-143-d:zone 6", "solar-factor", "123")::check);
    }

    /** Each side has 300 ft² gross. Example 3-24 prints 134.5, 134.5, 90.9 and 120. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      north east south west, the same in the standard building, entries
            Example 3-24,                148 148 100 144,       134.5454 134.5454 90.9091 120,
            only the west is too much,   50 50 50 144,          50 50 50 120,
            only the whole is too much,  200 200 100 100,       160 160 80 80,
            the rest is never scaled up, 100 100 100 200,       100 100 100 120,
            a display on the west,       50 50 50 144,          50 50 50 132,                      west-display-perimeter=22ft
            """)
    void standardWindows(String name, String proposed, String standard, String entries) throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, "office", 7), entries);
        for (int side = 0; side < 4; side++) {
            double window = Double.parseDouble(proposed.split(" ")[side]);
            Envelopes.wall(plan, "wall " + side, 300 - window, 90 * side, 0.1);
            Envelopes.window(plan, "w", window, 90 * side, 0.5, 0.3);
        }
        Worksheet.Section loss = Envelopes.section(plan, "ENV-3-C", "Overall heat loss");
        for (int side = 0; side < 4; side++) {
            double window = Double.parseDouble(standard.split(" ")[side]);
            assertAmount(
                    window, Area.SQUARE_FEET, Envelopes.amount(loss, SIDES.get(side) + " window 'w'", "Standard area"));
            assertAmount(
                    300 - window,
                    Area.SQUARE_FEET,
                    Envelopes.amount(loss, "wall 'wall " + side + "'", "Standard area"));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                   use,         entries,                        proposed, standard
            Example 3-25 a,           office,      absorptance=0.3 emittance=0.78, 0.45,     0.45
            Example 3-25 b,           office,      ,                               0.87,     0.45
            Example 3-26,             office,      absorptance=0.2 emittance=0.4,  0.47912,  0.45
            rated but not cool,       office,      absorptance=0.5 emittance=0.9,  0.59,     0.45
            never below 0.10,         office,      absorptance=0.7 emittance=0.1,  0.87,     0.45
            never above its own,      office,      absorptance=0.1 emittance=0.74, 0.31,     0.45
            a dwelling's roof,        residential, ,                               0.73,     0.73
            """)
    void roofAbsorptance(String name, String use, String entries, double proposed, double standard)
            throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, use, 7), entries);
        Envelopes.roof(plan, "roof", 5000, 0.05);
        Worksheet.Section sun = Envelopes.section(plan, "ENV-3-C", "Heat gain from radiation");
        assertAmount(
                proposed, Ratio.FRACTION, Envelopes.amount(sun, "roof 'roof'", "Proposed RSHG, SHGC or absorptance"));
        assertAmount(
                standard, Ratio.FRACTION, Envelopes.amount(sun, "roof 'roof'", "Standard RSHG, SHGC or absorptance"));
    }

    /** The standard roof gains 1000 × 0.076 × (27 + 0.87 × 123 × 0.45) = 5,711.7, and an unrated one 120.1 for each unit of UA. */
    @ParameterizedTest
    @CsvSource({"0.0475, PASS, PASS", "0.0476, PASS, FAIL", "0.076, PASS, FAIL", "0.0761, FAIL, FAIL"})
    void insulationMakesUpForADarkRoof(double u, Verdict loss, Verdict gain) throws InputException {
        Plan plan = Envelopes.of(2005, "office", 7);
        Envelopes.roof(plan, "roof", 1000, u);
        Outcome outcome = plan.check();
        assertFinding(loss, null, outcome.only("overall.heat-loss"));
        assertFinding(gain, null, outcome.only("overall.heat-gain"));
    }

    @Test
    void lightingAndVentilationAreSaidToBeUnchecked() throws InputException {
        Outcome outcome = example27(7, 0.83).set("systems", "envelope,lighting").check();
        assertEquals(
                Verdict.UNDETERMINED, outcome.system(BuildingSystem.LIGHTING).getVerdict());
        assertFalse(new Edition2005().covers(BuildingSystem.VENTILATION));
    }
}
