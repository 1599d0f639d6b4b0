package org.lintel.tests.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.cli.WorkbenchArguments;
import org.lintel.importer.Progress;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.review.Reviews;
import org.lintel.samples.HawaiiCentre;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.IfcClass;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** The tables in samples/hawaii/README.md, and the overhangs that Hawaii measures over walls. */
class SampleHawaiiTest {
    private static final Path FOLDER = Path.of(System.getProperty("lintel.root"), "samples", "hawaii");
    private static final Path MODEL = FOLDER.resolve("centre.ifc");
    private static final double SQUARE_FOOT = 0.3048 * 0.3048;

    @TempDir
    Path scratch;

    @Test
    void theCommittedSampleIsWhatTheProgramWrites() throws IOException {
        assertIterableEquals(HawaiiCentre.build().text().lines().toList(), Files.readAllLines(MODEL));
    }

    @Test
    void exactlyThePlantedFaultsFailAndOnlyOutdoorAirIsMissing() throws InputException {
        List<Finding> governing =
                check(MODEL).stream().filter(Finding::isGoverning).toList();
        assertEquals(
                Map.of(
                        "hi1994.env.wall-u", "West",
                        "hi1994.env.skylight-ea", "Skylight",
                        "hi1994.ltg.control-points", "102",
                        "hi1994.vent.comfort-cross", "104",
                        "hi1994.vent.comfort-balance", "104"),
                governing.stream()
                        .filter(finding -> finding.getVerdict() == Verdict.FAIL)
                        .collect(Collectors.toMap(Finding::getRule, SampleHawaiiTest::culprits)));
        assertEquals(
                List.of("hi1994.vent.outdoor-air"),
                governing.stream()
                        .filter(finding -> finding.getVerdict() == Verdict.UNDETERMINED)
                        .map(Finding::getRule)
                        .distinct()
                        .toList());
    }

    @Test
    void theFiguresAreThoseOfItsDimensions() throws InputException {
        List<Finding> findings = check(MODEL);
        assertEquals(
                0.95 * 8 / 200,
                first(findings, "env.skylight-ea", "").getActual().base(),
                2e-4);
        assertEquals(
                1 / 3.0, first(findings, "env.wall-shade", "South").getActual().base(), 1e-3);
        assertEquals(
                1 / 2.1,
                first(findings, "env.window-pf", "Window 1").getActual().base(),
                2e-3);
        assertEquals(
                1.34 * 19.6 * 9.6 / SQUARE_FOOT,
                first(findings, "ltg.ilpa-prescriptive", "").getLimit().base(),
                1);
        assertEquals(
                0.8 * 1.5 * (2 * 1.8 + 2.4),
                first(findings, "vent.comfort-area", "103").getActual().base(),
                0.01);
    }

    /** A wall 3 m high and 6 m long, under a shade that starts at its head. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                 depth, fall, length, foot of the shade, projection factor
            just deep enough,       0.9,   0,    6,      3,                 0.3
            too shallow,            0.6,   0,    6,      3,                 0.2
            a sloping eave,         1,     0.5,  6,      3,                 0.4
            over half of the wall,  2,     0,    3,      3,                 0
            a canopy halfway up,    2,     0,    6,      1.5,               0
            """)
    void measuresTheOverhangOfAWall(String name, double depth, double fall, double length, double level, double factor)
            throws IOException, InputException {
        IfcBuilder ifc = new IfcBuilder("Hut").trueNorth(0).siteRotation(20);
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 6, 4, 0));
        ground.walls(0, 0, 6, 4, 0.2, 3);
        ground.roof("Roof", Solid.box(0, 0, 3, 6, 4, 3.2));
        ground.space("1", "Office", Solid.box(0.2, 0.2, 0, 5.8, 3.8, 3));
        ground.add(
                IfcClass.SHADING_DEVICE,
                "Eave",
                Solid.extrusion(
                        new Vector3d(length, 0, 0),
                        0,
                        0,
                        level,
                        0,
                        -depth,
                        level - fall,
                        0,
                        -depth,
                        level - fall + 0.1,
                        0,
                        0,
                        level + 0.1));
        Finding shade = first(check(ifc.write(scratch.resolve("hut.ifc"))), "env.wall-shade", "South");
        assertEquals(factor, shade.getActual().base(), 1e-3);
        assertEquals(factor >= 0.3 ? Verdict.PASS : Verdict.NOT_APPLICABLE, shade.getVerdict());
    }

    private static List<Finding> check(Path model) throws InputException {
        return Reviews.check(Reviews.open(
                        WorkbenchArguments.parse(
                                model.toString(), "--code=hi-mec-1994", "--inputs=" + FOLDER.resolve("inputs.csv")),
                        Progress.NONE))
                .assessment()
                .getFindings();
    }

    private static Finding first(List<Finding> findings, String rule, String element) {
        return findings.stream()
                .filter(finding -> finding.getRule().equals("hi1994." + rule))
                .filter(finding -> element.isEmpty() || element.equals(culprits(finding)))
                .findFirst()
                .orElseThrow();
    }

    private static String culprits(Finding finding) {
        List<Element> elements = finding.getHighlights().isEmpty() ? finding.getElements() : finding.getHighlights();
        return elements.stream().map(Element::getName).collect(Collectors.joining(", "));
    }
}
