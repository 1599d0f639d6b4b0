package org.lintel.codes.california.assemblies;

import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

class UnratedGlazingTest {
    private static Plan window(EnergyCode code, String frame, String panes, String operable, String features) {
        Plan plan = new Plan(code).set("building-use", "office").set("climate-zone", "12");
        plan.surface(SurfaceKind.WALL, "wall", 1000);
        plan.surface(SurfaceKind.WINDOW, "W", 20);
        for (String feature : features == null ? new String[0] : features.split(" ")) {
            plan.enter("W", feature.split("=")[0], feature.split("=")[1]);
        }
        return plan.enter("W", "unrated-frame", frame)
                .enter("W", "panes", panes)
                .enter("W", "operable", operable);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # frame, panes, operable, features, U, SHGC
            metal,         single, yes, low-e=yes,                                       1.28, 0.80
            metal,         double, no,  ,                                                0.72, 0.73
            metal,         double, no,  spacer-width=0.4375in low-e=yes tinted=yes,      0.62, 0.60
            metal,         double, no,  spacer-width=0.43in dividers=between-panes,      0.77, 0.73
            metal,         double, no,  spacer-width=0.5in dividers=between-panes,       0.67, 0.73
            non-metal,     double, yes, dividers=true-divided,                           0.65, 0.65
            metal-clad,    double, yes, ,                                                0.64, 0.65
            metal-clad,    double, yes, fabrication=field-fabricated,                    0.87, 0.70
            thermal-break, single, no,  ,                                                1.19, 0.78
            thermal-break, double, no,  garden-window=yes,                               1.12, 0.69
            """)
    void takesTables310And311(String frame, String panes, String operable, String features, double u, double shgc)
            throws InputException {
        List<Finding> findings = window(California.CODE, frame, panes, operable, features)
                .check()
                .all("env.fenestration-default");
        assertAmount(u, UValue.INCH_POUND, findings.get(0).getActual());
        assertAmount(shgc, Ratio.FRACTION, findings.get(1).getActual());
    }

    /** Zone 12 allows U 0.72. */
    @ParameterizedTest
    @CsvSource({
        "non-metal, double, PASS,",
        "metal, single, FAIL,",
        "metal, double, UNDETERMINED, operable",
        "non-metal, , UNDETERMINED, operable panes"
    })
    void decidesWhereEveryRowAgrees(String frame, String panes, Verdict expected, String missing)
            throws InputException {
        assertFinding(
                expected,
                missing,
                window(California.CODE, frame, panes, null, null).check().only("env.window-u"));
    }

    /**
     * The sample label, and Example 3-1. That prints 0.79 for the storefront, which is the operable row without the
     * credit for its 1/2 in gap.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            thermal-break, yes, spacer-width=0.4375in,        0.61
            metal,         no,  spacer-width=0.5in,           0.66
            thermal-break, no,  fabrication=field-fabricated, 0.71
            """)
    void takesTable116A(String frame, String operable, String features, double u) throws InputException {
        Outcome outcome =
                window(new Edition2005(), frame, "double", operable, features).check();
        assertAmount(u, UValue.INCH_POUND, outcome.only("env.window-u").getActual());
        assertFinding(Verdict.UNDETERMINED, "shgc", outcome.only("env.window-rshg"));
    }

    /** Example 3-1, third option, which rounds it to 0.68. */
    @Test
    void takesTheEquationOfAppendixNi() throws InputException {
        Outcome outcome = window(new Edition2005(), null, null, null, "center-of-glass-shgc=0.70")
                .check();
        assertAmount(0.682, Ratio.FRACTION, outcome.only("env.window-rshg").getActual());
    }
}
