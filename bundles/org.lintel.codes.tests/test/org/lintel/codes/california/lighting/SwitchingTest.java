package org.lintel.codes.california.lighting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.geometry.Mesh;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

class SwitchingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # use,    ft², W,   count, inputs,                 control,         verdict,        missing
            office,   100, 100, 2,     bilevel-reduction=0.49, ,                FAIL,
            office,   100, 100, 2,     bilevel-reduction=0.5,  ,                PASS,
            office,   100, 100, 2,     ,                       ,                UNDETERMINED,   bilevel-reduction
            office,   99,  200, 2,     ,                       ,                NOT_APPLICABLE,
            office,   100, 99,  2,     ,                       ,                NOT_APPLICABLE,
            office,   100, 200, 1,     ,                       ,                NOT_APPLICABLE,
            corridor, 100, 200, 2,     ,                       ,                NOT_APPLICABLE,
            ,         100, 200, 2,     bilevel-reduction=0,    ,                UNDETERMINED,   space-use
            office,   100, 200, 2,     ,                       occupant-sensor, NOT_APPLICABLE,
            office,   100, 200, 2,     ,                       manual-dimming,  PASS,
            office,   100, 200, 2,     bilevel-reduction=0,    time-switch,     FAIL,
            """)
    void bilevel(
            String use,
            double area,
            double watts,
            int count,
            String inputs,
            String control,
            Verdict verdict,
            String missing)
            throws InputException {
        Plan plan = California.plan("office", 12);
        plan.room("A", use, area);
        IntStream.range(0, count).forEach(i -> plan.luminaire("L" + i, watts / count));
        Entries.enter(plan, "lighting-control:C", control == null ? null : "rooms=A; control-type=" + control);
        assertFinding(
                verdict, missing, Entries.enter(plan, "name:A", inputs).check().only("ltg.bilevel"));
    }

    @ParameterizedTest
    @CsvSource({
        "yes, 200, 241, FAIL",
        "yes, 200, 240, NOT_APPLICABLE",
        "yes, 100, 241, NOT_APPLICABLE",
        "no, 200, 241, NOT_APPLICABLE"
    })
    void bilevelInAnAlteration(String rewired, double area, String watts, Verdict verdict) throws InputException {
        Plan plan = California.plan("office", 12)
                .set("project-type", "alteration")
                .set("lighting-rewired", rewired)
                .set("lighting-watts", watts)
                .set("bilevel-reduction", "0");
        plan.room("A", "office", area);
        assertFinding(verdict, null, plan.check().only("ltg.bilevel"));
    }

    /** The window and its wall are those of Example 5-5. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                depth, VLT,  luminaire at, inputs,                     verdict,        missing
            Example 5-5,           30,    0.31, 5,            window-lamps-switched=0.49, FAIL,
            half is switched,      30,    0.31, 5,            window-lamps-switched=0.5,  PASS,
            at an aperture of 0.1, 30,    0.2,  5,            ,                           UNDETERMINED,   window-lamps-switched
            just below,            30,    0.19, 5,            ,                           NOT_APPLICABLE,
            unknown glass,         30,    ,     5,            window-lamps-switched=0,    UNDETERMINED,   vt
            250 ft²,               10,    0.31, 5,            ,                           NOT_APPLICABLE,
            just larger,           10.1,  0.31, 5,            window-lamps-switched=0,    FAIL,
            may be partly daylit,  30,    0.31, 18,           window-lamps-switched=0,    FAIL,
            far from the window,   30,    0.31, 20,           ,                           NOT_APPLICABLE,
            obstructed,            30,    0.31, 5,            daylight-obstructed=yes,    NOT_APPLICABLE,
            semi-conditioned,      30,    0.31, 5,            conditioning=semi-conditioned, UNDETERMINED, window-lamps-switched
            """)
    void daylitSwitching(
            String name, double depth, String vlt, double at, String inputs, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan("office", 12).set("vt", vlt);
        plan.room("A", "office", 25, depth);
        plan.windowAlong("window", 22.5, 0);
        plan.surface(SurfaceKind.WALL, "wall", 90);
        Entries.luminaireAt(plan, "L", 100, 5, at, 9);
        Outcome outcome = Entries.enter(plan, "name:A", inputs).check();
        assertFinding(verdict, missing, outcome.only("ltg.daylit-switching"));
        assertAmount(
                24.5 * Math.min(15, depth),
                Area.SQUARE_FEET,
                outcome.only("ltg.daylit-area").getActual());
        if ("0.31".equals(vlt)) {
            assertAmount(
                    0.155, Ratio.FRACTION, outcome.only("ltg.aperture-window").getActual());
        }
    }

    /** A wall 5 ft from the window, from 2 to 12 ft along it, shades 10 by 10 ft if it is 60 in high. */
    @ParameterizedTest
    @CsvSource({"60, 230", "59, 330"})
    void aWallInsideTheRoomCutsTheDaylitAreaShort(double inches, double area) throws InputException {
        Plan plan = California.plan("office", 12);
        Entries.raise(plan.room("A", "office", 25, 30), 9);
        plan.windowAlong("window", 20, 0);
        double y = Length.FEET.of(5).base();
        double from = Length.FEET.of(2).base();
        double to = Length.FEET.of(12).base();
        plan.add(ModelFactory.eINSTANCE.createWall(), "screen")
                .setBody(new Mesh(
                        new double[] {
                            from,
                            y,
                            0,
                            to,
                            y,
                            0,
                            to,
                            y,
                            Length.INCHES.of(inches).base()
                        },
                        new int[] {0, 1, 2}));
        assertEquals(area, ((Area) plan.check().only("ltg.daylit-area").getActual()).in(Area.SQUARE_FEET), 0.01);
    }

    @Test
    void example56HasADaylitAreaOf864SquareFeet() throws InputException {
        Plan plan = California.plan("office", 12);
        Entries.raise(plan.room("A", "office", 60, 60), 11);
        Entries.skylightAt(plan, "sky", 20, 20, 10, 5);
        assertEquals(864, ((Area) plan.check().only("ltg.daylit-area").getActual()).in(Area.SQUARE_FEET), 0.01);
    }

    /** Example 5-7 divides by the roof area twice, prints .000 and asks for no controls; §101 divides once. */
    @ParameterizedTest
    @CsvSource({"0.56, 0.013328, FAIL", "0.43, 0.010234, FAIL", "0.42, 0.009996, NOT_APPLICABLE", ", 0.0238, FAIL"})
    void example57NeedsControls(String well, double aperture, Verdict verdict) throws InputException {
        Plan plan = California.plan("office", 12)
                .set("vt", "0.35")
                .set("well-efficiency", well)
                .set("skylight-lamps-switched", "0")
                .set("lighting-watts", "100");
        plan.room("A", "office", 300);
        plan.surface(SurfaceKind.SKYLIGHT, "sky", 16);
        plan.surface(SurfaceKind.ROOF, "roof", 184);
        Outcome outcome = plan.check();
        assertAmount(
                aperture, Ratio.FRACTION, outcome.only("ltg.aperture-skylight").getActual());
        assertFinding(verdict, null, outcome.only("ltg.daylit-switching"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               building, use,      ft²,  inputs,                                                           verdict,        missing
            Example 5-3,          office,   office,   4800, conditioned-floor-area=5000 sf; lighting-controls=none,           FAIL,
            just smaller,         office,   office,   4800, conditioned-floor-area=4999 sf,                                   NOT_APPLICABLE,
            walls may tip it,     office,   office,   4800, lighting-controls=none,                                           UNDETERMINED,   conditioned-floor-area
            plainly small,        office,   office,   3000, ,                                                                 NOT_APPLICABLE,
            nothing entered,      office,   office,   6000, ,                                                                 UNDETERMINED,   lighting-controls
            lit all day,          grocery,  retail,   6000, shutoff-exemption=continuous,                                     PASS,
            egress at the limit,  office,   corridor, 6000, shutoff-exemption=security-or-egress,                             PASS,
            egress above it,      office,   corridor, 5999, shutoff-exemption=security-or-egress; lighting-controls=none,     FAIL,
            a hotel corridor,     hotel,    corridor, 6000, ,                                                                 PASS,
            a guest room,         hotel,    bedroom,  6000, ,                                                                 PASS,
            a small alteration,   office,   office,   6000, project-type=alteration; altered-lighting-area=5000 sf,           NOT_APPLICABLE,
            a larger one,         office,   office,   6000, project-type=alteration; altered-lighting-area=5001 sf; lighting-controls=none, FAIL,
            """)
    void shutOff(String name, String building, String use, double area, String inputs, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan(building, 12).set("lighting-watts", "3000");
        plan.room("A", use, area);
        assertFinding(
                verdict,
                missing,
                Entries.enter(plan, "building", inputs).check().only("ltg.shutoff"));
    }

    @Test
    void everyLuminaireOfEveryRoomNeedsAShutOffUnlessItsTenantIsSmallAndMetered() throws InputException {
        Plan plan = California.plan("office", 12).enter("B", "lighting-watts", "100");
        plan.room("A", "office", 6000);
        plan.luminaire("L1", 100.0);
        plan.luminaire("L2", 100.0);
        plan.room("B", "office", 1000);
        Entries.enter(plan, "lighting-control:OS", "control-type=occupant-sensor; rooms=A; luminaires=L1");
        assertFinding(Verdict.UNDETERMINED, "lighting-controls", plan.check().only("ltg.shutoff"));
        assertEquals(
                List.of("A", "B"),
                guids(plan.set("lighting-controls", "OS")
                        .check()
                        .only("ltg.shutoff")
                        .getElements()));
        plan.enter("L2", "shutoff-exemption", "security-or-egress").enter("B", "tenant", "Cafe");
        Finding finding = plan.check().only("ltg.shutoff");
        assertFinding(Verdict.FAIL, null, finding);
        assertEquals(List.of("B"), guids(finding.getElements()));
        assertFinding(
                Verdict.PASS,
                null,
                plan.row("tenant:Cafe", "separately-metered", "yes").check().only("ltg.shutoff"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # building, part,     inputs,                                         verdict,        missing
            office,     area,     override-area=5000 sf,                          PASS,
            office,     area,     override-area=5001 sf,                          FAIL,
            office,     area,     ,                                               UNDETERMINED,   override-area
            retail,     area,     override-area=20000 sf; venue=mall,             PASS,
            retail,     area,     override-area=20001 sf; venue=mall,             FAIL,
            office,     duration, override-duration=2 h,                          PASS,
            office,     duration, override-duration=121 min; captive-key=yes,     FAIL,
            assembly,   duration, venue=arena; captive-key=yes,                   NOT_APPLICABLE,
            office,     holiday,  holiday-shutoff=24 h,                           PASS,
            office,     holiday,  holiday-shutoff=23 h,                           FAIL,
            restaurant, holiday,  ,                                               NOT_APPLICABLE,
            office,     access,   override-accessible=no,                         FAIL,
            office,     access,   override-accessible=yes,                        PASS,
            """)
    void timeSwitch(String building, String part, String inputs, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan(building, 12).set("lighting-watts", "100");
        plan.room("A", "office", 30_000);
        Entries.enter(plan, "lighting-control:TS", "control-type=time-switch; rooms=*");
        assertFinding(
                verdict,
                missing,
                Entries.enter(plan, "lighting-control:TS", inputs).check().on("ltg.shutoff-override", "TS/" + part));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # building,  use,      rule,    inputs,               verdict,        missing
            residential, kitchen,  kitchen, kitchen-efficacy=40,  PASS,
            residential, kitchen,  kitchen, kitchen-efficacy=39,  FAIL,
            residential, kitchen,  kitchen, ,                     UNDETERMINED,   kitchen-efficacy
            residential, kitchen,  kitchen, efficacy=60,          PASS,
            hotel,       kitchen,  kitchen, ,                     NOT_APPLICABLE,
            hotel,       bedroom,  kitchen, kitchen-efficacy=39,  FAIL,
            residential, bathroom, bath,    bathroom-efficacy=40, PASS,
            residential, restroom, bath,    efficacy=39,          FAIL,
            hotel,       bedroom,  bath,    ,                     UNDETERMINED,   bathroom-efficacy
            hotel,       bedroom,  bath,    has-bathroom=no,      NOT_APPLICABLE,
            hotel,       restroom, bath,    ,                     NOT_APPLICABLE,
            office,      bathroom, bath,    ,                     NOT_APPLICABLE,
            """)
    void dwellings(String building, String use, String rule, String inputs, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan(building, 12);
        plan.room("A", use, 100);
        plan.luminaire("L", 20.0);
        assertFinding(
                verdict,
                missing,
                Entries.enter(plan, "building", inputs).check().only("ltg.dwelling-" + rule));
    }

    @ParameterizedTest
    @CsvSource({"10, NOT_APPLICABLE", "9, FAIL"})
    void aTenthOfGuestRoomsMayBeExempt(int rooms, Verdict verdict) throws InputException {
        Plan plan = California.plan("hotel", 12).set("bathroom-efficacy", "15").enter("0", "exempt-guest-room", "yes");
        IntStream.range(0, rooms).forEach(i -> plan.room(Integer.toString(i), "bedroom", 300));
        assertFinding(verdict, null, plan.check().on("ltg.dwelling-bath", "0"));
    }

    @Test
    void aSmallOfficePassesOnceAttestedAndAsksNothingOfDwellings() throws InputException {
        Plan plan = California.plan("office", 12).set("lighting-watts", "900");
        plan.room("A", "office", 1000);
        assertFinding(Verdict.NOT_APPLICABLE, null, plan.check().only("ltg.dwelling-fixtures"));
        assertEquals(
                Verdict.UNDETERMINED,
                plan.check().system(BuildingSystem.LIGHTING).getVerdict());
        assertEquals(
                Verdict.PASS,
                plan.row("rule:*", "attested", "yes")
                        .check()
                        .system(BuildingSystem.LIGHTING)
                        .getVerdict());
    }
}
