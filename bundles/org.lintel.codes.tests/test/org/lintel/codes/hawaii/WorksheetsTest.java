package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.units.Area;
import org.lintel.units.HeatFlow;
import org.lintel.units.PowerDensity;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

class WorksheetsTest {
    private static List<Cell> row(Plan plan, String sheet, String label) throws InputException {
        return plan.worksheets().stream()
                .filter(form -> form.id().equals(sheet))
                .flatMap(form -> form.sections().stream())
                .flatMap(section -> section.rows().stream())
                .map(Worksheet.Row::cells)
                .filter(cells -> cells.contains(Cell.of(label)))
                .findFirst()
                .orElseThrow();
    }

    private static Quantity<?> amount(Cell cell) {
        return ((Cell.Amount) cell).amount();
    }

    @Test
    void theRoofResultsAreThoseOfTheEnv1Example() throws InputException {
        Plan plan = Hawaii.plan("office");
        plan.room("Room", "office", 10_000);
        plan.surface(SurfaceKind.ROOF, "Roof", 10_000);
        plan.surface(SurfaceKind.SKYLIGHT, "Skylight", 288);
        Hawaii.enter(plan, "building", "u-value=0.07 U; absorptance=0.7; sc=0.7");
        assertAmount(
                10_288,
                Area.SQUARE_FEET,
                amount(row(plan, "ENV1", "Total roof area").get(1)));
        assertAmount(
                0.049,
                UValue.INCH_POUND,
                amount(row(plan, "ENV1", "Roof heat gain factor").get(1)));
        Hawaii.assertNear(
                0.020,
                5e-4,
                Ratio.FRACTION,
                amount(row(plan, "ENV1", "Skylight effective aperture").get(1)));
        assertEquals(Cell.of(PASS), row(plan, "F", "hi1994.env.roof-rhgf").get(4));
        assertEquals(
                Cell.of("not checked"), row(plan, "F", "hi1994.elec.motors").get(4));
    }

    /** The manual rounds these to 2.85 and 0.02 W/ft². */
    @Test
    void example6MRecordsTheLightingAdjustmentForTenants() throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.plan("retail"),
                "building",
                "lighting-level=1989; lighting-path=energy-cost-budget; lighting-watts=37000");
        plan.room("Shops", "retail", 13_000);
        Hawaii.assertNear(
                2.846,
                5e-4,
                PowerDensity.INCH_POUND,
                amount(row(plan, "LTG", "Adjusted power over the gross area").get(1)));
        Hawaii.assertNear(
                0.016,
                5e-4,
                PowerDensity.INCH_POUND,
                amount(row(plan, "LTG", "Lighting adjustment for later tenants").get(1)));
        assertEquals(new Cell.Unknown(), row(plan, "ECB", "Proposed design").get(1));
    }

    /** Example 6-E is at 95 % of the peak, from a schedule that the manual lacks. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,      use,        ft2,  line,                       share, Btu/h
            example 6-E, office,     1000, Sensible heat of occupants, 0.95,  794.5
            example 6-E, office,     1000, Latent heat of occupants,   0.95,  656.4
            example 6-K, restaurant, 9000, Service hot water,          1,     35100
            """)
    void theCostBudgetListsTheDefaultLoads(String name, String use, double area, String line, double share, double heat)
            throws InputException {
        Plan plan = Hawaii.plan(use).set("envelope-path", "energy-cost-budget");
        plan.room("Room", "office", area);
        Hawaii.assertNear(
                heat / share,
                0.06,
                HeatFlow.BTU_PER_HOUR,
                amount(row(plan, "ECB", line).get(1)));
    }

    @Test
    void theLightingResultDoesNotIgnoreTheControls() throws InputException {
        Plan plan = Hawaii.enter(
                Hawaii.plan("office"), "building", "lighting-watts=100; on-off-switches=1; task-locations=1");
        plan.room("Room", "office", 400);
        assertEquals(
                Cell.of(PASS), row(plan, "F", "hi1994.ltg.ilpa-prescriptive").get(4));
        assertEquals(
                Cell.of(FAIL), row(plan, "LTG", "Result, with the controls").get(1));
    }

    @Test
    void aHouseGetsTheResidentialChecklist() throws InputException {
        Plan plan = Hawaii.plan("residential").set("building-class", "low-rise-residential");
        plan.room("Bedroom", "bedroom", 200);
        assertEquals(
                List.of("A", "ENV1", "VENT"),
                plan.worksheets().stream().map(Worksheet::id).toList());
        assertEquals(
                Cell.of(FAIL),
                row(plan, "A", "Cross ventilation or ceiling fans").get(3));
        assertEquals(
                Cell.of(PASS),
                row(plan.set("ceiling-fan-outlets", "1"), "A", "Cross ventilation or ceiling fans")
                        .get(3));
        assertEquals(
                Cell.of("not checked"),
                row(plan, "A", "Water heater efficiency").get(3));
    }

    @Test
    void theSheetsOfAnEmptyModelShowNoPass() throws InputException {
        List<Cell> cells = Hawaii.allSystems().worksheets().stream()
                .flatMap(form -> form.sections().stream())
                .flatMap(section -> section.rows().stream())
                .flatMap(line -> line.cells().stream())
                .toList();
        assertTrue(cells.contains(Cell.of(UNDETERMINED)));
        assertFalse(cells.contains(Cell.of(PASS)));
    }
}
