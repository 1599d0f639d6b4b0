package org.lintel.codes.california.general;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.EnergyCode;

class PerformanceTest {
    private static Plan plan(EnergyCode code, Double proposed, String program) {
        Plan plan = new Plan(code).set("building-use", "office").set("climate-zone", "12");
        plan.room("R", "office", 1000);
        plan.surface(SurfaceKind.WALL, "wall", 100);
        return plan.enter("wall", "u-value", 1.0, Plan.U)
                .set("standard-energy", "100 kBtu/ft2")
                .set("proposed-energy", proposed == null ? null : proposed + " kBtu/ft2")
                .set("approved-program", program);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # proposed, program, 1998, 2005, missing
            99.9,  P 1.0, PASS,         PASS,
            100,   P 1.0, PASS,         FAIL,
            100.1, P 1.0, FAIL,         FAIL,
            90,    ,      UNDETERMINED, UNDETERMINED, approved-program
            ,      P 1.0, UNDETERMINED, UNDETERMINED, proposed-energy
            """)
    void checksTheProgramsResults(Double proposed, String program, Verdict budget, Verdict tdv, String missing)
            throws InputException {
        assertFinding(
                budget,
                missing,
                plan(California.CODE, proposed, program)
                        .set("envelope-path", "performance")
                        .check()
                        .only("perf.budget"));
        assertFinding(
                tdv,
                missing,
                plan(new Edition2005(), proposed, program)
                        .set("envelope-path", "performance")
                        .check()
                        .only("perf.tdv"));
    }

    @Test
    void isTriedOnlyWhenChosen() throws InputException {
        assertEquals(List.of(), plan(California.CODE, 90.0, "P 1.0").check().all("perf.budget"));
    }

    @ParameterizedTest
    @CsvSource({"'envelope,lighting', ENVELOPE", "'ventilation,lighting', LIGHTING", "mechanical, MECHANICAL"})
    void asksForTheCertificatesOnceWhateverThePermitCovers(String systems, BuildingSystem under) throws InputException {
        Finding finding = plan(California.CODE, null, null)
                .set("systems", systems)
                .check()
                .only("doc.certificates");
        assertFinding(Verdict.UNDETERMINED, "attested", finding);
        assertEquals(under, finding.getSystem());
    }

    @Test
    void servesEverySystemWithOneSetOfResults() throws InputException {
        Outcome outcome = plan(California.CODE, 90.0, "P 1.0")
                .set("systems", "envelope,lighting,mechanical")
                .set("envelope-path", "performance")
                .set("lighting-path", "performance")
                .set("mechanical-path", "performance")
                .row("rule:*", "attested", "yes")
                .check();
        assertEquals(
                List.of(
                        "ca1998.perf.budget:building",
                        "ca1998.perf.budget:building/lighting",
                        "ca1998.perf.budget:building/mechanical"),
                outcome.all("perf.budget").stream()
                        .filter(finding -> finding.getVerdict() == Verdict.PASS)
                        .map(Finding::getId)
                        .toList());
        assertEquals(Verdict.PASS, outcome.system(BuildingSystem.ENVELOPE).getVerdict());
    }

    /** An office is of category D, which Table 5-7 allows 0.99 W/ft² below a cavity ratio of 3.5 and 1.49 at most. */
    @ParameterizedTest
    @CsvSource({"yes, 990, PASS", "yes, 1491, FAIL", "no, 1491, NOT_APPLICABLE", ", 1491, NOT_APPLICABLE"})
    void tailoredLightingMustAlsoComplyByItself(String tailored, String watts, Verdict verdict) throws InputException {
        Outcome outcome = plan(California.CODE, 90.0, "P 1.0")
                .set("lighting-path", "performance")
                .set("tailored-budget", tailored)
                .set("lighting-watts", watts)
                .check();
        assertFinding(verdict, null, outcome.only("ltg.power"));
        assertEquals(
                verdict == Verdict.FAIL, outcome.system(BuildingSystem.LIGHTING).getVerdict() == Verdict.FAIL);
    }
}
