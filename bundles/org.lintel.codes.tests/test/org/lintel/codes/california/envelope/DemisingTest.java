package org.lintel.codes.california.envelope;

import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** Walls and glass towards unconditioned rooms, and concrete floors over them. */
class DemisingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # edition, construction, R,    verdict,        missing
            1998,      wood-frame,   11,   PASS,
            1998,      metal-frame,  10.9, FAIL,
            2005,      metal-frame,  13,   PASS,
            2005,      wood-frame,   12.9, FAIL,
            2005,      mass,         ,     NOT_APPLICABLE,
            2005,      ,             13,   PASS,
            2005,      ,             0,    UNDETERMINED,   construction
            1998,      wood-frame,   ,     UNDETERMINED,   insulation-r
            """)
    void aFramedWallIsInsulatedOnEveryPath(int edition, String construction, Double r, Verdict verdict, String missing)
            throws InputException {
        Plan plan = Envelopes.of(edition, "office", 12).set("envelope-path", "overall");
        Envelopes.demising(
                plan.enter("W", "construction", construction).enter("W", "insulation-r", r, Plan.R),
                SurfaceKind.WALL,
                "W");
        assertFinding(verdict, missing, plan.check().only(edition == 1998 ? "env.demising-wall" : "mand.demising-r"));
    }

    /** Zone 12 allows U 0.72, and 0.77 to the north. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # U,  SHGC, fully shaded, verdict,      missing
            0.72, 0.77, ,             PASS,
            0.73, 0.77, ,             FAIL,
            0.72, 0.78, ,             FAIL,
            0.72, ,     yes,          PASS,
            0.73, ,     yes,          FAIL,
            0.72, ,     ,             UNDETERMINED, shgc
            ,     ,     ,             UNDETERMINED, shgc u-value
            """)
    void glazingIn1998(Double u, String shgc, String shaded, Verdict verdict, String missing) throws InputException {
        Plan plan = Envelopes.of(1998, "office", 12).set("shgc", shgc).set("fully-shaded", shaded);
        Envelopes.demising(plan.enter("G", "u-value", u, Plan.U), SurfaceKind.WINDOW, "G");
        assertFinding(verdict, missing, plan.check().only("env.demising-glazing"));
    }

    @Test
    void glazingIn2005MeetsTheLimitsOfWindowsAndHasNoneOnItsArea() throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12).set("shgc", "0.48").enter("G", "u-value", 0.48, Plan.U);
        Envelopes.demising(plan, SurfaceKind.WINDOW, "G");
        plan.surface(SurfaceKind.WALL, "wall", 100);
        Outcome outcome = plan.check();
        assertFinding(Verdict.FAIL, null, outcome.only("env.window-u"));
        assertAmount(0.47, Ratio.FRACTION, outcome.only("env.window-rshg").getLimit());
        assertAmount(0, Area.SQUARE_FEET, outcome.only("env.window-area").getActual());
    }

    @ParameterizedTest
    @ValueSource(ints = {1998, 2005})
    void aResidentialConcreteFloorHasItsOwnRValue(int edition) throws InputException {
        int[] least = {8, 8, 0, 0, 0, 0, 0, 0, 0, 0, 8, 4, 8, 8, 4, 8};
        for (int zone = 1; zone <= least.length; zone++) {
            Plan plan = Envelopes.of(edition, "residential", zone)
                    .set("construction", "mass")
                    .set("u-value", "0.5" + Plan.U);
            plan.enter("at", "insulation-r", (double) least[zone - 1], Plan.R).surface(SurfaceKind.FLOOR, "at", 100);
            plan.enter("under", "insulation-r", least[zone - 1] * 0.99, Plan.R)
                    .surface(SurfaceKind.FLOOR, "under", 100);
            Outcome outcome = plan.check();
            for (String rule : List.of("env.floor", "env.floor-raised-concrete")) {
                assertFinding(Verdict.PASS, null, outcome.on(rule, "at"));
                assertFinding(least[zone - 1] == 0 ? Verdict.PASS : Verdict.FAIL, null, outcome.on(rule, "under"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,       construction, verdict,      missing
            residential, mass,         PASS,
            residential, wood-frame,   FAIL,
            residential, ,             UNDETERMINED, construction heat-capacity insulation-r
            office,      mass,         FAIL,
            """)
    void aBareFloorInAMildZone(String use, String construction, Verdict verdict, String missing) throws InputException {
        Plan plan = Envelopes.of(1998, use, 3).set("construction", construction).set("u-value", "0.5" + Plan.U);
        plan.surface(SurfaceKind.FLOOR, "F", 100);
        assertFinding(verdict, missing, plan.check().only("env.floor"));
    }
}
