package org.lintel.codes.ashrae;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Verdicts;
import org.lintel.units.Area;

/** PNNL's rows allow each category of room windows in 40 % of its walls. */
class GlazedAreasTest {
    /** The guest room has 100 ft² of glass in 1,000 of wall, and the other room has 1,000 of wall too. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # its use, its glass, verdict,      missing
            lobby,     400,       PASS,
            lobby,     401,       FAIL,
            bedroom,   700,       PASS,
            ,          400,       PASS,
            ,          401,       UNDETERMINED, space-use
            ,          701,       FAIL,
            """)
    void guestRoomsLendNoGlassToALobby(String use, double glass, Verdict verdict, String missing)
            throws InputException {
        Plan plan = plan("hotel");
        plan.room("guest", "bedroom", 300);
        plan.surface(SurfaceKind.WINDOW, "guest glass", 100);
        plan.surface(SurfaceKind.WALL, "guest wall", 900);
        plan.room("other", use, 300);
        plan.surface(SurfaceKind.WINDOW, "other glass", glass);
        plan.surface(SurfaceKind.WALL, "other wall", 1000 - glass);
        Outcome outcome = plan.check();
        assertEquals(
                verdict,
                Verdicts.all(outcome.all("env.window-area").stream()
                        .map(Finding::getVerdict)
                        .toList()));
        assertAmount(
                100 + glass,
                Area.SQUARE_FEET,
                outcome.on("env.window-area", "building").getActual());
        if (missing != null) {
            assertFinding(verdict, missing, outcome.on("env.window-area", "building/nonresidential"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 400, PASS", "0.5, 440, FAIL", "0.6, 490, FAIL"})
    void aDoorAddsItsVisionPanelOrItsWholeArea(String share, double glass, Verdict verdict) throws InputException {
        Plan plan = plan("office").enter("door", "glazed-fraction", share);
        plan.surface(SurfaceKind.WINDOW, "window", 390);
        plan.surface(SurfaceKind.DOOR, "door", 100);
        plan.surface(SurfaceKind.WALL, "wall", 510);
        Finding finding = plan.check().only("env.window-area");
        assertFinding(verdict, null, finding);
        assertAmount(glass, Area.SQUARE_FEET, finding.getActual());
    }

    private static Plan plan(String use) {
        return new Plan(new Edition2022()).set("building-use", use).set("climate-zone", "4A");
    }
}
