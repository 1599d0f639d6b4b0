package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;
import static org.lintel.codes.taiwan.Site.assertNumbers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.units.Area;

class EnvloadTest {
    private static final String RULE = "envload.limit";
    /** L 3.0 and Ms 0.214 in Taipei: 66 + 0.727 × 3.0 × 13.0 + 0.761 × 0.214 × 322.1. */
    private static final double EXAMPLE = 146.8083;

    private final Site site = example("office", "office");

    private static Site example(String building, String room) {
        return new Site(building)
                .room("Room", room, 100)
                .wall("Wall", 60, 3.0)
                .window("Window", 20, 180)
                .glass("Window", 6.0, 0.8);
    }

    @ParameterizedTest(name = "η {0}")
    @CsvSource({"0.8, 146.8083, PASS", "0.865, 149.9948, PASS", "0.866, 150.0438, FAIL"})
    void anOfficeWithOneSouthWall(double eta, double load, Verdict verdict) throws InputException {
        Finding finding = site.enter("Window", "shgc", eta).only(RULE);
        assertFinding(verdict, null, finding);
        assertNumbers(load, 150, finding);
    }

    /** The load is a1 + a2 × 39 + a3 × 68.9294. */
    @ParameterizedTest(name = "{1} in {0}")
    @CsvSource(textBlock = """
            # group, room,     load,     north, central, south
            G-2,     office,   146.8083, 150,   170,     180
            B-2,     retail,   231.6109, 245,   265,     275
            F-1,     medical,  189.9305, 185,   205,     215
            F-1,     lobby,    189.9305, 185,   205,     215
            F-1,     bedroom,  187.6117, 175,   195,     200
            B-4,     bedroom,  122.8883, 110,   130,     135
            B-4,     dining,   231.6109, 245,   265,     275
            A-2,     lobby,    276.3271, 290,   315,     325
            B-3,     ,         231.6109, 245,   265,     275
            """)
    void eachZoneHasItsCoefficientsAndLimits(
            String group, String room, double load, double north, double central, double south) throws InputException {
        Site zone = example("office", room).set("use-group", group);
        assertNumbers(load, north, zone.only(RULE));
        assertEquals(
                central, zone.set("location", "hualien").only(RULE).getLimit().base(), 1e-9);
        assertEquals(
                south, zone.set("location", "taitung").only(RULE).getLimit().base(), 1e-9);
    }

