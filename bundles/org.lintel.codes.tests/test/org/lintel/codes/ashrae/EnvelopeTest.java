package org.lintel.codes.ashrae;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UValue;

/** The limits are those of PNNL's envelope_requirements_90_1.csv. */
class EnvelopeTest {
    private static final EnergyCode CODE = new Edition2019();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,       zone, kind,     input,        class,           rule,       limit
            office,      0A,   WALL,     construction, mass,            wall-u,     0.58
            office,      4A,   WALL,     construction, mass,            wall-u,     0.104
            residential, 4C,   WALL,     construction, mass,            wall-u,     0.09
            office,      5B,   WALL,     construction, metal-frame,     wall-u,     0.055
            office,      7,    WALL,     construction, metal-building,  wall-u,     0.044
            office,      8,    WALL,     construction, other,           wall-u,     0.032
            office,      1A,   ROOF,     roof-class,   above-deck,      roof-u,     0.048
            office,      6A,   ROOF,     construction, metal-building,  roof-u,     0.031
            office,      3B,   ROOF,     roof-class,   attic-and-other, roof-u,     0.027
            office,      2A,   FLOOR,    construction, mass,            floor-u,    0.107
            office,      6B,   FLOOR,    construction, wood-frame,      floor-u,    0.027
            office,      4A,   DOOR,     door-class,   swinging,        door-u,     0.37
            office,      4A,   DOOR,     door-class,   non-swinging,    door-u,     0.31
            office,      4A,   WINDOW,   operable,     no,              window-u,   0.36
            office,      4A,   WINDOW,   operable,     yes,             window-u,   0.45
            office,      6A,   SKYLIGHT, glazing,      transparent,     skylight-u, 0.47
            residential, 6A,   SKYLIGHT, glazing,      transparent,     skylight-u, 0.5
            """)
    void equalToTheLimitPasses(
            String use, String zone, SurfaceKind kind, String input, String value, String rule, double limit)
            throws InputException {
        for (double u : List.of(limit, limit + 0.001)) {
            Plan plan = plan(use, zone).enter("part", input, value).enter("part", "u-value", u, Plan.U);
            plan.surface(kind, "part", 100);
            Finding finding = plan.check().only("env." + rule);
            assertFinding(u == limit ? Verdict.PASS : Verdict.FAIL, null, finding);
            assertAmount(limit, UValue.INCH_POUND, finding.getLimit());
        }
    }

    /** In zone 4 the classes of wall run from 0.060 to 0.104. */
    @ParameterizedTest
    @CsvSource({"0.060, PASS,", "0.061, UNDETERMINED, construction", "0.104, UNDETERMINED, construction", "0.105, FAIL,"
    })
    void anUnknownClassIsDecidedWhereAllAgree(double u, Verdict verdict, String missing) throws InputException {
        Plan plan = plan("office", "4A").enter("wall", "u-value", u, Plan.U);
        plan.surface(SurfaceKind.WALL, "wall", 100);
        assertFinding(verdict, missing, plan.check().only("env.wall-u"));
    }

    @ParameterizedTest
    @CsvSource({"0.36, 0.396, PASS, PASS", "0.361, 0.396, FAIL, FAIL", "0.30, , PASS, UNDETERMINED"})
    void limitsSolarGainAndAsksForLight(String shgc, String vt, Verdict gain, Verdict light) throws InputException {
        Plan plan = plan("office", "4A")
                .enter("glass", "operable", "no")
                .enter("glass", "shgc", shgc)
                .enter("glass", "vt", vt);
        plan.surface(SurfaceKind.WINDOW, "glass", 20);
        Outcome outcome = plan.check();
        assertEquals(gain, outcome.only("env.window-shgc").getVerdict());
        assertEquals(light, outcome.only("env.window-vt").getVerdict());
    }

    @ParameterizedTest
    @CsvSource({"6A, 0.4, PASS", "6A, 0.41, FAIL", "7, 0.9, NOT_APPLICABLE"})
    void skylightsHaveNoSolarLimitInTheFarNorth(String zone, String shgc, Verdict verdict) throws InputException {
        Plan plan = plan("office", zone).enter("glass", "shgc", shgc);
        plan.surface(SurfaceKind.SKYLIGHT, "glass", 20);
        assertFinding(verdict, null, plan.check().only("env.skylight-shgc"));
    }

    @ParameterizedTest
    @CsvSource({
        "WALL, WINDOW, 400, window-area, PASS",
        "WALL, WINDOW, 401, window-area, FAIL",
        "ROOF, SKYLIGHT, 30, skylight-area, PASS",
        "ROOF, SKYLIGHT, 31, skylight-area, FAIL"
    })
    void limitsGlazedArea(SurfaceKind opaque, SurfaceKind glazed, double area, String rule, Verdict verdict)
            throws InputException {
        Plan plan = plan("office", "4A");
        plan.surface(opaque, "opaque", 1000 - area);
        plan.surface(glazed, "glass", area);
        assertFinding(verdict, null, plan.check().only("env." + rule));
    }

    /** U 0.108 is R 9.259; less 0.85 for the films that is C 0.1189, and U 0.109 is C 0.1201. */
    @ParameterizedTest
    @CsvSource({"c-factor, 0.119, PASS", "c-factor, 0.12, FAIL", "u-value, 0.108, PASS", "u-value, 0.109, FAIL"})
    void limitsWallsBelowGrade(String input, double value, Verdict verdict) throws InputException {
        Plan plan = plan("office", "4A").enter("wall", "facing", "ground").enter("wall", input, value, Plan.U);
        plan.surface(SurfaceKind.WALL, "wall", 100);
        assertFinding(verdict, null, plan.check().only("env.below-grade-c"));
    }

    @ParameterizedTest
    @CsvSource({
        ", 0.52, PASS,",
        ", 0.53, FAIL,",
        "heated, 0.843, PASS,",
        "heated, 0.85, FAIL,",
        "basement, , NOT_APPLICABLE,",
        ", , UNDETERMINED, f-factor"
    })
    void limitsSlabEdges(String kind, Double f, Verdict verdict, String missing) throws InputException {
        Plan plan = plan("office", "4A")
                .enter("slab", "facing", "ground")
                .enter("slab", "slab-class", kind)
                .enter("slab", "f-factor", f, " Btu/h.ft.F");
        plan.surface(SurfaceKind.FLOOR, "slab", 100);
        assertFinding(verdict, missing, plan.check().only("env.slab-f"));
    }

    @Test
    void aSemiheatedRoomHasAnEnvelopeWithItsOwnLimits() throws InputException {
        Plan plan = plan("warehouse", "5A")
                .enter("hall", "conditioning", "semi-conditioned")
                .enter("wall", "construction", "mass")
                .enter("wall", "u-value", 0.152, Plan.U);
        plan.room("hall", "warehouse", 1000);
        plan.surface(SurfaceKind.WALL, "wall", 100);
        Finding finding = plan.check().only("env.wall-u");
        assertFinding(Verdict.FAIL, null, finding);
        assertAmount(0.151, UValue.INCH_POUND, finding.getLimit());
    }

    @ParameterizedTest
    @CsvSource({"bedroom, FAIL,", "lobby, PASS,", ", UNDETERMINED, space-use"})
    void aHotelsGuestRoomsAreResidential(String use, Verdict verdict, String missing) throws InputException {
        Plan plan = plan("hotel", "4A").enter("wall", "construction", "mass").enter("wall", "u-value", 0.1, Plan.U);
        plan.room("room", use, 300);
        plan.surface(SurfaceKind.WALL, "wall", 100);
        assertFinding(verdict, missing, plan.check().only("env.wall-u"));
    }

    @Test
    void aGlazedDoorIsFenestration() throws InputException {
        Plan plan = plan("office", "4A")
                .enter("door", "glazed-fraction", "0.8")
                .enter("door", "door-class", "swinging")
                .enter("door", "u-value", 0.63, Plan.U);
        plan.surface(SurfaceKind.DOOR, "door", 21);
        Outcome outcome = plan.check();
        assertAmount(0.63, UValue.INCH_POUND, outcome.only("env.window-u").getLimit());
        assertEquals(Verdict.NOT_APPLICABLE, outcome.only("env.door-u").getVerdict());
    }

    private static Plan plan(String use, String zone) {
        return new Plan(CODE).set("building-use", use).set("climate-zone", zone);
    }
}
