package org.lintel.codes.california.lighting;

import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;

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
import org.lintel.model.values.Inputs;
import org.lintel.rules.DefaultTable;
import org.lintel.units.Power;

class ActualPowerTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                          lamps W, inputs,                                                   counted W
            Example 5-18,                    180,     fitting=track; track-length=6 ft; medium-base-heads=3,    270
            heads at 75 W outweigh a track,  240,     track-length=6 ft; medium-base-heads=4,                   300
            lamps outweigh a track,          271,     track-length=6 ft,                                        271
            a track on a limiter,            180,     track-length=6 ft; limiter-rating=120 VA,                 120
            Example 5-19,                    60,      fitting=medium-base,                                      75
            a larger lamp,                   76,      fitting=medium-base,                                      76
            a socket on a limiter,           60,      fitting=medium-base; limiter-rating=40,                   40
            neon,                            60,      fitting=neon; limiter-rating=450,                         450
            a refrigerated case,             60,      exempt-use=refrigerated-case,                             0
            an exempt one needs no wattage,  ,        exempt-use=for-sale,                                      0
            an efficient exit sign,          5,       exempt-use=exit-sign; efficacy=40; power-factor=0.91,     0
            a dim exit sign,                 5,       exempt-use=exit-sign; efficacy=39; power-factor=0.91,     5
            a power factor of just 90 %,     5,       exempt-use=exit-sign; efficacy=40; power-factor=0.9,      5
            an exit sign not described,      5,       exempt-use=exit-sign,                                     5
            plants with backup,              60,      exempt-use=plant-growth; time-switch-backup=10 h,         0
            plants with too little backup,   60,      exempt-use=plant-growth; time-switch-backup=9.9 h,        60
            a stage,                         60,      exempt-use=exhibit-or-stage; operator-controlled=yes,     0
            a stage on a wall switch,        60,      exempt-use=exhibit-or-stage; operator-controlled=no,      60
            """)
    void countsALuminaire(String name, Double lamps, String inputs, double counted) throws InputException {
        Plan plan = California.plan("retail", 12);
        plan.room("shop", "retail", 1000);
        plan.luminaire("L", lamps);
        assertAmount(
                counted,
                Power.WATTS,
                Entries.enter(plan, "name:L", inputs)
                        .check()
                        .only("ltg.actual-power")
                        .getActual());
    }

    @Test
    void asksForWhatATrackOrAnExemptionLacks() throws InputException {
        Plan plan = California.plan("retail", 12)
                .enter("track", "fitting", "track")
                .enter("exit", "exempt-use", "exit-sign");
        plan.room("shop", "retail", 1000);
        plan.luminaire("track", 100.0);
        plan.luminaire("exit", 5.0);
        Outcome outcome = plan.check();
        assertFinding(Verdict.UNDETERMINED, "track-length", outcome.only("ltg.power"));
        assertFinding(Verdict.UNDETERMINED, "efficacy power-factor", outcome.only("ltg.exempt-power"));
    }

    @ParameterizedTest
    @CsvSource({
        "'2 × F32T8, 1 electronic ballast', 62",
        "'3 × F40T12/ES, 1.5 magnetic energy efficient ballasts (tandem)', 108",
        "'1 × MH400, 1 magnetic standard ballast', 461"
    })
    void offersTableB11(String row, double watts) {
        DefaultTable<?> table = California.CODE.defaultTables().stream()
                .filter(any -> any.input().equals(Inputs.WATTS))
                .findFirst()
                .orElseThrow();
        assertAmount(
                watts,
                Power.WATTS,
                table.products().stream()
                        .filter(product -> product.name().equals(row))
                        .findFirst()
                        .orElseThrow()
                        .value());
    }

    /** The room has 1,000 W. */
    @ParameterizedTest(name = "{0} {1} {2} {3}")
    @CsvSource(textBlock = """
            # building, room,       ft², controls,                            credit W
            office,     office,     250, occupant-sensor,                     200
            office,     office,     251, occupant-sensor,                     100
            office,     conference, 900, occupant-sensor,                     200
            office,     storage,    900, occupant-sensor,                     600
            office,     office,     900, manual-dimming,                      0
            restaurant, dining,     900, manual-dimming,                      100
            hotel,      lobby,      900, multi-scene-dimming,                 200
            hotel,      lobby,      900, multi-scene-dimming occupant-sensor, 350
            office,     office,     900, lumen-maintenance,                   50
            office,     office,     250, lumen-maintenance occupant-sensor,   250
            office,     office,     251, lumen-maintenance occupant-sensor,   100
            office,     office,     900, tuning lumen-maintenance,            100
            office,     office,     249, time-switch,                         50
            office,     office,     250, time-switch,                         0
            """)
    void creditsControlsByTable510(String building, String use, double area, String controls, double credit)
            throws InputException {
        Plan plan = California.plan(building, 12).set("lighting-watts", "1000");
        plan.room("A", use, area);
        for (String type : controls.split(" ")) {
            Entries.enter(plan, "lighting-control:" + type, "rooms=A; override-in-each-room=yes; control-type=" + type);
        }
        Outcome outcome = plan.check();
        assertAmount(credit, Power.WATTS, outcome.only("ltg.control-credit").getActual());
        assertAmount(1000 - credit, Power.WATTS, outcome.only("ltg.power").getActual());
    }

    /** Of two luminaires of 100 W, one is 10 ft from the window and one 16 ft. The wall has 200 ft² in all. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # control,        window ft², VLT,  credit W
            daylight-stepped, 39,         0.60, 20
            daylight-stepped, 40,         0.60, 30
            daylight-stepped, 80,         0.60, 30
            daylight-stepped, 81,         0.60, 40
            daylight-stepped, 80,         0.59, 20
            daylight-stepped, 80,         0.35, 20
            daylight-stepped, 80,         0.34, 0
            daylight-dimming, 80,         0.35, 30
            """)
    void creditsDaylightControlsInTheDaylitAreaOnly(String type, double window, String vlt, double credit)
            throws InputException {
        Plan plan = California.plan("office", 12).set("vt", vlt);
        plan.room("A", "office", 25, 30);
        plan.windowAlong("window", window / 4, 0);
        plan.surface(SurfaceKind.WALL, "wall", 200 - window);
        Entries.luminaireAt(plan, "near", 100, 5, 10, 9);
        Entries.luminaireAt(plan, "far", 100, 5, 16, 9);
        Finding finding = Entries.enter(plan, "lighting-control:PC", "rooms=A; control-type=" + type)
                .check()
                .only("ltg.control-credit");
        assertAmount(credit, Power.WATTS, finding.getActual());
        if (credit > 0) {
            assertAssumes("reconstructed", finding);
        }
    }

    @Test
    void aCreditIsForWhatTheControlHasAndAHalfEnteredControlHoldsAFailureOpen() throws InputException {
        Plan plan = California.plan("office", 12).enter("B", "lighting-watts", "400");
        plan.room("A", "office", 200);
        plan.luminaire("L1", 100.0);
        plan.luminaire("L2", 300.0);
        plan.room("B", "office", 200);
        Entries.enter(plan, "lighting-control:OS", "control-type=occupant-sensor");
        assertFinding(Verdict.UNDETERMINED, "rooms", plan.check().only("ltg.power"));
        Finding power = Entries.enter(plan, "lighting-control:OS", "rooms=A,B; luminaires=L1; controlled-watts=150")
                .check()
                .only("ltg.power");
        assertFinding(Verdict.FAIL, null, power);
        assertAmount(800 - 20 - 30, Power.WATTS, power.getActual());
    }

    /** The limit is 1,300 W and the design has 1,500 W. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,             replaced, before W, power,          alteration,   missing
            half is replaced,   0.5,      1500,     NOT_APPLICABLE, PASS,
            more is replaced,   0.51,     ,         FAIL,           FAIL,
            the load rises,     ,         1499,     FAIL,           FAIL,
            nothing is entered, ,         ,         UNDETERMINED,   UNDETERMINED, existing-lighting-watts fixtures-replaced
            """)
    void anAlterationIsLimitedOnlyIfItIsLargeOrAddsLoad(
            String name, String replaced, String before, Verdict power, Verdict alteration, String missing)
            throws InputException {
        Plan plan = California.plan("office", 12)
                .set("project-type", "alteration")
                .set("lighting-watts", "1500")
                .set("fixtures-replaced", replaced)
                .set("existing-lighting-watts", before)
                .enter("old", "work-status", "existing");
        plan.room("A", "office", 1000);
        plan.room("old", "office", 9000);
        Outcome outcome = plan.check();
        assertFinding(power, missing, outcome.only("ltg.power"));
        assertFinding(alteration, missing, outcome.only("ltg.alteration"));
    }
}