    @Test
    void oneZoneMayExceedItsLimit() throws InputException {
        site.enter("Window", "shgc", 1).room("Shop", "retail", 300).room("Hall", "corridor", 100);
        // The office has 156.613; the corridor joins the shop, which with no envelope has a1 = 159.
        Finding finding = site.only(RULE);
        assertFinding(Verdict.PASS, null, finding);
        assertNumbers((156.613 + 4 * 159) / 5, (150 + 4 * 245) / 5.0, finding);
        assertEquals(
                List.of("Shop", "Hall"),
                guids(site.check().on("envload.zoning", "building/retail").getElements()));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @CsvSource({
        "stair,, false",
        "restroom, conditioned, false",
        "storage,, false",
        "storage, conditioned, true",
        "office, unconditioned, true",
        ", unconditioned, false",
        ",, true"
    })
    void useAndNotEquipmentMakesARoomConditioned(String use, String conditioning, boolean counts)
            throws InputException {
        site.room("Annex", use, 100).wall("Bare", 10, 4.0).enter("Annex", "conditioning", conditioning);
        // The wall adds 40 W/K: 0.727 × 40 × 13 + 0.761 × 1.2 × 322.1 = 672.18 kWh.
        assertNumbers(counts ? 66 + (8080.83 + 672.18) / 200 : EXAMPLE, 150, site.only(RULE));
    }

    @ParameterizedTest(name = "{0} of {1} m²")
    @CsvSource({"cinema, 101, true", "clean-room, 101, true", "cinema, 100, false", "none, 101, false"})
    void aSealedSpaceOver100SquareMetresIsLeftOut(String kind, double area, boolean out) throws InputException {
        site.room("Sealed", "office", area).enter("Sealed", "sealed-space", kind);
        assertNumbers(out ? EXAMPLE : 66 + 8080.83 / (100 + area), 150, site.only(RULE));
        assertEquals(
                out ? Verdict.PASS : Verdict.NOT_APPLICABLE,
                site.only("envload.sealed-spaces").getVerdict());
    }

    @Test
    void shadedPartsConductButLetInNoSun() throws InputException {
        site.surface(SurfaceKind.FLOOR, "Soffit", 50, 0, 180)
                .enter("Soffit", "u-value", 2)
                .roof("Roof", 100, 0.5);
        // L is 4.5, and the roof's Mh 0.015.
        assertNumbers(66 + 42.5295 + 0.761 * (68.9294 + 0.015 * 745.2), 150, site.only(RULE));
        site.enter("Roof", "permanent-shade", "yes");
        assertNumbers(66 + 42.5295 + 52.4553, 150, site.only(RULE));
        assertAmount(
                150, Area.SQUARE_METRES, site.only("envload.permanent-shade").getActual());
    }

    @Test
    void aTiltedSkylightTakesTheHorizontalSunTimesKs() throws InputException {
        Site tilted = new Site("office").set("location", "taichung").room("Room", "office", 100);
        tilted.surface(SurfaceKind.SKYLIGHT, "Light", 10, 180, 40).glass("Light", 2.0, 0.5);
        assertNumbers(66 + 0.727 * 0.2 * 14.5 + 0.761 * 0.05 * 1017.4, 170, tilted.only(RULE));
    }

    @Test
    void neighboursShadeToo() throws InputException {
        site.enter("Window", "shading-factor", 0.9).enter("Window", "site-shading-factor", 0.5);
        assertNumbers(66 + 28.353 + 0.761 * 0.134 * 322.1, 150, site.only(RULE));
    }

    @Test
    void onlyTheOfficeZoneHasVac() throws InputException {
        assertAssumes("Vac", site.only(RULE));
        assertNumbers(66 + 80.8083 * 0.8, 150, site.set("office-vac", 0.8).only(RULE));
        assertNumbers(
                231.6109,
                245,
                example("retail", "retail").set("office-vac", 0.8).only(RULE));
    }

    @Test
    void aDaylightSavingNeedsItsProof() throws InputException {
        site.enter("Window", "shgc", 1).plan.row("zone:office", "daylight-saving", "0.1");
        assertFinding(Verdict.UNDETERMINED, "daylight-evidence", site.only(RULE));
        site.plan.row("zone:office", "daylight-evidence", "Simulation report 12");
        assertNumbers(156.613 * 0.9, 150, site.only(RULE));
        assertFinding(Verdict.PASS, null, site.only("envload.daylight"));
    }

    @ParameterizedTest(name = "{0} m")
    @CsvSource({"-2, 13.0, 322.1", "199, 13.0, 322.1", "200, 10.5, 295.5", "400, 8.1, 267.9", "799, 6.1, 235.4"})
    void theWeatherGoesByAltitude(double altitude, double dh, double ih) throws InputException {
        assertNumbers(
                66 + 0.727 * 3 * dh + 0.761 * 0.214 * ih,
                150,
                site.set("altitude", altitude).only(RULE));
    }

    @Test
    void anUnknownDoorHoldsItOpen() throws InputException {
        assertFinding(
                Verdict.UNDETERMINED,
                "u-value",
                site.surface(SurfaceKind.DOOR, "Door", 2, 0, 90).only(RULE));
    }

    @Test
    void anEnvelopeWithNoFloorCannotPass() throws InputException {
        assertFinding(
                Verdict.UNDETERMINED,
                null,
                new Site("office").wall("Wall", 10, 0.2).only(RULE));
    }
}
