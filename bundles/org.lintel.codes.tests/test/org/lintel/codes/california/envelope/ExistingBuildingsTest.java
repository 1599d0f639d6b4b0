package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Verdicts;
import org.lintel.units.Area;
import org.lintel.units.Conductance;
import org.lintel.units.HeatFlow;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

class ExistingBuildingsTest {
    /** A south wall of 1,000 ft² and an old window of 100 ft² in it, both far below any standard. */
    private static Plan alteration(int edition, int zone) {
        Plan plan = Envelopes.of(edition, "office", zone)
                .set("project-type", "alteration")
                .set("work-status", "existing");
        Envelopes.wall(plan, "wall", 1000, 180, 0.4);
        Envelopes.window(plan, "old", 100, 180, 1.2, 0.8);
        return plan;
    }

    @ParameterizedTest
    @ValueSource(ints = {1998, 2005})
    void anAdditionIsABuildingAlone(int edition) throws InputException {
        Plan plan = Envelopes.of(edition, "office", 12).set("project-type", "addition");
        plan.set("work-status", "existing").enter("wing", "work-status", "new").room("hall", "office", 5000);
        Envelopes.wall(plan, "old wall", 5000, 0, 0.5);
        plan.room("wing", "office", 500);
        Envelopes.wall(plan, "wall", 100, 180, 0.1);
        Envelopes.window(plan, "window", 100, 180, 0.4, 0.3);
        Outcome outcome = plan.check();
        assertEquals(List.of("wall"), guids(outcome.only("env.wall").getElements()));
        assertAmount(80, Area.SQUARE_FEET, outcome.only("env.window-area").getLimit());
        assertAmount(
                50,
                Conductance.INCH_POUND,
                outcome.only(edition == 1998 ? "env.overall-heat-loss" : "overall.heat-loss")
                        .getActual());
        outcome.all("add.envelope").forEach(finding -> assertAmount(200, Area.SQUARE_FEET, finding.getActual()));
    }

