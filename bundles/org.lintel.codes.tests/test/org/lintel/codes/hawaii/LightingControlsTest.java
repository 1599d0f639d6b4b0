package org.lintel.codes.hawaii;

import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Count;
import org.lintel.units.Power;

class LightingControlsTest {
    private final Plan plan = Hawaii.plan("office");

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    use,       ft2,  tasks, points
            Figure 2-C private office, office,    150,  1,     2
            Figure 2-C mail room,      office,    1200, 4,     4
            Figure 2-C work area,      office,    600,  3,     3
            Figure 2-C open office,    office,    4000, 50,    10
            example 2-J store room,    storage,   120,  ,      1
            example 2-J classroom,     classroom, 600,  30,    3
            exactly 450 ft2,           office,    450,  9,     2
            just over 450 ft2,         office,    451,  9,     3
            """)
    void requiresControlPoints(String name, String use, double area, String tasks, int points) throws InputException {
        plan.room("Room", use, area);
        plan.enter("Room", "task-locations", tasks).enter("Room", "on-off-switches", Integer.toString(points));
        assertFinding(PASS, null, plan.check().only("ltg.control-points"));
        assertFinding(
                FAIL,
                null,
                plan.enter("Room", "on-off-switches", Integer.toString(points - 1))
                        .check()
                        .only("ltg.control-points"));
    }

    @ParameterizedTest
    @CsvSource({"yes, 3, PASS", "yes, 2, FAIL", "no, 3, FAIL"})
    void aStoreThatIsUsedAsAWholeNeedsThreePoints(String whole, String switches, Verdict verdict)
            throws InputException {
        plan.room("Room", "retail", 25_000);
        Hawaii.enter(
                plan, "name:Room", "task-locations=300; used-as-a-whole=" + whole + "; on-off-switches=" + switches);
        assertFinding(verdict, null, plan.check().only("ltg.control-points"));
    }

    @ParameterizedTest
    @CsvSource({
        "on-off-switches, 1",
        "occupancy-sensors, 2",
        "room-timers, 2",
        "three-level-controls, 2",
        "four-level-controls, 3",
        "dimmers, 3"
    })
    void scoresControlsByTable2B(String control, int points) throws InputException {
        plan.room("Room", "storage", 100);
        assertAmount(
                points,
                Count.EACH,
                plan.enter("Room", control, "1")
                        .check()
                        .only("ltg.control-points")
                        .getActual());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # rule,  entries,                                                     verdict,        missing
            1500w,   lighting-watts=3000; on-off-switches=2,                      PASS,
            1500w,   lighting-watts=3001; on-off-switches=2,                      FAIL,
            1500w,   lighting-watts=9000; dimmers=1; used-as-a-whole=yes,         PASS,
            1500w,   lighting-watts=9000; on-off-switches=2; used-as-a-whole=yes, FAIL,
            shutoff, on-off-switches=1,                                           PASS,
            shutoff, on-off-switches=0,                                           FAIL,
            shutoff, on-off-switches=1; unswitched-watts=40,                      FAIL,
            shutoff, ,                                                            UNDETERMINED,   on-off-switches
            shutoff, lighting-watts=0,                                            NOT_APPLICABLE,
            points,  occupancy-sensors=1,                                         PASS,
            points,  on-off-switches=1,                                           UNDETERMINED,   task-locations
            """)
    void testsTheControlsOfARoom(String rule, String entries, Verdict verdict, String missing) throws InputException {
        plan.room("Room", "office", 400);
        assertFinding(
                verdict,
                missing,
                Hawaii.enter(plan, "name:Room", entries).check().only("ltg.control-" + rule));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                       areas, watts
            example 2-CC,                 canopy-high-traffic 60; loading-area 100; entrance 6; facade 900, 1045
            example 2-O as it is summed,  private-parking 10900; public-parking 5000; public-way 3300; private-way 2750; landscape 12000; canopy-light-traffic 1200; exit 30, 9728
            with the fronts that it omits, facade 10800, 2700
            the other rows,               loading-door 10; storage 1000, 400
            """)
    void limitsExteriorPower(String name, String areas, double watts) throws InputException {
        plan.room("Room", "office", 400);
        for (String area : areas.split("; ")) {
            String[] parts = area.split(" ");
            boolean door = List.of("entrance", "exit", "loading-door").contains(parts[0]);
            Hawaii.enter(
                    plan,
                    "exterior-area:" + parts[0],
                    "area-type=" + parts[0]
                            + (door ? "; door-width=" + parts[1] + " ft" : "; area=" + parts[1] + " ft2"));
        }
        assertFinding(
                PASS,
                null,
                plan.set("exterior-lighting-watts", Double.toString(watts))
                        .check()
                        .only("ltg.exterior-power"));
        assertFinding(
                FAIL,
                null,
                plan.set("exterior-lighting-watts", Double.toString(watts + 1))
                        .check()
                        .only("ltg.exterior-power"));
    }

    @Test
    void example2LMeasuresACanopyInPlan() throws InputException {
        plan.set("exterior-lighting-watts", "100").room("Room", "office", 400);
        Hawaii.enter(plan, "exterior-area:Canopy", "area-type=canopy-high-traffic; area=400 ft2; slope=30");
        Hawaii.assertNear(
                3464, 0.2, Power.WATTS, plan.check().only("ltg.exterior-power").getLimit());
    }

    @Test
    void exteriorLightsAreAskedForUnlessTheModelHasThem() throws InputException {
        plan.room("Room", "office", 400);
        assertFinding(UNDETERMINED, "exterior-lighting-watts", plan.check().only("ltg.exterior-power"));
        plan.enter("Lanai", "conditioning", "outdoors").room("Lanai", null, 200);
        plan.luminaire("Sconce", 60.0);
        assertFinding(UNDETERMINED, "exterior-areas", plan.check().only("ltg.exterior-power"));
        assertFinding(
                NOT_APPLICABLE,
                null,
                plan.set("exterior-lighting-watts", "0").check().only("ltg.exterior-control"));
    }
}
