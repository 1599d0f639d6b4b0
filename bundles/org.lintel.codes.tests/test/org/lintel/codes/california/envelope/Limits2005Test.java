package org.lintel.codes.california.envelope;

import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Conductance;

/** Every cell of the manual's Tables 3-2, 3-3 and 3-10 to 3-12, in every zone, from both sides. */
class Limits2005Test {
    private static final int[] GROUP_OF_ZONE = {0, 3, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 0};

    /** The share is that of the gross wall or roof that the glazing has, in percent. */
    @ParameterizedTest(name = "{0} {1} {2} {3}")
    @CsvSource(textBlock = """
            # rule,        input,        share, with,                                nonresidential,           residential
            roof,          insulation-r, ,      construction=wood-frame,             19 19 11 19 19,           30 19 19 30 30
            roof,          u-value,      ,      ,                                    .051 .051 .076 .051 .051, .036 .051 .051 .036 .036
            wall,          insulation-r, ,      ,                                    13 11 11 13 13,           19 11 11 13 13
            wall,          u-value,      ,      construction=wood-frame,             .102 .110 .110 .102 .102, .074 .110 .110 .102 .102
            wall,          u-value,      ,      construction=metal-frame,            .217 .224 .224 .217 .217, .183 .224 .224 .217 .217
            wall,          u-value,      ,      construction=metal-building,         .113 .123 .123 .113 .113, .061 .123 .123 .113 .113
            wall,          u-value,      ,      heat-capacity=200,                   .330 .430 .430 .430 .430, .330 .430 .430 .430 .430
            wall,          u-value,      ,      heat-capacity=400,                   .360 .650 .690 .650 .410, .360 .650 .690 .650 .410
            wall,          u-value,      ,      construction=other,                  .102 .110 .110 .102 .102, .074 .110 .110 .102 .102
            floor,         insulation-r, ,      construction=wood-frame,             19 11 11 11 11,           19 11 11 11 11
            floor,         u-value,      ,      construction=wood-frame,             .048 .071 .071 .071 .071, .048 .071 .071 .071 .071
            floor,         u-value,      ,      construction=mass heat-capacity=200, .090 .139 .139 .090 .139,
            window-u,      u-value,      ,      ,                                    .47 .77 .77 .47 .47,      .47 .47 .47 .47 .47
            window-rshg,   shgc,         10,    ,                                    .49 .61 .61 .47 .46,      .46 .41 .47 .36 .36
            window-rshg,   shgc,         10.1,  ,                                    .43 .55 .61 .36 .36,      .46 .40 .40 .36 .31
            window-rshg,   shgc,         30,    ,                                    .43 .41 .39 .36 .36,      .36 .31 .36 .31 .26
            window-rshg,   shgc,         30.1,  ,                                    .43 .41 .34 .31 .31,      .30 .26 .31 .26 .26
            window-rshg,   shgc,         5,     true-north=180,                      .72 .61 .61 .61 .61,      .68 .61 .61 .49 .47
            window-rshg,   shgc,         20,    true-north=180,                      .49 .61 .61 .51 .51,      .68 .61 .61 .49 .43
            window-rshg,   shgc,         20.1,  true-north=180,                      .47 .61 .61 .47 .47,      .47 .61 .61 .40 .43
            window-rshg,   shgc,         60,    true-north=180,                      .47 .61 .61 .47 .40,      .47 .55 .61 .40 .31
            skylight-u,    u-value,      ,      skylight-material=glass curb=yes,    1.18 1.42 1.42 1.18 1.18, 1.18 1.42 1.42 1.18 1.18
            skylight-u,    u-value,      ,      skylight-material=glass,             .68 .82 .82 .68 .68,      .68 .82 .82 .68 .68
            skylight-u,    u-value,      ,      skylight-material=plastic curb=no,   1.04 1.56 1.56 1.32 1.32, 1.04 1.56 1.56 1.32 1.04
            skylight-shgc, shgc,         2,     skylight-material=glass,             .68 .79 .79 .46 .46,      .46 .58 .61 .46 .46
            skylight-shgc, shgc,         2.05,  skylight-material=glass,             .46 .40 .40 .36 .36,      .36 .32 .40 .32 .31
            skylight-shgc, shgc,         1,     skylight-material=plastic,           .77 .79 .77 .77 .71,      .71 .65 .65 .65 .65
            skylight-shgc, shgc,         8,     skylight-material=plastic,           .58 .65 .62 .62 .58,      .55 .39 .65 .34 .27
            """)
    void passesAtTheLimitAndFailsJustBeyond(
            String rule, String input, Double share, String with, String nonresidential, String residential)
            throws InputException {
        for (int zone = 1; zone <= GROUP_OF_ZONE.length; zone++) {
            check(
                    Envelopes.with(Envelopes.of(2005, "office", zone), with),
                    rule,
                    input,
                    share,
                    cell(nonresidential, zone));
            if (residential != null) {
                check(
                        Envelopes.with(Envelopes.of(2005, "residential", zone), with),
                        rule,
                        input,
                        share,
                        cell(residential, zone));
            }
        }
    }

