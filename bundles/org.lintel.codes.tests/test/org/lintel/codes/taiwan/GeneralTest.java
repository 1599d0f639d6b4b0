package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.taiwan.Site.assertNumbers;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.rules.Rule;

class GeneralTest {
    /** It meets every path. */
    private static Site good(String use, String room, double area) throws InputException {
        Site site = new Site(use)
                .set("scope-exemption", "none")
                .room("Room", room, area)
                .wall("Wall", 95, 1.0)
                .roof("Roof", 100, 0.5);
        site.window("Window", 5, 180)
                .glass("Window", 2.0, 0.3)
                .set("shading-factor", 0.4)
                .set("openable-fraction", 0.5);
        site.plan.row("rule:*", "attested", "yes");
        return site;
    }

    private static String roomOf(BuildingUse use) {

        return use == BuildingUse.RESIDENTIAL ? "bedroom" : use == BuildingUse.OTHER ? "workshop" : "office";
    }

    @Test
    void hasTheTwentyNineRules() {
        assertEquals(29, Site.CODE.rules().stream().map(Rule::id).distinct().count());
    }

    @ParameterizedTest(name = "{0}")
    @EnumSource(BuildingUse.class)
    void aGoodBuildingOfAnyUsePassesWithTheCommonInputs(BuildingUse use) throws InputException {
        for (String path : List.of("itemised", "whole-envelope")) {
            Outcome outcome = good(Choice.word(use), roomOf(use), 1200)
                    .set("envelope-path", path)
                    .check();
            assertEquals(Verdict.PASS, outcome.assessment().getVerdict(), path);
            assertEquals(
                    Verdict.NOT_APPLICABLE,
                    outcome.system(BuildingSystem.LIGHTING).getVerdict());
        }
    }

    @ParameterizedTest(name = "{0} of {1} m², {2}")
    @CsvSource({
        "office, 1001, none, PASS",
        "office, 1000, none, NOT_APPLICABLE",
        "office, 10, always-check, PASS",
        "school, 10, none, PASS",
        "assembly, 10, none, PASS",
        "residential, 10, none, PASS",
        "residential, 500, farmhouse, NOT_APPLICABLE",
        "residential, 501, farmhouse, PASS",
        "industrial, 5000, factory, NOT_APPLICABLE"
    })
    void scopeGoesByUseAndSize(String use, double area, String claim, Verdict verdict) throws InputException {
        Outcome outcome =
                good(use, "office", area).set("scope-exemption", claim).check();
        assertFinding(verdict, null, outcome.only("gen.scope"));
        assertEquals(verdict, outcome.system(BuildingSystem.ENVELOPE).getVerdict());
    }

