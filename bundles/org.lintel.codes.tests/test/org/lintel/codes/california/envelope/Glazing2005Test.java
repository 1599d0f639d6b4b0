package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Settings;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

class Glazing2005Test {
    /** The north side has 1,000 ft² of blank wall, so the building as a whole is within its limit. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      window, entries,                      verdict
            exactly 40 %,                400,    ,                             PASS
            just over,                   401,    ,                             FAIL
            a shop front on the west,    600,    west-display-perimeter=100ft, PASS
            just over the shop front,    601,    west-display-perimeter=100ft, FAIL
            a shop front somewhere else, 600,    display-perimeter=100ft,      FAIL
            turned to face north,        600,    true-north=270,               NOT_APPLICABLE
            a school that can be turned, 600,    true-north=270 relocatable=any-zone, FAIL
            """)
    void westWindows(String name, double window, String entries, Verdict verdict) throws InputException {
        Plan plan = Envelopes.with(Envelopes.of(2005, "retail", 12), entries);
        plan.surface(SurfaceKind.WINDOW, "window", window, 270);
        plan.surface(SurfaceKind.WALL, "west", 1000 - window, 270);
        plan.surface(SurfaceKind.WALL, "north", 1000, 0);
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("env.window-area-west"));
        assertFinding(Verdict.PASS, null, outcome.only("env.window-area"));
    }

    @ParameterizedTest
    @CsvSource({"400, PASS,", "401, UNDETERMINED, true-north"})
    void withoutANorthAnySideMayBeTheWest(double window, Verdict verdict, String missing) throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12);
        plan.building.getFacts().removeIf(fact -> fact.input().equals(Settings.TRUE_NORTH));
        plan.surface(SurfaceKind.WINDOW, "window", window, 90);
        plan.surface(SurfaceKind.WALL, "wall", 1000 - window, 90);
        assertFinding(verdict, missing, plan.check().only("env.window-area-west"));
    }

    /** All glass: the north limit is 0.47 in zone 12 and 0.61 in zone 7. */
    @ParameterizedTest
    @CsvSource({"12, 0.56, PASS", "12, 0.561, FAIL", "7, 0.61, PASS", "7, 0.611, FAIL"})
    void aDisplayWindowThatMayNotHaveAnOverhang(int zone, double shgc, Verdict verdict) throws InputException {
        Plan plan = Envelopes.of(2005, "retail", zone).set("overhang-prohibited", "yes");
        Envelopes.window(plan, "window", 100, 180, 0.4, shgc);
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("env.display-rshg"));
        assertFinding(verdict, null, outcome.only("env.window-rshg"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # method, azimuth, H,   factor
            ,         180,     4.1, 0.610746
            table,    180,     4.0, 0.62
            table,    180,     4.1, 0.56
            table,    0,       8,   0.80
            table,    270,     15,  0.43
            """)
    void anOverhangTenFeetAboveTheSill(String method, double azimuth, double depth, double factor)
            throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12).set("overhang-method", method);
        Envelopes.window(plan, "window", 100, azimuth, 0.4, 0.5).setOverhang(Envelopes.overhang(depth, 10));
        Finding credit = plan.check().only("env.overhang-credit");
        assertAmount(factor, Ratio.FRACTION, credit.getActual());
        assertTrue(credit.getMessage().contains(method == null ? "Equation 3-1" : "Table 3-7"), credit::getMessage);
    }

    /** Example 3-22 has 231 ft² of wall, a door of 21 ft² and 48 ft² of windows. */
    @ParameterizedTest
    @CsvSource({"1998, 0.5, 48", "1998, 0.8, 64.8", "2005, 0, 48", "2005, 0.3, 69", "2005, 0.8, 69"})
    void theGlassOfADoor(int edition, String glazed, double windowArea) throws InputException {
        Plan plan = Envelopes.of(edition, "office", 12).enter("door", "glazed-fraction", glazed);
        plan.surface(SurfaceKind.WALL, "wall", 231);
        plan.surface(SurfaceKind.DOOR, "door", 21);
        plan.surface(SurfaceKind.WINDOW, "windows", 48);
        Finding finding = plan.check().only("env.window-area");
        assertAmount(windowArea, Area.SQUARE_FEET, finding.getActual());
        assertAmount(120, Area.SQUARE_FEET, finding.getLimit());
    }

    @ParameterizedTest
    @CsvSource({"0.68, PASS,", "1.0, UNDETERMINED, skylight-material", "1.33, FAIL,"})
    void aSkylightOfUnknownMaterial(double u, Verdict verdict, String missing) throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12).enter("S", "u-value", u, Plan.U);
        plan.surface(SurfaceKind.SKYLIGHT, "S", 10);
        assertFinding(verdict, missing, plan.check().only("env.skylight-u"));
    }

    /** Example 3-3: 2 ft of a roof monitor's glass in a wall 14 ft high is window, 14 % of it, and no skylight. */
    @Test
    void theGlassOfARoofMonitorIsWindow() throws InputException {
        Plan plan = Envelopes.of(2005, "office", 12);
        Envelopes.roof(plan, "roof", 1000, 0.05);
        Envelopes.wall(plan, "wall", 1200, 180, 0.1);
        Envelopes.window(plan, "monitor", 200, 180, 0.47, 0.36);
        Outcome outcome = plan.check();
        String message = outcome.only("env.window-area").getMessage();
        assertTrue(message.contains("14.3 %"), message);
        assertAmount(0, Area.SQUARE_FEET, outcome.only("env.skylight-area").getActual());
    }
}
