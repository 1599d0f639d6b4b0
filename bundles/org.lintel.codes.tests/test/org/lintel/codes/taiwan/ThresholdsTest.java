package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.taiwan.Site.assertNumbers;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;

class ThresholdsTest {
    private final Site site = new Site("office").room("Office", "office", 100);

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,               roof U, skylight U, verdict,      missing
            just below,           0.799,  0.8,        PASS,
            equal fails,          0.8,    0.8,        FAIL,
            the skylight counts,  0.7,    1.7,        FAIL,
            a better skylight,    0.7,    1.69,       PASS,
            unknown,              0.7,    ,           UNDETERMINED, u-value
            fails whatever it is, 0.9,    ,           FAIL,
            """)
    void averagesRoofAndSkylight(String name, double roof, Double skylight, Verdict verdict, String missing)
            throws InputException {
        site.roof("Roof", 90, roof)
                .surface(SurfaceKind.SKYLIGHT, "Light", 10, 0, 0)
                .glass("Light", skylight, 0.3);
        assertFinding(verdict, missing, site.only("base.roof-u"));
    }

    @ParameterizedTest(name = "tilt {0}")
    @CsvSource({"60, 0.7", "79, 0.601407", "80, 0.5"})
    void weighsASlopeBelow80DegreesByItsAreaInPlan(double tilt, double average) throws InputException {
        // At 79°, 100 m² covers 19.081 m²: (75 × 0.5 + 19.081 × 1.0) / 94.081.
        site.roof("Flat", 75, 0.5)
                .surface(SurfaceKind.WALL, "Slope", 100, 180, tilt)
                .enter("Slope", "u-value", 1.0);
        Finding finding = site.only("base.roof-u");
        assertNumbers(average, 0.8, finding);
        assertAssumes("inferred", finding);
    }

    @ParameterizedTest(name = "{0}, {1} open")
    @CsvSource({
        "stair,,,PASS",
        "storage,,,PASS",
        "warehouse,,,PASS",
        "mechanical,,,PASS",
        "restroom,,,FAIL",
        ",,,FAIL",
        "parking,0.5,,PASS",
        "parking,0.49,,FAIL",
        "exercise,0.5,,FAIL",
        "other,0.5,yes,FAIL"
    })
    void leavesOutExemptRoofs(String use, Double open, String stage, Verdict verdict) throws InputException {
        site.roof("Good", 100, 0.5).room("Annex", use, 100).roof("Bare", 100, 3.0);
        site.enter("Annex", "open-wall-fraction", open).enter("Annex", "platform-or-stage", stage);
        Outcome outcome = site.check();
        assertFinding(verdict, null, outcome.only("base.roof-u"));
        assertEquals(
                verdict == Verdict.PASS ? Verdict.PASS : Verdict.NOT_APPLICABLE,
                outcome.only("base.roof-exemption").getVerdict());
    }

    @Test
    void countsTheRoofOfAnUnconditionedRoom() throws InputException {
        site.roof("Good", 100, 0.5).room("Garage", "parking", 100).roof("Bare", 100, 3.0);
        assertNumbers(
                1.75, 0.8, site.enter("Garage", "conditioning", "unconditioned").only("base.roof-u"));
    }

    @Test
    void asksForTheRoofOverAnOpenSportsFloor() throws InputException {
        site.roof("Good", 100, 0.5).room("Court", "exercise", 300).enter("Court", "conditioning", "outdoors");
        assertFinding(Verdict.UNDETERMINED, "canopy-u-value", site.only("base.roof-u"));
        assertNumbers(0.875, 0.8, site.enter("Court", "canopy-u-value", 1.0).only("base.roof-u"));
    }

    @ParameterizedTest(name = "{0} m² of η {1}")
    @CsvSource({
        "1.01, 0.349, 0.35, PASS",
        "1.01, 0.35, 0.35, FAIL",
        "30, 0.349, 0.35, PASS",
        "130, 0.249, 0.25, PASS",
        "130, 0.25, 0.25, FAIL",
        "230, 0.149, 0.15, PASS",
        "500, 0.15, 0.15, FAIL"
    })
    void limitsSkylightsByTheirArea(double area, double eta, double limit, Verdict verdict) throws InputException {
        Finding finding = site.surface(SurfaceKind.SKYLIGHT, "Light", area, 0, 0)
                .glass("Light", 3.0, eta)
                .only("base.skylight-hws");
        assertFinding(verdict, null, finding);
        assertNumbers(eta, limit, finding);
    }

    @Test
    void aSquareMetreOfSkylightIsFree() throws InputException {
        site.surface(SurfaceKind.SKYLIGHT, "Light", 2, 180, 60);
        assertFinding(Verdict.NOT_APPLICABLE, null, site.only("base.skylight-hws"));
    }

    @ParameterizedTest(name = "Rvi {0}")
    @CsvSource({"0.2, PASS,", "0.201, FAIL,", ", UNDETERMINED, reflectance"})
    void glassMayReflectAFifthEvenInAStore(Double reflectance, Verdict verdict, String missing) throws InputException {
        site.room("Store", "storage", 10)
                .surface(SurfaceKind.SKYLIGHT, "Light", 2, 0, 0)
                .enter("Light", "reflectance", reflectance);
        assertFinding(verdict, missing, site.only("base.glass-reflectance"));
    }
}
