package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.taiwan.Site.assertNumbers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;

class FacadeLimitsTest {
    private static final double SHADE = 0.999;

    /** 100 m² of façade. */
    private static Site facade(String use, double windows, double wallU, double windowU, double eta) {
        return new Site(use)
                .room("Room", "office", 100)
                .wall("Wall", 100 - windows, wallU)
                .window("Window", windows, 180)
                .glass("Window", windowU, eta);
    }

    private static void assertLimit(double limit, String rule, Site below, Site equal) throws InputException {
        assertFinding(Verdict.PASS, null, below.only(rule));
        assertFinding(Verdict.FAIL, null, equal.only(rule));
        assertNumbers(limit, limit, equal.only(rule));
    }

    @ParameterizedTest(name = "{0} m, WR {1} %")
    @CsvSource({
        "800, 41, 2.5, 3.5",
        "800, 40, 2.5, 4.0",
        "1000, 31, 2.5, 4.0",
        "1000, 30, 2.5, 5.0",
        "1000, 21, 2.5, 5.0",
        "1800, 20, 2.5, 5.5",
        "1801, 41, 1.5, 2.0",
        "2000, 40, 1.5, 2.5",
        "2000, 30, 1.5, 3.0",
        "2000, 20, 1.5, 3.5"
    })
    void table3(double altitude, double windows, double wall, double window) throws InputException {
        Site below = facade("office", windows, wall * SHADE, window * SHADE, 1).set("altitude", altitude);
        Site equal = facade("office", windows, wall, window, 1).set("altitude", altitude);
        assertLimit(wall, "alt.wall-u", below, equal);
        assertLimit(window, "alt.window-u", below, equal);
        assertEquals(
                altitude == 1800,
                below.only("alt.wall-u").getAssumptions().toString().contains("Table 2"));
    }

    @ParameterizedTest(name = "WR {0} %")
    @CsvSource({
        "51, 2.7, 0.10, 0.20", "50, 3.0, 0.15, 0.30", "41, 3.0, 0.15, 0.30", "40, 3.5, 0.25, 0.40",
                "31, 3.5, 0.25, 0.40",
        "30, 4.7, 0.35, 0.50", "21, 4.7, 0.35, 0.50", "20, 5.2, 0.45, 0.55", "11, 5.2, 0.45, 0.55",
                "10, 6.5, 0.55, 0.60"
    })
    void table4(double windows, double window, double homes, double others) throws InputException {
        for (String use : List.of("residential", "office")) {
            double wall = "office".equals(use) ? 2.0 : 2.75;
            double sf = "office".equals(use) ? others : homes;
            Site below = facade(use, windows, wall * SHADE, window * SHADE, sf * SHADE);
            Site equal = facade(use, windows, wall, window, sf);
            assertLimit(wall, "item.wall-u", below, equal);
            assertLimit(window, "item.window-u", below, equal);
            assertLimit(sf, "item.shading", below, equal);
        }
    }

    @Test
    void dwellingsOnTheWholeEnvelopePathNeedWallsBelow35() throws InputException {
        assertLimit(3.5, "req.wall-u", facade("residential", 5, 3.499, 6, 1), facade("residential", 5, 3.5, 6, 1));
    }

    @Test
    void shadingCountsDevicesButNotNeighbours() throws InputException {
        Site site = facade("office", 30, 1, 3, 0.8).enter("Window", "site-shading-factor", 0.1);
        assertNumbers(0.8, 0.5, site.only("item.shading"));
        assertAssumes("Ki", site.only("item.shading"));
        assertNumbers(0.4, 0.5, site.enter("Window", "shading-factor", 0.5).only("item.shading"));
    }

    @ParameterizedTest(name = "door glazed {0}")
    @CsvSource({", 5.2", "0, 5.2", "0.1, 4.7", "0.6, 3.5"})
    void aDoorIsFacadeButNoWall(Double glazed, double windowLimit) throws InputException {
        Site site = new Site("office")
                .room("Room", "office", 100)
                .wall("Wall", 60, 1.5)
                .window("Window", 20, 180)
                .glass("Window", 3.0, 0.3);
        site.surface(SurfaceKind.DOOR, "Door", 20, 180, 90)
                .glass("Door", 3.0, 0.3)
                .enter("Door", "glazed-fraction", glazed);
        assertNumbers(1.5, 2.0, site.only("item.wall-u"));
        assertNumbers(3.0, windowLimit, site.only("item.window-u"));
    }

    @Test
    void aRoofProjectionIsNoFacadeExceptInReq() throws InputException {
        Site site = facade("residential", 20, 2, 3, 0.3)
                .room("Stair head", "stair", 10)
                .wall("Bare", 100, 4.0);
        site.enter("Stair head", "roof-projection", "yes");
        assertNumbers(2, 2.75, site.only("item.wall-u"));
        assertNumbers(0.1, 0.13, site.only("req.limit"));
    }

    @ParameterizedTest(name = "{0} with {1} open")
    @CsvSource({
        "bedroom, 0.31, PASS,",
        "bedroom, 0.3, FAIL,",
        "kitchen, 0, FAIL,",
        "bedroom, , UNDETERMINED, openable-fraction",
        ", 0.31, PASS,",
        ", 0.3, UNDETERMINED, space-use",
        "bathroom, 0, NOT_APPLICABLE,"
    })
    void overFifteenPerCentOfAHabitableRoomsWindowsOpen(String use, Double fraction, Verdict verdict, String missing)
            throws InputException {
        Site site = new Site("residential")
                .room("Room", use, 20)
                .window("Fixed", 2, 180)
                .window("Sash", 2, 180);
        site.enter("Fixed", "operable", "no").enter("Sash", "openable-fraction", fraction);
        assertFinding(verdict, missing, site.only("item.openable"));
    }

    @Test
    void aHabitableRoomWithNoWindowNeedsReview() throws InputException {
        Site site = new Site("residential").room("Room", "bedroom", 20).wall("Wall", 10, 1.0);
        assertFinding(Verdict.UNDETERMINED, "windowless-accepted", site.only("item.openable"));
        assertFinding(
                Verdict.PASS,
                null,
                site.enter("Room", "windowless-accepted", "yes").only("item.openable"));
        assertFinding(
                Verdict.FAIL,
                null,
                site.enter("Room", "windowless-accepted", "no").only("item.openable"));
    }

    @Test
    void windowsWithNoRoomPassOnlyIfEachOpens() throws InputException {
        Site site = new Site("residential").window("Window", 4, 180).enter("Window", "openable-fraction", 0.1);
        assertFinding(Verdict.UNDETERMINED, "all-rooms-modelled", site.only("item.openable"));
        assertFinding(
                Verdict.PASS,
                null,
                site.enter("Window", "openable-fraction", 0.2).only("item.openable"));
    }
}
