package org.lintel.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Codes;
import org.lintel.rules.advice.Change;
import org.lintel.rules.advice.Suggestion;

class AdviceTest {
    /** Zone 4 allows a fixed window U 0.36 and a mass wall 0.104. */
    @Test
    void givesEachFailingElementTheLeastThatPasses() throws InputException {
        Plan plan = ashrae(300, 0.5, 0.2);
        assertEquals(
                List.of(List.of(
                        "Window 'glass': U-value from 0.5 to 0.36 Btu/h·ft²·°F",
                        "Wall 'wall': U-value from 0.2 to 0.1 Btu/h·ft²·°F")),
                texts(plan));
        assertEachPasses(plan);
    }

    /** Of 500 ft² of glass in 1,000 of wall, 400 may stay. */
    @Test
    void removesTheGlassThatIsTooMuch() throws InputException {
        Plan plan = ashrae(500, 0.3, 0.1);
        assertEquals(List.of(List.of("Remove 100 ft² of west glass (20 %)")), texts(plan));
        assertEachPasses(plan);
    }

    /** Space by space 970 W are allowed, and by building area 640 W. */
    @Test
    void takesWattsOffOneTypeOfLuminaireByEachPath() throws InputException {
        Plan plan = new Plan(Codes.get("ashrae-90.1-2019"))
                .set("building-use", "office")
                .set("systems", "lighting")
                .row("rule:*", "attested", "yes");
        plan.room("room", "conference", 1000);
        plan.luminaire("flood", 900.0);
        plan.luminaire("spot", 100.0);
        assertEquals(
                List.of(
                        List.of("Luminaire 'flood': Input power from 900 to 540 W"),
                        List.of("Luminaire 'flood': Input power from 900 to 870 W")),
                texts(plan));
        assertEachPasses(plan);
    }

    /** Zone 2 allows an SHGC of 0.25, and such glass passes at most 2.4 x 0.25 of the light. */
    @Test
    void dimsClearGlassThatMustKeepOutMoreHeat() throws InputException {
        Plan plan = ashrae(300, 0.3, 0.1).set("climate-zone", "2A").enter("glass", "vt", "0.7");
        assertEquals(
                List.of(
                        List.of(
                                "Window 'glass': Solar heat gain coefficient from 0.3 to 0.25, with a visible transmittance of 0.60")),
                texts(plan));
        assertEachPasses(plan);
    }

    @Test
    void offersNothingThatNoProductCanDo() throws InputException {
        Plan plan = new Plan(Codes.get("ashrae-90.1-2019"))
                .set("building-use", "office")
                .set("systems", "lighting");
        plan.room("room", "conference", 100);
        plan.luminaire("flood", 900.0);
        assertEquals(List.of(), plan.suggestions());
    }

    @Test
    void offersNothingToASystemThatPasses() throws InputException {
        assertEquals(List.of(), ashrae(300, 0.3, 0.1).suggestions());
    }

    private static Plan ashrae(double glass, double glassU, double wallU) throws InputException {
        Plan plan = new Plan(Codes.get("ashrae-90.1-2019"))
                .set("building-use", "office")
                .set("climate-zone", "4A")
                .set("systems", "envelope")
                .enter("glass", "u-value", glassU, Plan.U)
                .enter("glass", "shgc", "0.3")
                .enter("glass", "vt", "0.5")
                .enter("glass", "operable", "no")
                .enter("wall", "u-value", wallU, Plan.U)
                .enter("wall", "construction", "mass");
        plan.surface(SurfaceKind.WINDOW, "glass", glass, 270);
        plan.surface(SurfaceKind.WALL, "wall", 1000 - glass, 270);
        return plan;
    }

    private static List<List<String>> texts(Plan plan) throws InputException {
        return plan.suggestions().stream()
                .map(way -> way.changes().stream().map(Change::text).toList())
                .toList();
    }

    private static void assertEachPasses(Plan plan) throws InputException {
        for (Suggestion way : plan.suggestions()) {
            assertEquals(
                    Verdict.PASS, plan.checkWith(way.entries()).assessment().getVerdict(), way::toString);
        }
    }
}
