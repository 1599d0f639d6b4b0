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
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

class GlazingRulesTest {
    private final Plan plan = California.plan("office", 12);

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                         wall, windows, door glass, display ft, window area, limit, verdict
            exactly at the limit,           600,  400,     ,           ,           400,         400,   PASS
            just over the limit,            599,  401,     ,           ,           401,         400,   FAIL
            Example 3-3,                    156,  144,     ,           ,           144,         120,   FAIL
            shop front raises the limit,    400,  600,     ,           100,        600,         600,   PASS
            just over the shop-front limit, 399,  601,     ,           100,        601,         600,   FAIL
            a door is gross wall,           500,  400,     0,          ,           400,         400,   PASS
            a door of half glass,           500,  400,     0.5,        ,           400,         400,   PASS
            a door of more than half glass, 500,  400,     0.51,       ,           451,         400,   FAIL
            """)
    void windowArea(
            String name,
            double wall,
            double windows,
            Double glazed,
            Double display,
            double actual,
            double limit,
            Verdict verdict)
            throws InputException {
        plan.surface(SurfaceKind.WALL, "wall", wall);
        plan.surface(SurfaceKind.WINDOW, "window", windows);
        if (glazed != null) {
            plan.surface(SurfaceKind.DOOR, "door", 100);
        }
        plan.enter("door", "glazed-fraction", glazed, "")
                .set("display-perimeter", display == null ? null : display + " ft");
        Outcome outcome = plan.check();
        Finding finding = outcome.only("env.window-area");
        assertFinding(verdict, null, finding);
        assertAmount(actual, Area.SQUARE_FEET, finding.getActual());
        assertAmount(limit, Area.SQUARE_FEET, finding.getLimit());
        assertEquals(actual > windows ? List.of("window", "door") : List.of("window"), guids(finding.getElements()));
        assertEquals(finding.getElements().size(), outcome.all("env.window-u").size());
    }

    @ParameterizedTest
    @CsvSource({"50, , PASS", "51, , FAIL", "51, 55 ft, FAIL", "100, 55.1 ft, PASS", "101, 55.1 ft, FAIL"})
    void skylightAreaOfAThousandSquareFeetOfRoof(double skylights, String atrium, Verdict verdict)
            throws InputException {
        plan.surface(SurfaceKind.ROOF, "roof", 1000 - skylights);
        plan.surface(SurfaceKind.SKYLIGHT, "skylight", skylights);
        assertFinding(verdict, null, plan.set("atrium-height", atrium).check().only("env.skylight-area"));
    }

    @Test
    void anUnreadElementHoldsBackTheTotalsUntilItIsAccepted() throws InputException {
        plan.set("u-value", "0.1").set("shgc", "0.3");
        plan.surface(SurfaceKind.WALL, "wall", 900);
        plan.surface(SurfaceKind.WINDOW, "window", 100);
        plan.problem(plan.add(ModelFactory.eINSTANCE.createWall(), "unread"), BuildingSystem.ENVELOPE);
        Outcome outcome = plan.check();
        assertFinding(Verdict.UNDETERMINED, "problem-accepted", outcome.only("env.window-area"));
        assertFinding(Verdict.PASS, null, outcome.only("env.window-u"));
        assertEquals(
                Verdict.UNDETERMINED, outcome.system(BuildingSystem.ENVELOPE).getVerdict());
        plan.enter("unread", "problem-accepted", "yes").row("rule:*", "attested", "yes");
        assertEquals(Verdict.PASS, plan.check().system(BuildingSystem.ENVELOPE).getVerdict());
    }

    /** SHGC 0.6 passes facing north (0.77) and fails otherwise (0.50). */
    @ParameterizedTest
    @CsvSource({"0, PASS", "45, PASS", "45.1, FAIL", "180, FAIL", "315, FAIL", "315.1, PASS"})
    void northRunsFromPastNorthWestToNorthEast(double azimuth, Verdict verdict) throws InputException {
        plan.surface(SurfaceKind.WINDOW, "W", 10, azimuth);
        assertFinding(verdict, null, plan.set("shgc", "0.6").check().only("env.window-rshg"));
    }

    @ParameterizedTest
    @CsvSource({"0.5, PASS,", "0.6, UNDETERMINED, true-north", "0.78, FAIL,", ", UNDETERMINED, shgc true-north"})
    void withoutANorthOnlyTheClearCasesAreDecided(String shgc, Verdict verdict, String missing) throws InputException {
        plan.building.getFacts().clear();
        plan.surface(SurfaceKind.WINDOW, "W", 10);
        assertFinding(verdict, missing, plan.set("shgc", shgc).check().only("env.window-rshg"));
    }

    @Test
    void theMullionsOfACurtainWallShareAFinding() throws InputException {
        Element facade = plan.add(ModelFactory.eINSTANCE.createCurtainWall(), "facade");
        for (String name : List.of("M1", "M2")) {
            Element mullion = plan.add(ModelFactory.eINSTANCE.createFrame(), name);
            mullion.setParent(facade);
            plan.piece(SurfaceKind.WINDOW, mullion, 1, 180);
        }
        assertEquals(
                List.of("facade", "M1", "M2"),
                guids(plan.check().only("env.window-u").getElements()));
    }

    @Test
    void anAssumedNorthAndADisplayWindowAreListed() throws InputException {
        Fact.state(plan.building, Settings.TRUE_NORTH, Value.assumed(Angle.ZERO, "North is +Y."));
        plan.surface(SurfaceKind.WINDOW, "plain", 10);
        plan.surface(SurfaceKind.WINDOW, "display", 10);
        Outcome outcome = plan.set("shgc", "0.77")
                .enter("display", "overhang-prohibited", "yes")
                .check();
        assertAssumes("North is +Y.", outcome.on("env.window-rshg", "plain"));
        assertFinding(Verdict.PASS, null, outcome.on("env.window-rshg", "display"));
        assertAssumes("display window", outcome.on("env.window-rshg", "display"));
    }

    /** V is 6 ft. The factors are Equation 3-1 by hand; Table 3-12 has them to two places. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    azimuth, H, gap,  run-on, factor
            Example 3-1,               90,      3, 1,    4,      0.6275
            west,                      270,     3, 1,    4,      0.6275
            south,                     180,     3, 1,    4,      0.555
            north,                     0,       3, 1,    4,      0.845
            H counts only up to V,     90,      9, 1,    9,      0.43
            just long and low enough,  90,      3, 2,    3,      0.6275
            too short beside the jamb, 90,      3, 1,    2.99,   1
            too high above the head,   90,      3, 2.01, 4,      1
            """)
    void overhang(String name, double azimuth, double depth, double gap, double runOn, double factor)
            throws InputException {
        plan.surface(SurfaceKind.WINDOW, "W", 10, azimuth)
                .setOverhang(new Projection(
                        Length.FEET.of(depth), Length.FEET.of(gap), Length.FEET.of(runOn), Length.FEET.of(6 - gap)));
        Finding finding = plan.set("shgc", "0.71").check().only("env.window-rshg");
        assertAmount(0.71 * factor, Ratio.FRACTION, finding.getActual());
        assertEquals(factor < 1, finding.getAssumptions().toString().contains("overhang"));
    }

    @ParameterizedTest
    @CsvSource({"0.44, PASS,", "0.45, UNDETERMINED, glazing", "0.70, UNDETERMINED, glazing", "0.71, FAIL,"})
    void aSkylightOfUnknownGlazing(String shgc, Verdict verdict, String missing) throws InputException {
        plan.surface(SurfaceKind.SKYLIGHT, "S", 10);
        assertFinding(verdict, missing, plan.set("shgc", shgc).check().only("env.skylight-shgc"));
    }

    /** 2 ft is measured as 610 mm, or as 609. With H/V = 0.5 the south factor is 1 − 0.61 + 0.165. */
    @Test
    void anOverhangDrawnRightAtItsLimitsEarnsTheCredit() throws InputException {
        Plan plan = California.plan("office", 12);
        Length twoFeet = Length.MILLIMETRES.of(610);
        plan.surface(SurfaceKind.WINDOW, "W", 20)
                .setOverhang(new Projection(twoFeet, twoFeet, Length.MILLIMETRES.of(609), twoFeet));
        assertAmount(0.555, Ratio.FRACTION, plan.check().only("env.overhang").getActual());
    }
}
