package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.BuildingSystem.ENVELOPE;
import static org.lintel.model.BuildingSystem.LIGHTING;
import static org.lintel.model.BuildingSystem.MECHANICAL;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Storey;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.rules.Rule;
import org.lintel.units.Length;

/** Which parts of the code reach which buildings, and the cost budget. */
class CoverageTest {
    private static Plan building(String use) throws InputException {
        Plan plan = Hawaii.allSystems().set("building-use", use);
        plan.room("Room", "office", 1000);
        plan.surface(SurfaceKind.ROOF, "Roof", 1000);
        plan.enter("Room", "lighting-watts", "9000");
        return Hawaii.enter(plan, "name:Roof", "u-value=0.5 U; absorptance=0.9");
    }

    @Test
    void hasAllOfItsRulesAndEachGivesAFinding() throws InputException {
        Set<String> rules = Hawaii.CODE.rules().stream().map(Rule::id).collect(Collectors.toSet());
        assertEquals(72, rules.size());
        assertEquals(
                rules,
                building("office").check().assessment().getFindings().stream()
                        .map(Finding::getRule)
                        .collect(Collectors.toSet()));
    }

    @Test
    void noTwoInputsShareAName() {
        assertEquals(
                Hawaii.CODE.declared().size(),
                Hawaii.CODE.declared().stream().map(Input::id).distinct().count());
    }

    @ParameterizedTest
    @CsvSource({"3, NOT_APPLICABLE", "4, UNDETERMINED"})
    void aResidenceOfUpToThreeStoreysIsLowRise(int storeys, Verdict motors) throws InputException {
        Plan plan = Hawaii.allSystems().set("building-use", "residential");
        for (int level = -1; level < storeys; level++) {
            Storey storey = ModelFactory.eINSTANCE.createStorey();
            storey.setElevation(Length.FEET.of(10 * level));
            plan.building.getStoreys().add(storey);
            plan.room("Bedroom " + level, "bedroom", 200).setStorey(storey);
        }
        assertEquals(motors, plan.check().only("elec.motors").getVerdict());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # settings,                                   roof,           lighting
            ,                                             FAIL,           FAIL
            peak-energy-use=1 W/ft2,                      FAIL,           FAIL
            peak-energy-use=0.99 W/ft2,                   NOT_APPLICABLE, NOT_APPLICABLE
            process-area=yes,                             NOT_APPLICABLE, NOT_APPLICABLE
            building-class=low-rise-residential,          FAIL,           NOT_APPLICABLE
            project-type=alteration,                      NOT_APPLICABLE, FAIL
            project-type=addition,                        FAIL,           FAIL
            project-type=addition; work-status=existing,  NOT_APPLICABLE, NOT_APPLICABLE
            """)
    void exemptsWhatTheCodeExempts(String settings, Verdict roof, Verdict lighting) throws InputException {
        Outcome outcome = Hawaii.enter(building("office"), "building", settings).check();
        assertFinding(roof, null, outcome.only("env.roof-rhgf"));
        assertFinding(lighting, null, outcome.only("ltg.ilpa-prescriptive"));
    }

    @ParameterizedTest
    @CsvSource({"99, 99, NOT_APPLICABLE", "100, 100, FAIL", "99, 1000, FAIL"})
    void aBuildingUnder100SquareFeetIsExempt(double floor, double roof, Verdict verdict) throws InputException {
        Plan plan = Hawaii.plan("office");
        plan.room("Kiosk", "office", floor);
        plan.surface(SurfaceKind.ROOF, "Roof", roof);
        assertFinding(
                verdict,
                null,
                Hawaii.enter(plan, "name:Roof", "u-value=0.5 U; absorptance=0.9")
                        .check()
                        .only("env.roof-rhgf"));
    }

    @ParameterizedTest
    @CsvSource({"1000, NOT_APPLICABLE", "1001, FAIL"})
    void newLightingCountsInMoreThan1000SquareFeet(String area, Verdict verdict) throws InputException {
        Plan plan = building("office").set("project-type", "alteration").enter("Room", "floor-area", area + " ft2");
        plan.enter("Rest", "work-status", "existing").room("Rest", "office", 5000);
        assertFinding(verdict, null, plan.check().only("ltg.ilpa-prescriptive"));
    }

    @Test
    void lightingCannotFailWhileTheBuildingMayBeAHouse() throws InputException {
        Plan plan = new Plan(Hawaii.CODE);
        plan.enter("Room", "on-off-switches", "0").room("Room", "office", 1000);
        assertFinding(UNDETERMINED, "building-use", plan.check().only("ltg.control-shutoff"));
    }

    @ParameterizedTest
    @CsvSource({"50000, PASS,", "50001, FAIL,", ", UNDETERMINED, design-energy-cost"})
    void theCostBudgetTakesThePlaceOfEveryOtherMethod(String cost, Verdict verdict, String missing)
            throws InputException {
        Outcome outcome = building("office")
                .set("envelope-path", "energy-cost-budget")
                .set("design-energy-cost", cost)
                .set("budget-energy-cost", "50000")
                .check();
        assertEquals(3, outcome.all("ecb.cost").size());
        outcome.all("ecb.cost").forEach(finding -> assertFinding(verdict, missing, finding));
        List.of(ENVELOPE, LIGHTING, MECHANICAL)
                .forEach(system -> assertEquals(
                        "energy-cost-budget", outcome.system(system).getPath()));
        assertFinding(NOT_APPLICABLE, null, outcome.only("env.roof-rhgf"));
        assertFinding(NOT_APPLICABLE, null, outcome.only("ltg.ilpa-prescriptive"));
        assertFinding(UNDETERMINED, "on-off-switches", outcome.only("ltg.control-shutoff"));
    }

    @Test
    void aShellBuildingMayNotUseTheCostBudget() throws InputException {
        Plan plan = Hawaii.enter(
                building("office"),
                "building",
                "envelope-path=energy-cost-budget; design-energy-cost=1; budget-energy-cost=2; shell-building=yes");
        assertEquals(FAIL, plan.check().system(ENVELOPE).getVerdict());
    }
}
