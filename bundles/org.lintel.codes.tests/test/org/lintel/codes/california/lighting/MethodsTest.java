package org.lintel.codes.california.lighting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;
import org.lintel.units.Power;

class MethodsTest {
    /** 15,000 ft² of office and 2,000 of sales floor are allowed 23,500 W. One office has 2.0 W/ft². */
    @ParameterizedTest
    @CsvSource({"19100, PASS", "19101, FAIL"})
    void example51LimitsOnlyTheTotal(String otherOffices, Verdict verdict) throws InputException {
        Plan plan = rooms("office", Map.of("office", 14_800, "retail", 2000));
        plan.room("private", "office", 200);
        plan.enter("private", "lighting-watts", "400").enter("retail", "lighting-watts", "4000");
        Finding finding =
                plan.enter("office", "lighting-watts", otherOffices).check().only("ltg.area-category");
        assertAmount(23_500, Power.WATTS, finding.getLimit());
        assertFinding(verdict, null, finding);
    }

    /** 1,000 ft² are allowed 1,200 W. */
    @ParameterizedTest
    @CsvSource({"1250, , true", "1500, , false", "1250, 1000 ft2, false"})
    void aNearMissPointsToTheCodesOwnMeasure(String watts, String area, boolean told) throws InputException {
        Plan plan = rooms("office", Map.of("office", 1000)).set("conditioned-floor-area", area);
        Finding finding = plan.enter("office", "lighting-watts", watts).check().only("ltg.complete-building");
        assertFinding(Verdict.FAIL, null, finding);
        assertEquals(told, finding.getMessage().contains("enter conditioned-floor-area"), finding.getMessage());
    }