    @Test
    void aModelThatMeasuresTooSmallIsTestedButDoesNotFail() throws InputException {
        Outcome outcome =
                good("office", "office", 900).enter("Roof", "u-value", 0.8).check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("gen.scope"));
        assertFinding(Verdict.FAIL, null, outcome.only("base.roof-u"));
        assertFinding(Verdict.PASS, null, outcome.only("envload.limit"));
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("gen.documents"));
        assertEquals(
                Verdict.NOT_APPLICABLE, outcome.system(BuildingSystem.ENVELOPE).getVerdict());
        assertEquals(Verdict.UNDETERMINED, outcome.assessment().getVerdict());
    }

    @ParameterizedTest(name = "{0} with {1} m² of offices")
    @CsvSource({
        "other, 1001, UNDETERMINED, room-use-group",
        "other, 1000, PASS,",
        "assembly, 1001, UNDETERMINED, room-use-group"
    })
    void largeOfficesDoNotEscapeEnvloadInAnotherCategory(String use, double area, Verdict verdict, String missing)
            throws InputException {
        assertFinding(
                verdict,
                missing,
                good(use, "storage", 3000).room("Offices", "office", area).only("gen.mixed-use"));
    }

    /** Taipei's south has an IH of 322.1, and 160 / 322.1 is 0.497. */
    @Test
    void suggestsTheShadingThatASchoolNeeds() throws InputException {
        Site site = new Site("school")
                .set("envelope-path", "whole-envelope")
                .room("Room", "classroom", 100)
                .window("Window", 10, 180);
        assertEquals(
                List.of("0.49"),
                site.plan.suggestions().stream()
                        .flatMap(way -> way.entries().stream())
                        .map(Entry::value)
                        .toList());
    }

    @Test
    void outsideTheScopeNothingIsAskedButFiguresAreShown() throws InputException {
        Outcome outcome = new Site("office")
                .set("scope-exemption", "none")
                .set("above-ground-floor-area", 900)
                .room("Room", "office", 900)
                .wall("Wall", 10, null)
                .roof("Roof", 10, 2.0)
                .check();
        outcome.assessment().getFindings().forEach(finding -> assertFinding(Verdict.NOT_APPLICABLE, null, finding));
        assertNumbers(2.0, 0.8, outcome.only("base.roof-u"));
        assertTrue(outcome.system(BuildingSystem.ENVELOPE).getNote().contains("this has 900 m²"));
    }

    @ParameterizedTest(name = "{0} m, {1} chosen")
    @CsvSource({
        "799, , PASS, whole-envelope",
        "800, , PASS, mountain",
        "800, itemised, FAIL, itemised",
        "799, mountain, FAIL, mountain"
    })
    void theAltitudeOpensThePaths(double altitude, String chosen, Verdict verdict, String path) throws InputException {
        Outcome outcome = good("office", "office", 1200)
                .enter("Wall", "u-value", 2.2)
                .set("altitude", altitude)
                .set("envelope-path", chosen)
                .check();
        assertFinding(verdict, null, outcome.only("gen.path"));
        assertEquals(verdict, outcome.assessment().getVerdict());
        assertEquals(path, outcome.system(BuildingSystem.ENVELOPE).getPath());
    }

    @ParameterizedTest(name = "no {0}")
    @ValueSource(strings = {"altitude", "location", "building-use"})
    void aMissingSettingIsAskedFor(String lacking) throws InputException {
        Plan plan = new Plan(Site.CODE);
        Map.of("altitude", "0", "location", "taipei", "building-use", "office")
                .forEach((key, value) -> plan.set(key, key.equals(lacking) ? null : value));
        plan.room("Room", "office", 20_000);
        plan.surface(SurfaceKind.WALL, "Wall", 100);
        Outcome outcome = plan.set("u-value", "2.2").check();
        assertFinding(Verdict.UNDETERMINED, lacking, outcome.only("envload.limit"));
        assertEquals(Verdict.UNDETERMINED, outcome.assessment().getVerdict());
    }

    @Test
    void refusesAPlaceThatIsNotInTaiwan() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> new Site("office").set("location", "osaka").check());
        assertTrue(refusal.getMessage().contains("'osaka' is not one of taipei"), refusal::getMessage);
    }

    @ParameterizedTest(name = "shops of {0} m²")
    @CsvSource({"1001, FAIL, FAIL", "1000, NOT_APPLICABLE, NOT_APPLICABLE"})
    void shopsUnderFlatsHaveTheirOwnIndexOnceLargeEnough(double area, Verdict mixed, Verdict envload)
            throws InputException {
        Site site = good("residential", "living", 3000)
                .room("Shops", "retail", area)
                .window("Front", 400, 180)
                .glass("Front", 6.0, 0.9);
        Outcome outcome = site.enter("Front", "shading-factor", 1)
                .enter("Shops", "room-use-group", "B-2")
                .check();
        assertFinding(mixed, null, outcome.only("gen.mixed-use"));
        assertFinding(envload, null, outcome.only("envload.limit"));
        assertNumbers(area > 1000 ? 2.0 / 200 : 402.0 / 600, 0.13, outcome.only("req.limit"));
    }

    @Test
    void asksAboutRoomsThatLookLikeAnotherCategory() throws InputException {
        Site shops = good("residential", "living", 3000).room("Shops", "retail", 1001);
        assertFinding(Verdict.UNDETERMINED, "room-use-group", shops.only("gen.mixed-use"));
        Site dormitory = good("school", "classroom", 500).room("Dormitory", "bedroom", 50);
        assertFinding(Verdict.UNDETERMINED, "room-use-group", dormitory.only("gen.mixed-use"));
    }

    @Test
    void aWarehouseNeedsOnlyTheThresholds() throws InputException {
        Outcome outcome =
                good("warehouse", "warehouse", 2000).enter("Wall", "u-value", 6).check();
        assertFinding(Verdict.FAIL, null, outcome.only("item.wall-u"));
        assertEquals(Verdict.PASS, outcome.assessment().getVerdict());
    }

    @Test
    void plansAreAttestedOnlyForEnvload() throws InputException {
        Site site = new Site("office").room("Room", "office", 100).wall("Wall", 10, 1.0);
        assertFinding(Verdict.UNDETERMINED, "attested", site.only("envload.plans"));
        assertFinding(Verdict.UNDETERMINED, "attested", site.only("gen.documents"));
        assertFinding(
                Verdict.NOT_APPLICABLE, null, site.set("building-use", "school").only("envload.plans"));
    }
}
