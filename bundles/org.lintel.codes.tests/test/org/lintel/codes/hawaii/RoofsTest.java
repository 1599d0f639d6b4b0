package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.Verdict.PASS;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Boundary;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.UValue;

class RoofsTest {
    private static final String BARRIER =
            "barrier-emissivity=0.1; barrier-air-gap=0.75 in; roof-vent-area=10 ft2; attic-area=1500 ft2";

    private static Plan roof(String entries) throws InputException {
        Plan plan = Hawaii.plan("office");
        plan.room("Room", "office", 1000);
        plan.surface(SurfaceKind.ROOF, "Roof", 1000);
        return Hawaii.enter(plan, "name:Roof", entries);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                       entries,                                  RHGF,   verdict,      missing
            example 3-E at the limit,     u-value=0.10 U; absorptance=0.5,          0.05,   PASS,
            example 3-E second roof,      u-value=0.078 U; absorptance=0.5,         0.039,  PASS,
            example 3-E third roof,       u-value=0.082 U; absorptance=0.5,         0.041,  PASS,
            just over,                    u-value=0.101 U; absorptance=0.5,         0.0505, FAIL,
            Table 3-C is too lenient,     u-value=0.06 U; absorptance=0.9,          0.054,  FAIL,
            passes in any colour,         u-value=0.05 U,                           0.05,   PASS,
            colour decides,               u-value=0.06 U,                           ,       UNDETERMINED, absorptance
            nothing known,                ,                                         ,       UNDETERMINED, absorptance u-value
            example 3-L by zones,         cavity-path-r=6.02 R; framing-path-r=3.52 R; framing-path-share=0.33333; absorptance=0.3, 0.0616, FAIL,
            fully shaded,                 fully-shaded=yes,                         ,       NOT_APPLICABLE,
            attic vented by a tenth,      roof-vent-area=100 ft2; attic-area=1000 ft2, ,    NOT_APPLICABLE,
            attic vented by less,         roof-vent-area=99 ft2; attic-area=1000 ft2; u-value=0.2 U; absorptance=0.5, 0.1, FAIL,
            attic of unknown size,        roof-vent-area=99 ft2; u-value=0.2 U; absorptance=0.5, 0.1, UNDETERMINED, attic-area
            """)
    void limitsHeatGain(String name, String entries, Double rhgf, Verdict verdict, String missing)
            throws InputException {
        Finding finding = roof(entries).check().only("env.roof-rhgf");
        assertFinding(verdict, missing, finding);
        if (rhgf != null) {
            Hawaii.assertNear(rhgf, 5e-5, UValue.INCH_POUND, finding.getActual());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                  entries,                                                                          verdict
            all at their limits,     radiant-barrier=draped-over-chords; ceiling-form=attic,                           PASS
            too emissive,            radiant-barrier=between-chords; ceiling-form=attic; barrier-emissivity=0.11,      FAIL
            gap too small,           radiant-barrier=between-chords; ceiling-form=attic; barrier-air-gap=0.7 in,       FAIL
            too little venting,      radiant-barrier=between-chords; ceiling-form=attic; roof-vent-area=9.9 ft2,       FAIL
            on the attic floor,      radiant-barrier=on-attic-floor; ceiling-form=attic,                               FAIL
            under chords in attic,   radiant-barrier=under-chords; ceiling-form=attic,                                 PASS
            under chords in a vault, radiant-barrier=under-chords; ceiling-form=vaulted; vented-high-and-low=yes,      FAIL
            vented vault,            radiant-barrier=between-chords; ceiling-form=vaulted; vented-high-and-low=yes,    PASS
            vault vented at one end, radiant-barrier=between-chords; ceiling-form=vaulted; vented-high-and-low=no,     FAIL
            ceiling not known,       radiant-barrier=between-chords,                                                   UNDETERMINED
            """)
    void creditsARadiantBarrierThatQualifies(String name, String entries, Verdict verdict) throws InputException {
        // 0.2 × 0.75 is 0.15 without the credit and 0.0495 with it.
        Outcome outcome = roof("u-value=0.2 U; absorptance=0.75; " + BARRIER + "; " + entries)
                .check();
        assertEquals(verdict, outcome.only("env.radiant-barrier").getVerdict());
        assertEquals(verdict, outcome.only("env.roof-rhgf").getVerdict());
    }

