package org.lintel.codes.california.general;

import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;

class MandatoryMeasuresTest {
    private final Plan plan =
            new Plan(new Edition2005()).set("building-use", "office").set("climate-zone", "12");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind, use, door type, cfm/ft², verdict, missing
            WINDOW,   office,      ,                0.3,  PASS,
            WINDOW,   office,      ,                0.31, FAIL,
            WINDOW,   office,      ,                ,     UNDETERMINED, air-leakage
            DOOR,     office,      ,                0.3,  PASS,
            DOOR,     office,      ,                0.5,  UNDETERMINED, door-type
            DOOR,     office,      sliding,         0.31, FAIL,
            DOOR,     office,      double-swinging, 1.0,  PASS,
            DOOR,     office,      double-swinging, 1.01, FAIL,
            DOOR,     residential, double-swinging, 0.31, FAIL,
            DOOR,     office,      fire,            5,    NOT_APPLICABLE,
            SKYLIGHT, office,      ,                ,     NOT_APPLICABLE,
            """)
    void limitsAirLeakageInBothEditions(
            SurfaceKind kind, String use, String type, Double rate, Verdict expected, String missing)
            throws InputException {
        for (Plan edition : List.of(plan, California.plan())) {
            edition.room("R", "living", 200);
            edition.surface(kind, "P", 20);
            edition.set("building-use", use).enter("P", "door-type", type).enter("P", "air-leakage", rate, " cfm/ft2");
            assertFinding(
                    expected, missing, edition.check().only(edition == plan ? "mand.air-leakage" : "env.air-leakage"));
        }
    }

    @Test
    void reliesOnAttestedLabelsOnlyWhereNoRateIsEntered() throws InputException {
        plan.surface(SurfaceKind.WINDOW, "labelled", 20);
        plan.surface(SurfaceKind.WINDOW, "leaky", 20);
        Outcome outcome = plan.enter("leaky", "air-leakage", "0.4 cfm/ft2")
                .row("rule:*", "attested", "yes")
                .check();
        assertFinding(Verdict.FAIL, null, outcome.on("mand.air-leakage", "leaky"));
        assertFinding(Verdict.PASS, null, outcome.on("mand.air-leakage", "building"));
    }

    @Test
    void asksNoAttestationAboutWhatTheBuildingLacks() throws InputException {
        plan.surface(SurfaceKind.WALL, "wall", 100);
        Outcome outcome = plan.check();
        for (String rule : List.of(
                "fen-label",
                "field-fab-sealing",
                "thermal-break",
                "plenum-unvented",
                "cool-roof-label",
                "liquid-coating")) {
            assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("mand." + rule));
        }
        assertFinding(Verdict.UNDETERMINED, "attested", outcome.only("mand.sealing"));
    }

    @ParameterizedTest
    @CsvSource({"9000, 1000, PASS", "9000, 1001, FAIL", "8998, 1001, NOT_APPLICABLE"})
    void limitsFieldFabricatedArea(double other, double fabricated, Verdict expected) throws InputException {
        plan.surface(SurfaceKind.WINDOW, "other", other);
        plan.surface(SurfaceKind.WINDOW, "F", fabricated);
        assertFinding(
                expected,
                null,
                plan.enter("F", "fabrication", "field-fabricated").check().only("mand.field-fab-area"));
    }

    /** The rows of 24,000 and 6,000 ft² are Example 3-6. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind, fabrication, area, source, verdict
            WINDOW,   manufactured,     20,    nfrc,          PASS
            WINDOW,   manufactured,     20,    appendix-ni,   FAIL
            WINDOW,   manufactured,     20,    nfrc-pending,  FAIL
            SKYLIGHT, manufactured,     20,    appendix-ni,   PASS
            WINDOW,   field-fabricated, 20,    nfrc,          FAIL
            WINDOW,   field-fabricated, 20,    default-table, PASS
            WINDOW,   site-built,       24000, nfrc,          PASS
            WINDOW,   site-built,       24000, appendix-ni,   FAIL
            WINDOW,   site-built,       6000,  appendix-ni,   PASS
            WINDOW,   site-built,       9999,  appendix-ni,   PASS
            WINDOW,   site-built,       10000, appendix-ni,   FAIL
            """)
    void allowsSourcesByFabrication(SurfaceKind kind, String made, double area, String source, Verdict expected)
            throws InputException {
        plan.surface(kind, "P", area);
        Outcome outcome = plan.enter("P", "fabrication", made)
                .enter("P", "u-source", source)
                .enter("P", "shgc-source", source)
                .enter("P", "u-value", 1.3, Plan.U)
                .enter("P", "appendix-ni-u", 1.3, Plan.U)
                .enter("P", "shgc", "0.682")
                .enter("P", "center-of-glass-shgc", "0.7")
                .check();
        assertFinding(expected, null, outcome.only("mand.u-source"));
        assertFinding(expected, null, outcome.only("mand.shgc-source"));
    }

    @Test
    void letsNoAttestationVouchForAFieldFabricatedProduct() throws InputException {
        plan.surface(SurfaceKind.WINDOW, "P", 20);
        plan.enter("P", "fabrication", "field-fabricated")
                .enter("P", "u-value", 0.3, Plan.U)
                .row("rule:*", "attested", "yes");
        assertFinding(Verdict.UNDETERMINED, "u-source", plan.check().only("mand.u-source"));
        assertFinding(
                Verdict.FAIL,
                null,
                plan.enter("P", "u-source", "default-table").check().only("mand.u-source"));
    }

    /** The first row is Example 3-5. */
    @ParameterizedTest
    @CsvSource({
        "0.57, , PASS,",
        "0.5605, , PASS,",
        "0.56, , UNDETERMINED, rating-justified",
        "0.56, yes, PASS,",
        "0.56, no, FAIL,"
    })
    void questionsAClaimMoreThanFivePercentBetterThanAppendixNi(
            double u, String justified, Verdict expected, String missing) throws InputException {
        plan.surface(SurfaceKind.WINDOW, "P", 20);
        plan.enter("P", "fabrication", "site-built")
                .enter("P", "u-source", "nfrc-pending")
                .enter("P", "u-value", u, Plan.U)
                .enter("P", "appendix-ni-u", 0.59, Plan.U)
                .enter("P", "rating-justified", justified);
        assertFinding(expected, missing, plan.check().only("mand.site-built-plausible"));
    }
}