    /** The R-value option of such a floor hides its U-value in some zones, so the standard building shows that. */
    @Test
    void residentialMassFloors() throws InputException {
        for (int zone = 1; zone <= GROUP_OF_ZONE.length; zone++) {
            Plan plan = Envelopes.of(2005, "residential", zone)
                    .set("construction", "mass")
                    .set("heat-capacity", "7" + Plan.HC)
                    .set("u-value", "0.1");
            plan.surface(SurfaceKind.FLOOR, "floor", 1000);
            assertAmount(
                    cell("90 139 139 90 90", zone),
                    Conductance.INCH_POUND,
                    plan.check().only("overall.heat-loss").getLimit());
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            roof,  insulation-r, construction=wood-frame,     19
            roof,  u-value,      ,                            0.051
            wall,  insulation-r, ,                            13
            wall,  u-value,      construction=wood-frame,     0.102
            wall,  u-value,      construction=metal-frame,    0.261
            wall,  u-value,      construction=metal-building, 0.061
            wall,  u-value,      heat-capacity=200,           0.330
            wall,  u-value,      heat-capacity=400,           0.330
            wall,  u-value,      construction=other,          0.102
            floor, insulation-r, ,                            19
            floor, u-value,      ,                            0.048
            """)
    void aRelocatableSchoolForAnyZone(String rule, String input, String with, double limit) throws InputException {
        check(
                Envelopes.with(Envelopes.of(2005, "school", 7).set("relocatable", "any-zone"), with),
                rule,
                input,
                null,
                limit);
    }

    @Test
    void anInferredCellIsFlagged() throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, "residential", 14), "skylight-material=glass curb=yes u-value=5");
        plan.surface(SurfaceKind.SKYLIGHT, "skylight", 10);
        assertAssumes("is inferred", plan.check().only("env.skylight-u"));
    }

    private static double cell(String row, int zone) {
        return Double.parseDouble(row.split(" ")[GROUP_OF_ZONE[zone - 1]]);
    }

    private static void check(Plan plan, String rule, String input, Double share, double limit) throws InputException {
        SurfaceKind kind = SurfaceKind.valueOf(rule.split("-")[0].toUpperCase(Locale.ROOT));
        boolean byR = "insulation-r".equals(input);
        String unit = byR ? Plan.R : "shgc".equals(input) ? "" : Plan.U;
        plan.set("envelope-path", "component").set("u-value", byR ? "1" + Plan.U : null);
        plan.surface(kind, "at", share == null ? 10 : share * 5);
        plan.surface(kind, "beyond", share == null ? 10 : share * 5);
        if (share != null) {
            plan.surface(kind == SurfaceKind.WINDOW ? SurfaceKind.WALL : SurfaceKind.ROOF, "rest", 1000 - share * 10);
        }
        plan.enter("at", input, limit, unit).enter("beyond", input, limit * (byR ? 0.999 : 1.001), unit);
        Outcome outcome = plan.check();
        assertFinding(Verdict.PASS, null, outcome.on("env." + rule, "at"));
        assertFinding(Verdict.FAIL, null, outcome.on("env." + rule, "beyond"));
    }
}
