package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.taiwan.Site.assertNumbers;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Area;

class SolarIndicesTest {
    /** Façade 400 m² and roof 100 m². */
    private static Site house(double south, double north) {
        return new Site("residential")
                .room("Home", "living", 100)
                .wall("Wall", 400 - south - north, 3.0)
                .roof("Roof", 100, 0.5)
                .window("South", south, 180)
                .window("North", north, 0);
    }

    private static Site classroom(double azimuth) {
        return new Site("school").room("Class", "classroom", 60).window("Window", 10, azimuth);
    }

    private static Site hall(double windows) {
        return new Site("assembly")
                .room("Hall", "auditorium", 500)
                .wall("Wall", 100 - windows, 3.0)
                .window("Window", windows, 180);
    }

    @Test
    void reqDoesNotAskWhatTheGlassIs() throws InputException {
        Finding finding = house(40, 30).only("req.limit");
        assertFinding(Verdict.PASS, null, finding);
        assertNumbers(0.1226, 0.13, finding);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "taipei, 1.00, 0.13",
        "taichung, 1.51, 0.15",
        "花蓮縣, 1.02, 0.15",
        "台南市, 1.70, 0.18",
        "Taitung County, 1.63, 0.18"
    })
    void reqMustBeBelowTheRegionsLimit(String location, double fk, double limit) throws InputException {
        double window = limit * 500 / fk;
        assertFinding(
                Verdict.FAIL, null, house(window, 0).set("location", location).only("req.limit"));
        assertFinding(
                Verdict.PASS,
                null,
                house(window - 0.01, 0).set("location", location).only("req.limit"));
    }

    @Test
    void reqTakesSkylightsInPlanWithKiAndVac() throws InputException {
        Site site =
                house(40, 0).surface(SurfaceKind.SKYLIGHT, "Light", 20, 180, 60).enter("South", "shading-factor", 0.5);
        assertNumbers(
                (20 + 10 * 2.31 * 0.86) * 0.9 / 510,
                0.13,
                site.set("residential-vac", 0.9).only("req.limit"));
    }

    @ParameterizedTest(name = "{0} with {1} m²")
    @CsvSource({
        "terraced, 200, PASS,",
        "terraced, 100, FAIL,",
        "terraced, , UNDETERMINED, party-wall-area",
        "flats, 200, FAIL,",
        ", 200, FAIL,"
    })
    void onlyTerracedHousesCountPartyWalls(String type, Double area, Verdict verdict, String missing)
            throws InputException {
        // 70 / 560 = 0.125 and 70 / 530 = 0.132.
        assertFinding(
                verdict,
                missing,
                house(70, 0)
                        .set("house-type", type)
                        .set("party-wall-area", area)
                        .only("req.limit"));
    }

    @Test
    void aSchoolsGlassIsTakenAsClear() throws InputException {
        Site site = classroom(180).window("North", 10, 0).set("shgc", 0.1);
        assertFinding(Verdict.FAIL, null, site.only("awsg.school"));
        assertTrue(site.only("awsg.school").getMessage().contains("no credit for shading"));
        assertNumbers(151.6625, 160, site.set("shading-factor", 0.55).only("awsg.school"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"taipei, 322.1, 160", "taichung, 487.0, 200", "kaohsiung, 546.1, 230"})
    void aSchoolMustBeBelowTheRegionsLimit(String location, double ih, double limit) throws InputException {
        Site site = classroom(180).set("location", location);
        assertFinding(Verdict.FAIL, null, site.set("shading-factor", limit / ih).only("awsg.school"));
        assertFinding(
                Verdict.PASS,
                null,
                site.set("shading-factor", (limit - 0.1) / ih).only("awsg.school"));
    }

    @ParameterizedTest(name = "{0}°")
    @CsvSource({"11, 229.4", "11.25, 235.1", "348.75, 245.7", "349, 229.4", "258.75, 336.8", "270, 322.0"})
    void takesTheNearestPointAndOfTwoTheSunnier(double azimuth, double ih) throws InputException {
        assertNumbers(ih, 160, classroom(azimuth).only("awsg.school"));
    }

    @ParameterizedTest(name = "corridors {0} and {1}")
    @CsvSource({
        ", , 275.75",
        "1.99, , 275.75",
        "2.0, , 229.4",
        "2.5, 3, 322.1",
        "3, 2.5, 229.4",
        "1.5, 1, 229.4",
        "3, 3, 275.75"
    })
    void leavesOutDeepCorridorsAndServiceRooms(Double south, Double north, double gain) throws InputException {
        Site site = classroom(180)
                .window("North", 10, 0)
                .enter("Window", "corridor-depth", south)
                .enter("North", "corridor-depth", north);
        site.window("Inner", 10, 90)
                .enter("Inner", "central-corridor", "yes")
                .room("WC", "restroom", 10)
                .window("Vent", 5, 225);
        assertNumbers(gain, 160, site.only("awsg.school"));
        assertAmount(
                5,
                Area.SQUARE_METRES,
                site.check().on("awsg.school-windows", "Vent").getActual());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"taipei, 322.1, 199.068", "hualien, 329.8, 262.952", "taitung, 524.3, 300.256"})
    void aLargeSpacesLimitFollowsItsWindowRatio(String location, double ih, double limit) throws InputException {
        Site site = hall(20).set("location", location);
        assertFinding(Verdict.UNDETERMINED, "shgc", site.only("awsg.large"));
        assertNumbers(ih / 2, limit, site.set("shgc", 0.5).only("awsg.large"));
        assertFinding(Verdict.FAIL, null, site.set("shgc", limit / ih).only("awsg.large"));
        assertFinding(Verdict.PASS, null, site.set("shgc", (limit - 0.1) / ih).only("awsg.large"));
    }

    @Test
    void aTenthOfWindowPassesOutright() throws InputException {
        assertFinding(Verdict.PASS, null, hall(10).only("awsg.large"));
        assertFinding(Verdict.FAIL, null, hall(10.1).set("shgc", 1).only("awsg.large"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"cinema, FAIL, PASS", "banquet-hall, PASS, NOT_APPLICABLE"})
    void aSealedHallTakesItsWallsOutOfTheRatio(String kind, Verdict verdict, Verdict removal) throws InputException {
        Site site = hall(20).set("shgc", 1)
                .room("Sealed", "auditorium", 200)
                .wall("Blank", 100, 3.0)
                .enter("Sealed", "sealed-space", kind);
        assertFinding(verdict, null, site.only("awsg.large"));
        assertFinding(removal, null, site.only("awsg.large-sealed-spaces"));
    }

    @ParameterizedTest(name = "{0}°")
    @CsvSource({"90, 415.5", "112.5, 447.7", "135, 476.7", "157.5, 508.9"})
    void kaohsiungsLostRowsAreReconstructedAndFlagged(double azimuth, double ih) throws InputException {
        Finding finding = classroom(azimuth).set("location", "kaohsiung").only("awsg.school");
        assertNumbers(ih, 230, finding);
        assertAssumes("reconstructed", finding);
    }

    @ParameterizedTest(name = "{0} m, Ki {1}")
    @CsvSource({
        "0, 0.55, PASS,",
        "0, 0.553, UNDETERMINED, ih-below-200",
        "0, 0.56, FAIL,",
        "300, 0.55, PASS,",
        "300, 0.56, UNDETERMINED, ih-200-400"
    })
    void aLostRowIsAskedForOnlyWhereItMatters(double altitude, double ki, Verdict verdict, String missing)
            throws InputException {
        Site site = classroom(90)
                .set("location", "kaohsiung")
                .set("altitude", altitude)
                .set("shading-factor", ki);
        assertFinding(verdict, missing, site.only("awsg.school"));
        site.plan.row("kaohsiung-ih:E", "ih-below-200", "400").row("kaohsiung-ih:E", "ih-200-400", "400");
        assertNumbers(400 * ki, 230, site.only("awsg.school"));
    }

    /** The note to Table 8 defines it as Table 7 over Taipei's south, which checks how both were copied. */
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"taipei", "taichung", "hualien", "kaohsiung", "taitung"})
    void table8AgreesWithTable7(String location) throws InputException {
        for (int point = 0; point < 16; point++) {
            Site site = classroom(point * 22.5).set("location", location);
            double ih = site.only("awsg.school").getActual().base();
            double fk = site.set("building-use", "residential")
                    .only("req.limit")
                    .getActual()
                    .base();
            assertEquals(ih / 322.1, fk, 0.005, "point " + point);
        }
    }
}
