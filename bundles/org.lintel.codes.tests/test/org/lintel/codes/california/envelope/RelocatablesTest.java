package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

class RelocatablesTest {
    /** Four walls of 300 ft² with 60 ft² of window in the north one. */
    private static Plan classroom(String entries, double shgc) {
        Plan plan = Envelopes.with(Envelopes.of(2005, "school", 7), entries);
        for (int side = 0; side < 4; side++) {
            Envelopes.wall(plan, "wall " + side, side == 0 ? 240 : 300, 90 * side, 0.124);
        }
        Envelopes.window(plan, "window", 60, 0, 0.77, shgc);
        return plan;
    }

    @Test
    void anOrdinarySchoolIsAskedNothing() throws InputException {
        Outcome outcome = classroom(null, 0.5).check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("reloc.label"));
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("reloc.rotation"));
    }

    @Test
    void namedZonesSetTheStrictestLimitsWithNoNorthSide() throws InputException {
        Outcome outcome =
                classroom("relocatable=named-zones certified-zones=7,12", 0.5).check();
        assertAmount(0.47, UValue.INCH_POUND, outcome.only("env.window-u").getLimit());
        assertAmount(0.47, Ratio.FRACTION, outcome.only("env.window-rshg").getLimit());
        assertFinding(Verdict.UNDETERMINED, "attested", outcome.only("reloc.label"));
        assertEquals(2, outcome.all("reloc.rotation").size());
    }

    @Test
    void theZonesAreAskedFor() throws InputException {
        assertFinding(
                Verdict.UNDETERMINED,
                "certified-zones",
                classroom("relocatable=named-zones", 0.5).check().only("reloc.rotation"));
    }

    @Test
    void glazingForAnyZoneAsksForItsRow() throws InputException {
        Plan plan = classroom("relocatable=any-zone", 0.5);
        Outcome open = plan.check();
        assertFinding(Verdict.UNDETERMINED, "greatest-u", open.only("env.window-u"));
        assertFinding(Verdict.UNDETERMINED, "greatest-gain", open.only("env.window-rshg"));
        assertEquals(3, open.all("reloc.rotation").size());
        plan.row("table-143-c:window U", "greatest-u", "0.77" + Plan.U)
                .row("table-143-c:non-north RSHG at 0-10 % WWR", "greatest-gain", "0.49");
        assertFinding(Verdict.PASS, null, plan.check().only("env.window-u"));
        assertFinding(Verdict.FAIL, null, plan.check().only("env.window-rshg"));
    }

    /** The walls save 1140 × 0.1 × 27 = 3,078 Btu/h, which to the south pays for 3078 / (60 × 123 × 1.30) = 0.3208 over 0.61. */
    @ParameterizedTest
    @CsvSource({"0.930, PASS", "0.931, FAIL"})
    void theWorstRotationDecides(double shgc, Verdict verdict) throws InputException {
        Outcome outcome =
                classroom("relocatable=named-zones certified-zones=7", shgc).check();
        assertFinding(Verdict.PASS, null, outcome.only("overall.heat-gain"));
        assertFinding(verdict, null, outcome.only("reloc.rotation"));
    }

    /** Twelve rotations in each named zone, or in zones 14, 15 and 16. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            relocatable=any-zone,                        36, PASS,
            relocatable=any-zone,                        35, FAIL,
            relocatable=named-zones certified-zones=7,   12, PASS,
            relocatable=named-zones certified-zones=7;8, 23, FAIL,
            relocatable=any-zone,                        ,   UNDETERMINED, complying-rotations
            """)
    void anApprovedProgramMustPassEveryRotation(String entries, String runs, Verdict verdict, String missing)
            throws InputException {
        Plan plan = classroom(entries, 0.5).set("envelope-path", "performance").set("complying-rotations", runs);
        assertFinding(verdict, missing, plan.check().only("reloc.rotation"));
    }
}
