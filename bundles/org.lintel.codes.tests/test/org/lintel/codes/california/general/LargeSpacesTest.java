package org.lintel.codes.california.general;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.Edition2005;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.units.Area;
import org.lintel.units.Length;

/** A warehouse of 200 x 150 ft and 20 ft high, unless a test says otherwise. */
class LargeSpacesTest {
    private final Plan plan =
            new Plan(new Edition2005()).set("building-use", "warehouse").set("climate-zone", "12");

    private void hall(double width, double height, Double density) {
        plan.room("hall", "warehouse", width, 150);
        plan.surface(SurfaceKind.ROOF, "roof", width * 150);
        plan.enter("hall", "ceiling-height", height, " ft")
                .enter("hall", "general-lighting-density", density, " W/ft2");
    }

    private void skylights(double area, double daylit) {
        plan.surface(SurfaceKind.SKYLIGHT, "sky", area);
        plan.enter("hall", "skylit-area", daylit, " ft2");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case, width, height, W/ft², entry, verdict, missing
            no skylights,      200,       20,   0.5,  ,                                             FAIL,
            25000 ft2,         166.66666, 20,   1,    ,                                             NOT_APPLICABLE,
            just over,         166.7,     20,   1,    ,                                             FAIL,
            15 ft high,        200,       15,   1,    ,                                             NOT_APPLICABLE,
            just higher,       200,       15.1, 1,    ,                                             FAIL,
            dim,               200,       20,   0.49, ,                                             NOT_APPLICABLE,
            lighting unknown,  200,       20,   ,     ,                                             UNDETERMINED, general-lighting-density lighting-watts watts
            lit by its watts,  200,       20,   ,     name:hall lighting-watts 15000,               FAIL,
            zone 1,            200,       20,   1,    building climate-zone 1,                      NOT_APPLICABLE,
            zone 16,           200,       20,   1,    building climate-zone 16,                     NOT_APPLICABLE,
            four storeys,      200,       20,   1,    building habitable-storeys 4,                 NOT_APPLICABLE,
            a museum,          200,       20,   1,    name:hall skylight-exemption museum,          NOT_APPLICABLE,
            a church,          200,       20,   1,    name:hall space-use worship,                  NOT_APPLICABLE,
            a gymnasium,       200,       20,   1,    name:hall space-use exercise,                 FAIL,
            unconditioned,     200,       20,   1,    name:hall conditioning unconditioned,         FAIL,
            by performance,    200,       20,   1,    building envelope-path performance,           NOT_APPLICABLE,
            """)
    void appliesToLargeHighLitRooms(
            String name, double width, double height, Double density, String entry, Verdict expected, String missing)
            throws InputException {
        hall(width, height, density);
        if (entry != null) {
            String[] cells = entry.split(" ");
            plan.row(cells[0], cells[1], cells[2]);
        }
        assertFinding(expected, missing, plan.check().only("sky.daylit-area"));
    }

    /** Figure 3-8: a skylight of 8 x 4 ft under a 20 ft ceiling lights 36 x 32 ft. */
    @Test
    void spreadsASkylightBySeventyPercentOfTheHeight() throws InputException {
        hall(200, 20, 1.0);
        List<Facet> facets = plan.surface(SurfaceKind.SKYLIGHT, "sky", 32).getFacets();
        facets.set(
                0,
                new Facet(facets.get(0).corners().stream()
                        .<Vector3dc>map(corner -> corner.add(20, 20, 3, new Vector3d()))
                        .toList()));
        assertAmount(
                36 * 32, Area.SQUARE_FEET, plan.check().only("sky.daylit-area").getActual());
    }

    @ParameterizedTest
    @CsvSource({
        "15000, PASS, UNDETERMINED",
        "14999, FAIL, UNDETERMINED",
        "2501, FAIL, UNDETERMINED",
        "2500, FAIL, NOT_APPLICABLE"
    })
    void needsHalfTheFloorDaylitAndControlsOver2500(double daylit, Verdict half, Verdict controls)
            throws InputException {
        hall(200, 20, 1.0);
        skylights(500, daylit);
        Outcome outcome = plan.check();
        assertEquals(half, outcome.only("sky.daylit-area").getVerdict());
        assertEquals(controls, outcome.only("sky.controls").getVerdict());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # W/ft², skylights, daylit, verdict, missing
            0.99, 450, 15000, PASS,
            0.99, 449, 15000, FAIL,
            1.0,  495, 15000, PASS,
            1.0,  494, 15000, FAIL,
            1.4,  540, 15000, PASS,
            1.4,  539, 15000, FAIL,
            0.5,  600, 20000, PASS,
            0.5,  599, 20000, UNDETERMINED, skylight-aperture
            """)
    void needsTheSkylightAreaOfTable143F(double density, double area, double daylit, Verdict expected, String missing)
            throws InputException {
        hall(200, 20, density);
        skylights(area, daylit);
        assertFinding(expected, missing, plan.check().only("sky.min-area"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.010, PASS",
        "0.5, 0.0099, FAIL",
        "1.0, 0.011, PASS",
        "1.0, 0.0109, FAIL",
        "1.4, 0.012, PASS",
        "1.4, 0.0119, FAIL"
    })
    void acceptsTheEffectiveApertureInstead(double density, String aperture, Verdict expected) throws InputException {
        hall(200, 20, density);
        skylights(300, 15000);
        Outcome outcome = plan.enter("hall", "skylight-aperture", aperture).check();
        assertFinding(expected, null, outcome.only("sky.effective-aperture"));
        assertEquals(expected == Verdict.FAIL, outcome.only("sky.min-area").isGoverning());
    }

    @ParameterizedTest
    @CsvSource({"0.91, , PASS,", "0.90, , FAIL,", "0.1, yes, PASS,", ", , UNDETERMINED, haze"})
    void needsDiffusingSkylights(String haze, String diffuser, Verdict expected, String missing) throws InputException {
        hall(200, 20, 1.0);
        skylights(500, 15000);
        plan.enter("sky", "haze", haze).enter("sky", "approved-diffuser", diffuser);
        assertFinding(expected, missing, plan.check().only("sky.haze"));
    }

    /** The roof is at 10 ft, and the space is drawn 8 ft high. */
    @ParameterizedTest
    @CsvSource({"-6, NOT_APPLICABLE,", "-12, UNDETERMINED, ceiling-height"})
    void asksForTheHeightOfASpaceDrawnFarBelowItsRoof(double floor, Verdict expected, String missing)
            throws InputException {
        Space hall = plan.room("hall", "warehouse", 200, 150);
        double z = Length.FEET.of(floor).base();
        hall.setBody(new Mesh(new double[] {0, 0, z, 1, 0, z, 0, 1, z}, new int[] {0, 1, 2}));
        plan.surface(SurfaceKind.ROOF, "roof", 30_000);
        plan.enter("hall", "volume", 240_000.0, " ft3").enter("hall", "general-lighting-density", "1 W/ft2");
        assertFinding(expected, missing, plan.check().only("sky.daylit-area"));
    }

    @Test
    void fillsFormEnv4() throws InputException {
        hall(200, 20, 1.0);
        skylights(500, 15_000);
        Cell least = plan.worksheets().stream()
                .filter(sheet -> "ENV-4-C".equals(sheet.id()))
                .flatMap(sheet -> sheet.sections().get(0).rows().stream())
                .filter(row -> ((Cell.Text) row.cells().get(0)).text().startsWith("D."))
                .findFirst()
                .orElseThrow()
                .cells()
                .get(1);
        assertAmount(0.033 * 15_000, Area.SQUARE_FEET, ((Cell.Amount) least).amount());
    }

    @Test
    void doesNotPassAHallThatHasNoSpace() throws InputException {
        plan.surface(SurfaceKind.ROOF, "roof", 30_000);
        assertFinding(Verdict.UNDETERMINED, "all-rooms-modelled", plan.check().only("sky.daylit-area"));
    }
}
