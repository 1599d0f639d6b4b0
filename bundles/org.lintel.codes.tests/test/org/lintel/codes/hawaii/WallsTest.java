package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.RawProperty;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.advice.Change;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;

class WallsTest {
    private final Plan plan = Hawaii.plan("office");

    WallsTest() {
        plan.room("Room", "office", 1000);
    }

    private void wall(String name, double area, double azimuth, String entries) throws InputException {
        plan.surface(SurfaceKind.WALL, name, area, azimuth);
        Hawaii.enter(plan, "name:" + name, entries);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                    azimuth, entries,                                      verdict,        missing
            wood at the limit,         180, construction=wood-frame; u-value=0.10 U,          PASS,
            wood just over,            180, construction=wood-frame; u-value=0.101 U,         FAIL,
            metal at the limit,        180, construction=metal-frame; u-value=0.15 U,         PASS,
            metal just over,           180, construction=metal-frame; u-value=0.151 U,        FAIL,
            passes with any framing,   180, u-value=0.10 U,                                   PASS,
            framing decides,           180, u-value=0.12 U,                                   UNDETERMINED,   construction
            fails with any framing,    180, u-value=0.16 U,                                   FAIL,
            R-11 is enough,            180, u-value=0.3 U; insulation-r=11 R,                 PASS,
            R-11 with no U,            180, insulation-r=11 R,                                PASS,
            just under R-11,           180, u-value=0.3 U; insulation-r=10.9 R,               FAIL,
            HC of 7.5 is not above it, 180, u-value=0.5 U; heat-capacity=7.5 HC,              FAIL,
            massive,                   180, heat-capacity=7.6 HC,                             NOT_APPLICABLE,
            masonry of unknown mass,   180, u-value=0.5 U; construction=mass,                 UNDETERMINED,   heat-capacity
            south overhang of 0.3,     180, u-value=0.5 U; overhang-pf=0.3,                   NOT_APPLICABLE,
            south overhang of 0.29,    180, u-value=0.5 U; overhang-pf=0.29,                  FAIL,
            north overhang of 0.2,     0,   u-value=0.5 U; overhang-pf=0.2,                   NOT_APPLICABLE,
            north overhang of 0.19,    0,   u-value=0.5 U; overhang-pf=0.19,                  FAIL,
            north-east is north,       45,  u-value=0.5 U; overhang-pf=0.2,                   NOT_APPLICABLE,
            north-west is north,       315, u-value=0.5 U; overhang-pf=0.2,                   NOT_APPLICABLE,
            beyond north-west,         314, u-value=0.5 U; overhang-pf=0.2,                   FAIL,
            shaded by a cliff,         180, fully-shaded=yes,                                 NOT_APPLICABLE,
            nothing known,             180, ,                                                 UNDETERMINED,   construction u-value
            """)
    void limitsTheUValue(String name, double azimuth, String entries, Verdict verdict, String missing)
            throws InputException {
        wall("Wall", 500, azimuth, entries);
        assertFinding(verdict, missing, plan.check().only("env.wall-u"));
    }

    @Test
    void example3JAveragesTheParallelPaths() throws InputException {
        wall(
                "Wall",
                500,
                180,
                "construction=wood-frame; cavity-path-r=14.54 R; framing-path-r=5.01 R; framing-path-share=0.11");
        Outcome outcome = plan.check();
        Hawaii.assertNear(
                0.0832, 5e-5, UValue.INCH_POUND, outcome.only("env.u-value").getActual());
        assertFinding(PASS, null, outcome.only("env.wall-u"));
    }

    @ParameterizedTest
    @CsvSource({"metal-frame, 0.05, UNDETERMINED, u-value", "metal-frame, 0.3, FAIL,", "other, 0.05, PASS,"})
    void aSumOfLayersCannotPassAFramedWall(String framing, double u, Verdict verdict, String missing)
            throws InputException {
        wall("Wall", 500, 180, "construction=" + framing);
        Fact.state(
                plan.building.getBoundaries().get(0).getElement(),
                Inputs.U_VALUE,
                Value.of(UValue.INCH_POUND.of(u), Source.geometry()).assuming(MaterialLayer.SUMMED));
        assertFinding(verdict, missing, plan.check().only("env.wall-u"));
    }

    @Test
    void masonryInTheModelIsAskedForItsMassBeforeItFails() throws InputException {
        wall("Wall", 500, 180, "u-value=0.5 U");
        plan.building
                .getBoundaries()
                .get(0)
                .getElement()
                .getMaterialLayers()
                .add(new MaterialLayer(
                        "Block",
                        Thickness.INCHES.of(8),
                        MaterialLayer.Kind.MASONRY,
                        false,
                        Optional.empty(),
                        Optional.empty()));
        assertFinding(UNDETERMINED, "construction heat-capacity", plan.check().only("env.wall-u"));
    }

    @Test
    void eachKindOfFramingIsAveragedAlone() throws InputException {
        wall("Good", 300, 180, "construction=wood-frame; u-value=0.08 U");
        wall("Poor", 100, 180, "construction=wood-frame; u-value=0.17 U");
        wall("Steel", 900, 180, "construction=metal-frame; u-value=0.05 U");
        Outcome outcome = plan.check();
        Finding wood = outcome.on("env.wall-u", "building/other");
        assertFinding(FAIL, null, wood);
        assertAmount(0.1025, UValue.INCH_POUND, wood.getActual());
        assertEquals(List.of("Poor"), guids(wood.getHighlights()));
        assertFinding(PASS, null, outcome.on("env.wall-u", "building/metal-framed"));
    }

    @Test
    void aGoodMeanCannotPassWallsThatMayBeOfDifferentKinds() throws InputException {
        wall("Good", 500, 180, "u-value=0.05 U");
        wall("Poor", 500, 180, "u-value=0.14 U");
        assertFinding(UNDETERMINED, "construction", plan.check().only("env.wall-u"));
    }

    @ParameterizedTest
    @CsvSource({"49, PASS", "50, FAIL"})
    void doorsCountFromFivePerCentOfTheOpaqueWall(double door, Verdict verdict) throws InputException {
        wall("Wall", 1000 - door, 180, "construction=wood-frame; u-value=0.09 U");
        plan.surface(SurfaceKind.DOOR, "Door", door);
        assertFinding(
                verdict,
                null,
                plan.enter("Door", "u-value", 1.15, Plan.U).check().only("env.wall-u"));
    }

    /** With its doors the insulated wall has a U of 0.16, so it complies by R-11 alone and cannot carry the other. */
    @Test
    void anInsulatedWallDoesNotHelpTheMeanWithoutItsDoors() throws InputException {
        wall("Insulated", 900, 180, "construction=wood-frame; u-value=0.05 U; insulation-r=19 R");
        wall("Bare", 200, 0, "construction=wood-frame; u-value=0.263 U");
        plan.surface(SurfaceKind.DOOR, "Loading door", 100, 180);
        Outcome outcome = plan.enter("Loading door", "u-value", 1.15, Plan.U).check();
        assertFinding(FAIL, null, outcome.on("env.wall-u", "building/other"));
        assertFinding(PASS, null, outcome.on("env.wall-u", "building/insulated"));
    }

    @Test
    void aWallThatCompliesIsLeftOutOfTheSuggestions() throws InputException {
        wall("Good", 500, 180, "construction=wood-frame; u-value=0.09 U");
        wall("Poor", 500, 0, "construction=wood-frame; u-value=0.263 U");
        plan.surface(SurfaceKind.ROOF, "Roof", 900);
        plan.surface(SurfaceKind.SKYLIGHT, "Skylight", 100);
        Hawaii.enter(plan, "name:Roof", "u-value=0.05 U; absorptance=0.5").enter("Skylight", "sc", "0.3");
        List<String> changes = plan.set("systems", "envelope").suggestions().get(0).changes().stream()
                .map(Change::text)
                .toList();
        assertEquals(2, changes.size(), changes::toString);
        assertTrue(changes.stream().anyMatch(change -> change.contains("from 0.263 to 0.11")), changes::toString);
    }

    @Test
    void wallsOfARoomWithoutCoolingAskForNothing() throws InputException {
        wall("Wall", 500, 180, null);
        Outcome outcome = plan.enter("Room", "conditioning", "unconditioned").check();
        assertFinding(NOT_APPLICABLE, null, outcome.only("env.wall-u"));
        assertFinding(NOT_APPLICABLE, null, outcome.only("env.leak-sealing"));
    }

    @ParameterizedTest
    @CsvSource({"20, PASS", "21, FAIL"})
    void jalousiesMayBeTwoPerCentOfTheWall(double area, Verdict verdict) throws InputException {
        wall("Wall", 900 - area, 180, null);
        plan.surface(SurfaceKind.WINDOW, "Casement", 100);
        plan.surface(SurfaceKind.WINDOW, "Jalousie 1", area);
        Finding finding = plan.check().only("env.leak-jalousie");
        assertFinding(verdict, null, finding);
        assertEquals(List.of("Jalousie 1"), guids(finding.getElements()));
    }

    @ParameterizedTest
    @CsvSource({
        "office, , , UNDETERMINED, self-closing",
        "office, true, , PASS,",
        "office, false, , FAIL,",
        "office, false, self-closing=yes, PASS,",
        "office, false, entrance=no, NOT_APPLICABLE,",
        "residential, false, , NOT_APPLICABLE,"
    })
    void aCommercialEntranceClosesByItself(String use, String exported, String entries, Verdict verdict, String missing)
            throws InputException {
        Element door = plan.set("building-use", use)
                .surface(SurfaceKind.DOOR, "Door", 21)
                .getElement();
        if (exported != null) {
            door.getProperties().add(new RawProperty("Pset_DoorCommon", "SelfClosing", exported));
        }
        assertFinding(
                verdict,
                missing,
                Hawaii.enter(plan, "name:Door", entries).check().only("env.leak-entrance"));
    }
}