    @ParameterizedTest
    @CsvSource({"14, PASS", "13.9, FAIL"})
    void aBarrierOnTheDeckNeedsASlope(double slope, Verdict verdict) throws InputException {
        Plan plan = roof(BARRIER + "; radiant-barrier=on-deck; ceiling-form=open-beam; vented-high-and-low=yes");
        tilt(plan.building.getBoundaries().get(0), slope);
        assertEquals(verdict, plan.check().only("env.radiant-barrier").getVerdict());
    }

    @Test
    void portionsAreWeightedByTheirAreaInPlan() throws InputException {
        Plan plan = roof("u-value=0.02 U; absorptance=1");
        tilt(plan.surface(SurfaceKind.ROOF, "Steep", 1000), Math.toDegrees(Math.acos(0.6)));
        Finding finding = Hawaii.enter(plan, "name:Steep", "u-value=0.1 U; absorptance=1")
                .check()
                .only("env.roof-rhgf");
        assertFinding(PASS, null, finding);
        assertAmount((1000 * 0.02 + 600 * 0.1) / 1600, UValue.INCH_POUND, finding.getActual());
    }

    @ParameterizedTest
    @CsvSource({"office, FAIL", "warehouse, NOT_APPLICABLE"})
    void aRoomWithoutCoolingCountsIfItIsForPeople(String use, Verdict verdict) throws InputException {
        Plan plan = Hawaii.enter(
                roof("u-value=0.5 U; absorptance=0.9"), "name:Room", "conditioning=unconditioned; space-use=" + use);
        assertEquals(verdict, plan.check().only("env.roof-rhgf").getVerdict());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                  roof ft2, skylight ft2, entries,                     setting,                                           verdict,  missing
            Table 3-E at the limit,  950,      50,           sc=0.5,                      ,                                                  PASS,
            just over,               949,      51,           sc=0.5,                      ,                                                  FAIL,
            passes with clear glass, 975,      25,           ,                            ,                                                  PASS,
            SHGC is not SC,          950,      50,           shgc=0.2,                    ,                                                  UNDETERMINED, sc
            converted by a setting,  950,      50,           shgc=0.44,                   sc-per-shgc=1.15,                                  FAIL,
            low-rise at 2500 ft,     900,      100,          sc=1,                        building-class=low-rise-residential; altitude=2500 ft, FAIL,
            low-rise above it,       900,      100,          sc=1,                        building-class=low-rise-residential; altitude=2501 ft, NOT_APPLICABLE,
            800 degree days,         900,      100,          sc=1,                        building-class=low-rise-residential; heating-degree-days=800, FAIL,
            826 in Table 3-H,        900,      100,          sc=1,                        building-class=low-rise-residential; location=waimea, NOT_APPLICABLE,
            an office up there,      900,      100,          sc=1,                        altitude=3000 ft,                                  FAIL,
            low-rise not cooled,     900,      100,          sc=1,                        building-class=low-rise-residential; conditioning=unconditioned, NOT_APPLICABLE,
            high-rise not cooled,    900,      100,          sc=1,                        building-class=high-rise-residential; conditioning=unconditioned, FAIL,
            """)
    void limitsSkylights(
            String name, double roof, double skylight, String entries, String settings, Verdict verdict, String missing)
            throws InputException {
        Plan plan = Hawaii.plan("office");
        plan.room("Room", "living", 1000);
        plan.surface(SurfaceKind.ROOF, "Roof", roof);
        plan.surface(SurfaceKind.SKYLIGHT, "Skylight", skylight);
        Hawaii.enter(Hawaii.enter(plan, "name:Skylight", entries), "building", settings);
        assertFinding(verdict, missing, plan.check().only("env.skylight-ea"));
    }

    private static void tilt(Boundary roof, double degrees) {
        roof.setNormal(new Vector3d(Math.sin(Math.toRadians(degrees)), 0, Math.cos(Math.toRadians(degrees))));
    }
}
