package org.lintel.codes.california.lighting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.locationtech.jts.geom.util.AffineTransformation;

class TailoredTest {
    private static final String OFFICE_E = "purpose=task; rooms=A; task-category=E; design-watts=500; ";

    @Test
    void examples512And513() throws InputException {
        Plan plan = tailored("office");
        Entries.raise(plan.room("A", "office", 12, 12), 9);
        Entries.luminaireAt(plan, "L", 240, 6, 6, 9);
        assertAmount(
                5 * 6.5 * 24 / 144, Factor.PLAIN, plan.check().only("ltg.rcr").getActual());
        Entries.enter(
                plan,
                "lighting-task:drafting",
                "purpose=task; rooms=A; task-category=E; luminaires=L; task-area=144 sf; daily-duration=2 h; affidavit=yes");
        Outcome outcome = plan.check();
        assertAmount(213.84, Power.WATTS, outcome.only("ltg.tailored-office").getActual());
        assertAmount(242.64, Power.WATTS, outcome.only("ltg.power").getLimit());
        assertFinding(Verdict.PASS, null, outcome.only("ltg.power"));
    }

    /** 100 ft² at 2.31 W/ft², and the other 100 at 0.4 whatever is claimed for them. */
    @Test
    void theRestOfAnOfficeWithCategoryEEarnsNoCategoryOfItsOwn() throws InputException {
        Plan plan = tailored("office").set("lighting-watts", "300").set("room-cavity-ratio", "3");
        plan.room("A", "office", 200);
        Entries.enter(plan, "lighting-task:T", OFFICE_E + "task-area=100 sf; daily-duration=2 h; affidavit=yes");
        Entries.enter(plan, "lighting-task:rest", "purpose=task; rooms=A; task-category=D; task-area=100 sf");
        assertAmount(271, Power.WATTS, plan.check().only("ltg.power").getLimit());
        assertFinding(Verdict.FAIL, null, plan.check().only("ltg.power"));
    }