    /** The window has the U-value that it needs, and clear glass. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(textBlock = """
            # edition, case,              status,  area, the old one, solar gain,     window area,    alt.component
            1998,      replaced,          altered, 200,  existing,    NOT_APPLICABLE, NOT_APPLICABLE,
            1998,      all replaced,      altered, 200,  altered,     NOT_APPLICABLE, NOT_APPLICABLE,
            1998,      a little added,    new,     50,   existing,    NOT_APPLICABLE, PASS,
            1998,      more added,        new,     51,   existing,    FAIL,           PASS,
            1998,      too much added,    new,     567,  existing,    FAIL,           FAIL,
            2005,      partly replaced,   altered, 200,  existing,    NOT_APPLICABLE, NOT_APPLICABLE, PASS
            2005,      all replaced,      altered, 200,  altered,     FAIL,           NOT_APPLICABLE, PASS
            2005,      a little added,    new,     50,   existing,    NOT_APPLICABLE, PASS,           PASS
            2005,      more added,        new,     51,   existing,    FAIL,           PASS,           FAIL
            """)
    void onlyWhatIsAlteredMeetsTheLimits(
            int edition,
            String name,
            String status,
            double area,
            String old,
            Verdict solar,
            Verdict windowArea,
            Verdict added)
            throws InputException {
        Plan plan =
                alteration(edition, 12).enter("window", "work-status", status).enter("old", "work-status", old);
        Envelopes.window(plan, "window", area, 180, 0.4, 0.8);
        Outcome outcome = plan.check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.wall"));
        assertFinding(Verdict.PASS, null, outcome.on("env.window-u", "window"));
        assertEquals(
                solar,
                Verdicts.all(outcome.all("env.window-rshg").stream()
                        .map(Finding::getVerdict)
                        .toList()));
        assertFinding(windowArea, null, outcome.only("env.window-area"));
        if (added != null) {
            assertFinding(added, null, outcome.only("alt.component"));
        }
        assertEquals("component", outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    @Test
    void glazingWithNoStatusEarnsNoWaiver() throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12).set("project-type", "alteration");
        Envelopes.window(plan, "window", 100, 180, 0.4, 0.8);
        Outcome outcome = plan.check();
        assertFinding(Verdict.UNDETERMINED, "work-status", outcome.only("alt.component"));
        assertAssumes("taken as new", outcome.only("env.window-rshg"));
    }

    /** The window was U 1.2 and SHGC 0.8. At U 1.1, zone 12 has room for 0.1 × 45 / (126 × 1.14) = 0.0313 more SHGC. */
    @ParameterizedTest
    @CsvSource({
        "1998, 12, 1.2, 0.8, PASS, PASS",
        "1998, 12, 1.21, 0.7, FAIL, PASS",
        "1998, 12, 1.1, 0.831, PASS, PASS",
        "1998, 12, 1.1, 0.832, PASS, FAIL",
        "2005, 7, 1.2, 0.8, PASS, PASS",
        "2005, 7, 1.21, 0.8, FAIL, FAIL"
    })
    void aReplacementThatIsNoWorse(int edition, int zone, double u, double shgc, Verdict loss, Verdict gain)
            throws InputException {
        Plan plan = alteration(edition, zone).enter("window", "work-status", "altered");
        Envelopes.window(
                plan.enter("window", "previous-u-value", 1.2, Plan.U).enter("window", "previous-shgc", "0.8"),
                "window",
                200,
                180,
                u,
                shgc);
        Outcome outcome = plan.check();
        String rule = edition == 1998 ? "env.alteration" : "alt.no-increase";
        assertFinding(loss, null, outcome.on(rule, "building/heat-loss"));
        assertFinding(gain, null, outcome.on(rule, "building/heat-gain"));
        assertEquals(
                loss == Verdict.PASS && gain == Verdict.PASS ? "no-increase" : "component",
                outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    /** Example 2-7: a new window rarely gains less than the wall that was there. */
    @Test
    void aNewWindowIsSetAgainstItsWall() throws InputException {
        Plan plan = alteration(1998, 9).enter("window", "work-status", "new");
        Envelopes.window(plan, "window", 100, 180, 0.3, 0.3);
        Outcome untried = plan.check();
        assertFinding(Verdict.NOT_APPLICABLE, null, untried.only("env.alteration"));
        assertAmount(1.23, UValue.INCH_POUND, untried.only("env.window-u").getLimit());
        assertAmount(0.62, Ratio.FRACTION, untried.only("env.window-rshg").getLimit());

        Finding gain = plan.set("envelope-path", "no-increase").check().on("env.alteration", "building/heat-gain");
        assertFinding(Verdict.FAIL, null, gain);
        assertAmount(100 * (0.3 * 42 + 0.3 * 123 * 1.31), HeatFlow.BTU_PER_HOUR, gain.getActual());
        assertAmount(100 * 0.4 * 42, HeatFlow.BTU_PER_HOUR, gain.getLimit());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               roof,  entries,                                              verdict
            half of a small roof, 1000,  reroofed-fraction=0.5,                                NOT_APPLICABLE
            more than half,       1000,  reroofed-fraction=0.501,                              FAIL
            2000 ft² of a large,  10000, reroofed-fraction=0.2,                                NOT_APPLICABLE
            more than that,       10000, reroofed-fraction=0.201,                              FAIL
            a cool roof,          1000,  reroofed-fraction=1 absorptance=0.3 emittance=0.8,    PASS
            gravel over gravel,   1000,  reroofed-fraction=1 gravel-over-gravel=yes,           NOT_APPLICABLE
            dwellings,            1000,  reroofed-fraction=1 building-use=residential,         NOT_APPLICABLE
            """)
    void reroofing(String name, double area, String entries, Verdict verdict) throws InputException {
        Plan plan = Envelopes.with(alteration(2005, 7), entries);
        Envelopes.roof(plan, "roof", area, 0.1);
        assertFinding(verdict, null, plan.check().only("alt.reroof"));
    }

    @Test
    void aSpandrelDoesNotTakeThePreviousValueOfTheGlass() throws InputException {
        Plan plan = alteration(1998, 12)
                .set("envelope-path", "no-increase")
                .enter("front", "work-status", "altered")
                .enter("front", "glazed-fraction", "0.5")
                .enter("front", "u-value", 1.0, Plan.U)
                .enter("front", "spandrel-u-value", 0.5, Plan.U)
                .enter("front", "previous-u-value", 1.0, Plan.U);
        plan.piece(SurfaceKind.WINDOW, plan.add(ModelFactory.eINSTANCE.createPanel(), "front"), 200, 180);
        assertFinding(
                Verdict.UNDETERMINED,
                "previous-spandrel-u-value",
                plan.check().on("env.alteration", "building/heat-loss"));
    }

    /** In zone 7 a cool roof gains 75.15 for each unit of UA and an unrated one 120.10, so U 0.1 must fall to 0.06258. */
    @ParameterizedTest
    @CsvSource({"0.0625, PASS", "0.0626, FAIL"})
    void insulationMakesUpForADarkNewRoof(double u, Verdict verdict) throws InputException {
        Plan plan = alteration(2005, 7)
                .enter("roof", "work-status", "altered")
                .enter("roof", "previous-u-value", 0.1, Plan.U);
        Envelopes.roof(plan, "roof", 1000, u);
        assertFinding(verdict, null, plan.check().only("alt.reroof"));
    }

    @ParameterizedTest
    @CsvSource({"1, UNDETERMINED, attested", "0, NOT_APPLICABLE,"})
    void aCoolSurfaceOnAnExistingRoofNeedsItsLabel(String share, Verdict verdict, String missing)
            throws InputException {
        Plan plan = Envelopes.with(
                alteration(2005, 7), "work-status=existing absorptance=0.3 emittance=0.8 reroofed-fraction=" + share);
        Envelopes.roof(plan, "roof", 1000, 0.1);
        assertFinding(verdict, missing, plan.check().only("mand.cool-roof-label"));
        assertFinding(verdict, missing, plan.check().only("mand.liquid-coating"));
    }
}
