package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.UValue;

/** Every cell of Tables 3-20 and 3-21, in every zone, from both sides. The numbers are those of Tables 3-15 to 3-19. */
class ComponentLimitsTest {
    private static final int[] GROUP_OF_ZONE = {0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4, 4, 0};

    @ParameterizedTest(name = "{0} {1} {3} {4}")
    @CsvSource(textBlock = """
            # use,       rule,          kind,     input,        with,                     zones 1+16 2-5 6-10 11-13 14-15
            office,      roof,          ROOF,     insulation-r, ,                         19 19 11 19 19
            office,      roof,          ROOF,     u-value,      ,                         .057 .057 .078 .057 .057
            residential, roof,          ROOF,     insulation-r, ,                         30 19 19 30 30
            residential, roof,          ROOF,     u-value,      ,                         .037 .051 .051 .037 .037
            office,      wall,          WALL,     insulation-r, ,                         13 11 11 13 13
            office,      wall,          WALL,     u-value,      construction=wood-frame,  .084 .092 .092 .084 .084
            office,      wall,          WALL,     u-value,      construction=metal-frame, .182 .189 .189 .182 .182
            office,      wall,          WALL,     u-value,      heat-capacity=200,        .340 .430 .430 .430 .430
            office,      wall,          WALL,     u-value,      heat-capacity=400,        .360 .650 .690 .650 .400
            office,      wall,          WALL,     u-value,      construction=other,       .084 .092 .092 .084 .084
            residential, wall,          WALL,     insulation-r, ,                         19 11 11 13 13
            residential, wall,          WALL,     u-value,      construction=wood-frame,  .063 .092 .092 .084 .084
            residential, wall,          WALL,     u-value,      construction=metal-frame, .140 .181 .181 .175 .175
            residential, wall,          WALL,     u-value,      heat-capacity=200,        .340 .430 .430 .430 .430
            residential, wall,          WALL,     u-value,      heat-capacity=400,        .360 .650 .690 .650 .400
            residential, wall,          WALL,     u-value,      construction=other,       .063 .092 .092 .084 .084
            office,      floor,         FLOOR,    insulation-r, ,                         19 11 11 11 11
            office,      floor,         FLOOR,    u-value,      heat-capacity=200,        .097 .158 .158 .097 .158
            office,      floor,         FLOOR,    u-value,      heat-capacity=50,         .050 .076 .076 .076 .076
            residential, floor,         FLOOR,    insulation-r, construction=wood-frame,  19 11 11 11 11
            residential, floor,         FLOOR,    u-value,      heat-capacity=200,        .097 .158 .158 .097 .097
            residential, floor,         FLOOR,    u-value,      heat-capacity=50,         .050 .076 .076 .076 .076
            office,      window-u,      WINDOW,   u-value,      ,                         .72 1.23 1.23 .72 .72
            residential, window-u,      WINDOW,   u-value,      ,                         .72 1.23 1.23 .72 .72
            office,      window-rshg,   WINDOW,   shgc,         true-north=180,           .77 .82 .82 .77 .77
            office,      window-rshg,   WINDOW,   shgc,         ,                         .50 .62 .62 .50 .50
            residential, window-rshg,   WINDOW,   shgc,         true-north=180,           .77 .82 .82 .77 .77
            residential, window-rshg,   WINDOW,   shgc,         ,                         .77 .82 .62 .50 .50
            office,      skylight-u,    SKYLIGHT, u-value,      ,                         .85 1.31 1.31 .85 .85
            residential, skylight-u,    SKYLIGHT, u-value,      ,                         .85 1.31 1.31 .85 .85
            office,      skylight-shgc, SKYLIGHT, shgc,         glazing=transparent,      .44 .61 .61 .44 .44
            office,      skylight-shgc, SKYLIGHT, shgc,         glazing=translucent,      .70 .75 .75 .70 .70
            residential, skylight-shgc, SKYLIGHT, shgc,         glazing=transparent,      .44 .61 .61 .44 .44
            residential, skylight-shgc, SKYLIGHT, shgc,         glazing=translucent,      .70 .75 .75 .70 .70
            """)
    void passesAtTheLimitAndFailsJustBeyond(
            String use, String rule, SurfaceKind kind, String input, String with, String limits) throws InputException {
        boolean byR = "insulation-r".equals(input);
        String unit = byR ? Plan.R : "shgc".equals(input) ? "" : Plan.U;
        for (int zone = 1; zone <= GROUP_OF_ZONE.length; zone++) {
            double limit = Double.parseDouble(limits.split(" ")[GROUP_OF_ZONE[zone - 1]]);
            Plan plan = California.plan(use, zone);
            plan.room("room", "office", 100);
            plan.surface(kind, "at", 10);
            plan.surface(kind, "beyond", 10);
            // A U-value that no class allows leaves the R-value to decide.
            plan.set("u-value", byR ? "1" + Plan.U : null);
            // A heavy floor that is not concrete, since a residential one of concrete may need no insulation.
            plan.set("construction", kind == SurfaceKind.FLOOR ? "other" : null);
            plan.enter("at", input, limit, unit).enter("beyond", input, limit * (byR ? 0.999 : 1.001), unit);
            if (with != null) {
                plan.set(with.split("=")[0], with.split("=")[1]);
            }
            Outcome outcome = plan.check();
            assertEquals(Verdict.PASS, outcome.on("env." + rule, "at").getVerdict(), "zone " + zone);
            assertEquals(Verdict.FAIL, outcome.on("env." + rule, "beyond").getVerdict(), "zone " + zone);
        }
    }

    @Test
    void aFailureGivesTheValueTheLimitAndWhatWouldPass() throws InputException {
        Plan plan = California.plan("office", 12).enter("W", "u-value", "4.6");
        plan.surface(SurfaceKind.WINDOW, "W", 10);
        Finding finding = plan.check().only("env.window-u");
        assertEquals("§143(a)5B", finding.getClause());
        assertEquals("U 0.81 is above 0.72 Btu/h·ft²·°F.", finding.getMessage());
        assertEquals("U at most 0.72 Btu/h·ft²·°F would pass.", finding.getRemedy());
        assertAmount(4.6, UValue.SI, finding.getActual());
        assertAmount(0.72, UValue.INCH_POUND, finding.getLimit());
        assertTrue(finding.getCalculation().contains("Greatest U: 0.72 Btu/h·ft²·°F (Table 3-20, zone 12, window U)"));
    }

    @ParameterizedTest
    @CsvSource({"climate-zone, 17", "climate-zone, 4A", "envelope-path, trade-off"})
    void refusesWhatThisCodeDoesNotHave(String key, String value) {
        InputException refusal =
                assertThrows(InputException.class, California.plan().set(key, value)::check);
        assertTrue(refusal.getMessage().contains(key + ": '" + value + "' is not"), refusal::getMessage);
    }
}