    /** The first failure is Example 5-11. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # room ft², inputs,                                                 verdict,      missing
            200,        daily-duration=119 min; affidavit=yes,                  FAIL,
            200,        daily-duration=2 h; affidavit=no,                       FAIL,
            200,        daily-duration=2 h; affidavit=yes,                      PASS,
            201,        daily-duration=2 h; affidavit=yes,                      UNDETERMINED, work-area
            900,        daily-duration=2 h; affidavit=yes; work-area=201 sf,    FAIL,
            """)
    void categoryEInAnOffice(double area, String inputs, Verdict verdict, String missing) throws InputException {
        Plan plan = tailored("office").set("lighting-watts", "500").set("room-cavity-ratio", "3");
        plan.room("A", "office", area);
        assertFinding(
                verdict,
                missing,
                Entries.enter(plan, "lighting-task:T", OFFICE_E + "task-area=50 sf;" + inputs)
                        .check()
                        .only("ltg.tailored-office"));
    }

    /** A room of 1,000 ft². */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,    RCR,  inputs,                                               allowed W
            office,   3.49, ,                                                     990
            office,   3.5,  ,                                                     1240
            office,   6.99, ,                                                     1240
            office,   7,    ,                                                     1490
            restroom, 7,    ,                                                     1100
            corridor, 3.5,  illuminance-category=B,                               500
            storage,  1,    illuminance-category=A,                               200
            retail,   8,    high-mounting-required=yes; mounting-height=20 ft,    2000
            library,  1,    illuminance-category=library-stacks,                  1490
            storage,  1,    illuminance-category=warehouse-stacks,                1100
            office,   1,    mounting-height=20 ft,                                990
            office,   1,    high-mounting-required=yes; mounting-height=14.9 ft,  990
            office,   1,    high-mounting-required=yes; mounting-height=15 ft,    1138.5
            office,   1,    high-mounting-required=yes; mounting-height=16.9 ft,  1197.9
            office,   1,    high-mounting-required=yes; mounting-height=30 ft,    2019.6
            """)
    void generalLighting(String use, String ratio, String inputs, double allowed) throws InputException {
        Plan plan = Entries.enter(tailored("office").set("room-cavity-ratio", ratio), "building", inputs);
        plan.room("A", use, 1000);
        assertFinding(
                Verdict.PASS,
                null,
                plan.enter("A", "lighting-watts", allowed, "").check().only("ltg.tailored-general"));
        assertFinding(
                Verdict.FAIL,
                null,
                plan.enter("A", "lighting-watts", allowed + 1, "").check().only("ltg.tailored-general"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                   use,     ft²,  rule,       design W, allowed W, inputs
            Example 5-2 part 1,       retail,  1000, sales-wall, 300,      300,       purpose=sales-wall; task-area=175 sf
            Example 5-2 part 2,       retail,  1000, sales-wall, 600,      500,       purpose=sales-wall; task-area=250 sf
            a throw of 8 ft,          medical, 1000, task,       5000,     297,       purpose=task; task-category=H; task-area=10 sf; throw-distance=8 ft
            a longer throw,           medical, 1000, task,       5000,     567,       purpose=task; task-category=H; task-area=10 sf; throw-distance=8.1 ft
            a task of 2 ft²,          medical, 1000, task,       5000,     234,       purpose=task; task-category=I; task-area=2 sf
            a high task,              medical, 1000, task,       5000,     297,       purpose=task; task-category=F; task-area=20 sf; throw-distance=15 ft; required-height=18 ft
            Example 5-14,             library, 1000, task,       1,        596,       purpose=task; task-category=library-stacks; task-area=400 sf
            a tenth of the floor,     retail,  800,  display,    5000,     936,       purpose=floor-display; task-area=200 sf; throw-distance=5 ft
            a small store,            retail,  799,  display,    5000,     1000,      purpose=floor-display
            a small store uses less,  retail,  799,  display,    400,      400,       purpose=floor-display
            a tenth of the wall,      retail,  1000, display,    5000,     702,       purpose=wall-display; task-area=50 sf; wall-area=300 sf; throw-distance=9 ft
            art in a dining room,     dining,  1000, display,    5000,     234,       purpose=public-wall-display; task-area=20 sf; wall-area=300 sf; throw-distance=6 ft
            a sculpture,              lobby,   500,  display,    5000,     585,       purpose=public-floor-display; task-area=60 sf; throw-distance=6 ft
            jewels,                   retail,  1000, valuables,  5000,     3000,      purpose=valuables; task-area=150 sf; lit-from-above=yes
            more than the room has,   retail,  1000, valuables,  7000,     6000,      purpose=valuables; task-area=500 sf; lit-from-above=yes
            """)
    void aClaimEarnsTheLesserOfItsAllotmentAndItsWatts(
            String name, String use, double area, String rule, String watts, double allowed, String inputs)
            throws InputException {
        Plan plan = tailored("retail").set("lighting-watts", "6000");
        plan.room("A", use, area);
        Finding finding = Entries.enter(plan, "lighting-task:T", "rooms=A; design-watts=" + watts + ";" + inputs)
                .check()
                .only("ltg.tailored-" + rule);
        assertFinding(Verdict.PASS, null, finding);
        assertAmount(allowed, Power.WATTS, finding.getActual());
    }

    @Test
    void twoDisplaysShareTheTenthAndALuminaireCountsOnce() throws InputException {
        Plan plan = tailored("retail");
        plan.room("A", "retail", 1000);
        plan.luminaire("L1", 2000.0);
        plan.luminaire("L2", 2000.0);
        String display = "purpose=floor-display; rooms=A; task-area=80 sf; throw-distance=5 ft; luminaires=";
        Entries.enter(plan, "lighting-task:1", display + "L1");
        assertAmount(
                2000 + 1170,
                Power.WATTS,
                Entries.enter(plan, "lighting-task:2", display + "L2")
                        .check()
                        .only("ltg.power")
                        .getLimit());
        assertAmount(
                2000 + 936,
                Power.WATTS,
                plan.row("lighting-task:2", "luminaires", "L1")
                        .check()
                        .only("ltg.power")
                        .getLimit());
    }

    @Test
    void asksForTheLostCellOfTable58AndRefusesADisplayOutsideAStore() throws InputException {
        Plan plan = tailored("school").set("lighting-watts", "500");
        plan.room("A", "classroom", 1000);
        Entries.enter(
                plan,
                "lighting-task:T",
                "rooms=A; design-watts=200; purpose=task; task-category=F; task-area=10 sf; throw-distance=5 ft");
        assertFinding(Verdict.UNDETERMINED, "large-and-near", plan.check().only("ltg.tailored-task"));
        assertAmount(
                40,
                Power.WATTS,
                plan.row("table-5-8:F", "large-and-near", "4 W/ft2")
                        .check()
                        .only("ltg.tailored-task")
                        .getActual());
        assertFinding(
                Verdict.FAIL,
                null,
                plan.row("lighting-task:T", "purpose", "floor-display").check().only("ltg.tailored-display"));
    }

    @Test
    void whatIsUnknownBuriesNoFailureUntilTheMethodIsChosen() throws InputException {
        Plan plan = California.plan("office", 12).set("lighting-watts", "1400");
        plan.room("A", "office", 1000);
        assertEquals(Verdict.FAIL, plan.check().system(BuildingSystem.LIGHTING).getVerdict());
        assertFinding(
                Verdict.UNDETERMINED,
                "mounting-height",
                plan.set("lighting-path", "tailored").check().only("ltg.power"));
    }

    @Test
    void aSpaceThatRunsOnIntoAnotherHasNoRatioOfItsOwn() throws InputException {
        Plan plan = tailored("office").set("mounting-height", "9 ft");
        Entries.raise(plan.room("A", "office", 12, 12), 9);
        Space next = plan.room("B", "office", 12, 12);
        next.setFootprint(
                AffineTransformation.translationInstance(Length.FEET.of(12).base(), 0)
                        .transform(next.getFootprint()));
        Entries.raise(next, 9);
        assertFinding(Verdict.UNDETERMINED, "room-cavity-ratio", plan.check().on("ltg.rcr", "A"));
    }

    private static Plan tailored(String building) {
        return California.plan(building, 12).set("lighting-path", "tailored");
    }
}