    @Test
    void example59LeavesOutFutureDevelopment() throws InputException {
        Plan plan = rooms("retail", Map.of("main-entry-lobby", 500, "corridor", 2000, "grocery", 3000, "retail", 2500));
        plan.room("future", null, 2000);
        Outcome outcome = plan.enter("future", "unfinished", "yes").check();
        assertAmount(11_750, Power.WATTS, outcome.only("ltg.area-category").getLimit());
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("ltg.complete-building"));
    }

    @Test
    void example517() throws InputException {
        Outcome outcome = rooms(
                        "retail",
                        Map.of("retail", 5750, "grocery", 2150, "office", 450, "restroom", 300, "corridor", 550))
                .check();
        assertAmount(16_035, Power.WATTS, outcome.only("ltg.area-category").getLimit());
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("ltg.complete-building"));
    }

    /** The first row is Example 5-10. The room has 300 ft². */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,  ft³, design W, apart, verdict, allowed W
            lobby,  10,  250,      yes,   PASS,    650
            lobby,  20,  250,      yes,   PASS,    700
            lobby,  20,  400,      yes,   PASS,    750
            lobby,  10,  250,      no,    FAIL,    450
            office, 10,  250,      yes,   FAIL,    390
            """)
    void chandeliers(String use, int volume, int watts, String apart, Verdict verdict, double allowed)
            throws InputException {
        Plan plan = California.plan("office", 12)
                .set("lighting-path", "area-category")
                .set("lighting-watts", "600");
        plan.room("A", use, 300);
        Outcome outcome = Entries.enter(
                        plan,
                        "lighting-task:C",
                        "purpose=chandelier; rooms=A; chandelier-volume=" + volume + " cf; design-watts=" + watts
                                + "; switched-apart=" + apart)
                .check();
        assertFinding(verdict, null, outcome.only("ltg.chandelier"));
        assertAmount(allowed, Power.WATTS, outcome.only("ltg.power").getLimit());
    }

    /** The first row is Example 5-16. The rest of the building is a bank that is not altered. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # retail ft², other,    ft²,  verdict
            4700,         corridor, 800,  PASS
            4510,         office,   990,  PASS
            4509,         office,   991,  NOT_APPLICABLE
            4000,         corridor, 1500, PASS
            """)
    void aWholeTenantSpaceMayUseTable53(int retail, String other, int area, Verdict verdict) throws InputException {
        Plan plan = rooms("office", Map.of("retail", retail, other, area, "bank", 4000))
                .set("project-type", "alteration")
                .set("fixtures-replaced", "1")
                .enter("bank", "work-status", "existing")
                .enter("retail", "tenant", "Shop")
                .enter(other, "tenant", "Shop");
        Finding finding = plan.check().only("ltg.tenant-space");
        assertFinding(verdict, null, finding);
        if (verdict == Verdict.PASS) {
            assertAmount(9350, Power.WATTS, finding.getLimit());
        }
        assertFinding(
                Verdict.NOT_APPLICABLE,
                null,
                plan.enter("bank", "tenant", "Shop").check().only("ltg.tenant-space"));
    }

    @Test
    void theTenantMethodAsksForTenantsOnlyOnceItIsChosen() throws InputException {
        Plan plan = rooms("retail", Map.of("retail", 1000));
        assertFinding(Verdict.NOT_APPLICABLE, null, plan.check().only("ltg.tenant-space"));
        assertFinding(
                Verdict.UNDETERMINED,
                "tenant",
                plan.set("lighting-path", "tenant-space").check().only("ltg.power"));
    }

    /** The office is allowed 11,700 W and the tailored shop 2 W/ft². */
    @ParameterizedTest
    @CsvSource({"1000, 11700, 2000, PASS", "1001, 100, 100, FAIL", "1000, 11701, 100, FAIL", "1000, 100, 2001, FAIL"})
    void aTenthMayBeTailoredAndNothingIsTraded(int shop, String officeWatts, String shopWatts, Verdict verdict)
            throws InputException {
        Plan plan = rooms("office", Map.of("office", 9000, "retail", shop))
                .enter("retail", "tailored", "yes")
                .enter("office", "lighting-watts", officeWatts)
                .enter("retail", "lighting-watts", shopWatts);
        assertEquals(
                verdict,
                Verdicts.all(plan.check().all("ltg.method-mix").stream()
                        .map(Finding::getVerdict)
                        .toList()));
    }

    @Test
    void theFormsCarryTheTotalsOfTheCheck() throws InputException {
        Plan plan = rooms("retail", Map.of("retail", 1000))
                .set("lighting-path", "tailored")
                .set("lighting-watts", "2500");
        Entries.enter(plan, "lighting-control:T", "control-type=tuning; rooms=retail");
        Entries.enter(plan, "lighting-task:W", "purpose=sales-wall; rooms=retail; task-area=200 sf; design-watts=300");
        List<Worksheet> forms = plan.worksheets().stream()
                .filter(form -> form.system() == BuildingSystem.LIGHTING)
                .toList();
        assertEquals(
                List.of("LTG-1 part 2", "LTG-2", "LTG-3", "LTG-4", "LTG-5"),
                forms.stream().map(Worksheet::id).toList());
        assertLine(2250, forms.get(1), "Adjusted actual watts");
        assertLine(2300, forms.get(1), "Total allowed watts");
        assertLine(250, forms.get(2), "Total control credit");
        assertLine(300, forms.get(3), "2. Categories E to I and gross sales wall");
        assertLine(2300, forms.get(3), "4. Total allowed watts");
    }

    private static void assertLine(double watts, Worksheet form, String label) {
        List<Cell> cells = form.sections().stream()
                .flatMap(section -> section.rows().stream())
                .map(Worksheet.Row::cells)
                .filter(row -> row.get(0).equals(Cell.of(label)))
                .findFirst()
                .orElseThrow();
        assertAmount(watts, Power.WATTS, ((Cell.Amount) cells.get(cells.size() - 1)).amount());
    }

    private static Plan rooms(String building, Map<String, Integer> areas) {
        Plan plan = California.plan(building, 12).set("lighting-watts", "100");
        areas.forEach((function, area) -> {
            plan.room(function, null, area);
            plan.enter(function, "lighting-category", function);
        });
        return plan;
    }
}
