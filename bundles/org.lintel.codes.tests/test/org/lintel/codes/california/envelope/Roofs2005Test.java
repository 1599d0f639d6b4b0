package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Conductance;

/** Zone 12 asks a roof for R-19 or U 0.051. */
class Roofs2005Test {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     use,         entries,                                           verdict,        missing
            at both limits,             office,      absorptance=0.3 emittance=0.75,                    PASS,
            just too dark,              office,      absorptance=0.301 emittance=0.9,                   FAIL,
            low emittance made up for,  office,      absorptance=0.181 emittance=0.4,                   PASS,
            not quite made up for,      office,      absorptance=0.182 emittance=0.4,                   FAIL,
            emittance decides,          office,      absorptance=0.2,                                   UNDETERMINED,   emittance
            too dark for any emittance, office,      absorptance=0.5,                                   FAIL,
            nothing is entered,         office,      ,                                                  FAIL,
            white but not rated,        office,      absorptance=0.2 emittance=0.9 cool-roof-rated=no,  FAIL,
            rated with no values,       office,      cool-roof-rated=yes,                               UNDETERMINED,   absorptance emittance
            dwellings need none,        residential, ,                                                  NOT_APPLICABLE,
            """)
    void coolRoof(String name, String use, String entries, Verdict verdict, String missing) throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, use, 12), entries);
        plan.surface(SurfaceKind.ROOF, "roof", 1000);
        assertFinding(verdict, missing, plan.check().only("env.cool-roof"));
    }

    @ParameterizedTest
    @CsvSource({"2, FAIL", "2.02, NOT_APPLICABLE"})
    void aLowSlopeIsUpToTwoInTwelve(double rise, Verdict verdict) throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12);
        plan.surface(SurfaceKind.ROOF, "roof", 1000).setNormal(new Vector3d(0, rise, 12).normalize());
        assertFinding(verdict, null, plan.check().only("env.cool-roof"));
    }

    @Test
    void aRatingDoesNotCountOnceItsLabelIsFoundWanting() throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, "office", 12), "absorptance=0.2 emittance=0.9");
        plan.row("rule:ca2005.mand.cool-roof-label", "attested", "no").surface(SurfaceKind.ROOF, "roof", 1000);
        assertFinding(Verdict.FAIL, null, plan.check().only("env.cool-roof"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     entries,                          U,    R,    continuous, env.roof,     roof-metal-r,   missing
            wood takes the R-value,     construction=wood-frame,          0.09, 19,   ,           PASS,         NOT_APPLICABLE,
            metal complies by U,        construction=metal-frame,         0.05, 19,   0,          PASS,         NOT_APPLICABLE,
            all of it continuous,       construction=metal-frame,         0.09, ,     19,         PASS,         PASS,
            not quite all,              construction=metal-frame,         0.09, 19,   18.9,       FAIL,         FAIL,
            R-10 over R-19,             construction=metal-building,      0.09, 29,   10,         PASS,         PASS,
            too little over,            construction=metal-building,      0.09, 40,   9.9,        FAIL,         FAIL,
            too little between,         construction=metal-building,      0.09, 28.9, 10,         FAIL,         FAIL,
            concrete on a metal deck,   construction=mass metal-deck=yes, 0.09, 19,   0,          FAIL,         FAIL,
            where it lies is not known, construction=metal-frame,         0.09, 19,   ,           UNDETERMINED, UNDETERMINED,   continuous-r
            the framing is not known,   ,                                 0.09, 19,   0,          PASS,         UNDETERMINED,   construction
            """)
    void metalRoofs(
            String name,
            String entries,
            Double u,
            Double r,
            Double continuous,
            Verdict roof,
            Verdict metal,
            String missing)
            throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, "office", 12), entries);
        Envelopes.roof(
                plan.enter("R", "insulation-r", r, Plan.R).enter("R", "continuous-r", continuous, Plan.R),
                "R",
                1000,
                u);
        Outcome outcome = plan.check();
        assertEquals(roof, outcome.only("env.roof").getVerdict());
        assertFinding(metal, missing, outcome.only("env.roof-metal-r"));
    }

    /** R-20 in all, of which R-15 is wet and counts as R-12. */
    @ParameterizedTest
    @CsvSource({"1, 17, FAIL", "16, 17, FAIL", "2, 20, PASS"})
    void wetInsulation(int zone, double resistance, Verdict verdict) throws InputException {
        Plan plan = Envelopes.of(2005, "office", zone).enter("R", "wet-insulation-r", 15.0, Plan.R);
        Envelopes.roof(plan, "R", 1000, 0.05);
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("env.roof"));
        assertAmount(
                1000 / resistance,
                Conductance.INCH_POUND,
                outcome.only("overall.heat-loss").getActual());
        assertEquals(
                zone == 2 ? Verdict.NOT_APPLICABLE : Verdict.PASS,
                outcome.only("env.roof-wet-insulation").getVerdict());
    }

    /** R-19 on the panels of a ceiling of R-21 in all. */
    @ParameterizedTest
    @CsvSource({"2000, 12.1, PASS, 21", "2001, 12.1, FAIL, 2", "2000, 12, FAIL, 2"})
    void insulationOnCeilingPanels(double area, double height, Verdict verdict, double resistance)
            throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12)
                .set("conditioned-floor-area", area + " ft2")
                .set("plenum-height", height + " ft");
        plan.set("insulation-on-panels", "yes")
                .enter("C", "insulation-r", 19.0, Plan.R)
                .enter("C", "u-value", 1.0 / 21, Plan.U);
        Envelopes.demising(plan, SurfaceKind.ROOF, "C");
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("mand.tbar-ceiling"));
        assertFinding(verdict, null, outcome.only("env.roof"));
        assertAmount(
                100 / resistance,
                Conductance.INCH_POUND,
                outcome.only("overall.heat-loss").getActual());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                  U,     R,  cell,      attested, verdict,        missing
            Example 3-28,            0.049, ,   IV.9 C25,  ,         PASS,
            a table for metal studs, 0.049, ,   IV.11 A5,  ,         FAIL,
            a table for roofs,       0.049, ,   IV.1 A5,   yes,      FAIL,
            no cell,                 0.049, ,   ,          ,         UNDETERMINED,   u-reference
            cited on the plans,      0.049, ,   ,          yes,      PASS,
            no value to attest,      ,      ,   ,          yes,      UNDETERMINED,   u-reference u-value
            a cell with no value,    ,      ,   iv.9 c25,  ,         UNDETERMINED,   u-value
            it complies by R,        0.049, 19, ,          ,         NOT_APPLICABLE,
            """)
    void theSourceOfAWoodWallsU(
            String name, Double u, Double r, String cell, String attested, Verdict verdict, String missing)
            throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12)
                .set("construction", "wood-frame")
                .row("rule:*", "attested", attested);
        plan.enter("W", "u-value", u, Plan.U)
                .enter("W", "insulation-r", r, Plan.R)
                .enter("W", "u-reference", cell);
        plan.surface(SurfaceKind.WALL, "W", 100);
        assertFinding(verdict, missing, plan.check().only("env.u-reference"));
    }

    @Test
    void aReferenceThatNamesNoCellIsRefused() {
        InputException refusal = assertThrows(
                InputException.class, Envelopes.of(2005, "office", 12).set("u-reference", "see plans")::check);
        assertTrue(refusal.getMessage().contains("IV.9 C25"), refusal::getMessage);
    }
}
