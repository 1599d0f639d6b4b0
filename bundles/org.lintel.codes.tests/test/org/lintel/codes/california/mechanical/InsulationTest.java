package org.lintel.codes.california.mechanical;

import static org.lintel.codes.california.mechanical.Schedules.assertRule;
import static org.lintel.codes.california.mechanical.Schedules.enter;
import static org.lintel.codes.california.mechanical.Schedules.permit;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;

class InsulationTest {
    private static final String K = " Btu.in/h.ft2.F";

    private final Plan plan = permit("mechanical");

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      service,       °F,    size, runout, k,    outside, inches
            steam,                       heating,       351,   1,    ,       0.33, ,        2.5
            the top of its band,         heating,       350,   1,    ,       0.30, ,        2.0
            large steam main,            heating,       240,   8,    ,       0.28, ,        3.5
            the size below,              heating,       240,   6,    ,       0.28, ,        2.0
            between two bands,           heating,       140.5, 1,    ,       0.25, ,        1.5
            warm,                        heating,       105,   4,    ,       0.25, ,        1.0
            service water,               service-water, 120,   2.5,  ,       0.25, ,        1.5
            runout,                      heating,       180,   2,    yes,    0.25, ,        0.5
            too large for a runout,      heating,       180,   2.5,  yes,    0.25, ,        1.5
            chilled,                     cooling,       60,    2,    ,       0.25, ,        0.5
            at 40 °F,                    cooling,       40,    2.5,  ,       0.25, ,        1.0
            brine,                       cooling,       39,    1.25, ,       0.25, ,        1.5
            # Example 4-18 prints 4.3: it takes the diameter for the radius, and its own numbers give 4.50.
            Example 4-18 with r = 2,     heating,       300,   4,    ,       0.45, 4,       5.039
            Example 4-18 on steel,       heating,       300,   4,    ,       0.45, 4.5,     4.924
            """)
    void pipes(
            String name,
            String service,
            double fluid,
            double size,
            String runout,
            double k,
            String outside,
            double inches)
            throws InputException {
        enter(
                        plan,
                        "pipe:P",
                        "service=" + service + "; fluid-temperature=" + fluid + " F; pipe-size=" + size
                                + " in; insulation-conductivity=" + k + K)
                .row("pipe:P", "runout", runout)
                .row("pipe:P", "outside-diameter", outside == null ? null : outside + " in");
        assertRule(
                Verdict.PASS,
                null,
                plan.row("pipe:P", "insulation-thickness", inches + (outside == null ? 0 : 0.002) + " in"),
                "mech.pipe-insulation");
        assertRule(
                Verdict.FAIL,
                null,
                plan.row("pipe:P", "insulation-thickness", inches - 0.002 + " in"),
                "mech.pipe-insulation");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            fluid-temperature=61 F,                                                                      NOT_APPLICABLE,
            fluid-temperature=104 F,                                                                     NOT_APPLICABLE,
            fluid-temperature=50 F; service=service-water,                                               NOT_APPLICABLE,
            fluid-temperature=180 F; exemption=process,                                                  NOT_APPLICABLE,
            fluid-temperature=50 F; insulation-thickness=0,                                              UNDETERMINED, service
            fluid-temperature=180 F; insulation-thickness=0,                                             FAIL,
            fluid-temperature=180 F; service=heating; insulation-thickness=3 in,                         UNDETERMINED, insulation-conductivity
            fluid-temperature=300 F; insulation-thickness=5 in; insulation-conductivity=0.065; service=heating, UNDETERMINED, outside-diameter
            fluid-temperature=300 F; insulation-thickness=6 in; insulation-conductivity=0.065; service=heating, PASS,
            """)
    void pipesWithLessKnown(String pipe, Verdict verdict, String missing) throws InputException {
        assertRule(
                verdict,
                missing,
                enter(plan.row("pipe:P", "pipe-size", "4 in"), "pipe:P", pipe),
                "mech.pipe-insulation");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # duct,                               R,    site,                       verdict,        missing
            location=unconditioned,               4.2,  ,                           PASS,
            location=unconditioned,               4.19, ,                           FAIL,
            location=ground,                      4.19, ,                           FAIL,
            location=outdoors; cooled=yes,        6.3,  ,                           PASS,
            location=outdoors; cooled=yes,        6.29, ,                           FAIL,
            location=outdoors; cooled=no,         4.2,  ,                           PASS,
            location=outdoors,                    5,    ,                           UNDETERMINED,   cooled
            location=conditioned,                 0,    ,                           NOT_APPLICABLE,
            cooled=yes,                           0,    ,                           UNDETERMINED,   location
            location=unconditioned; heated=yes,   8,    climate-zone=16,            UNDETERMINED,   heating-degree-days
            location=unconditioned; heated=yes,   4.2,  heating-degree-days=7999,   PASS,
            location=unconditioned; heated=yes,   8,    heating-degree-days=8000,   UNDETERMINED,   insulation-r
            location=unconditioned; heated=no,    4.2,  heating-degree-days=8000,   PASS,
            """)
    void ducts(String duct, double r, String site, Verdict verdict, String missing) throws InputException {
        enter(enter(plan, "building", site), "duct:D", duct).row("duct:D", "insulation-r", r + Plan.R);
        assertRule(verdict, missing, plan, "mech.duct-insulation");
    }
}
