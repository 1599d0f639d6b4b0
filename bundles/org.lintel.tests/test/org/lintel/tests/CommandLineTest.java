package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;

/** From an IFC file to the exit status, the summary and the JSON result. */
class CommandLineTest {
    /** Good enough for every rule, in the units that the questionnaire offers. */
    private static final Map<String, String> ANSWERS = Map.ofEntries(
            Map.entry("climate-zone", "12"),
            Map.entry("building-use", "office"),
            Map.entry("u-value", "0.03"),
            Map.entry("shgc", "0.25"),
            Map.entry("watts", "40"),
            Map.entry("attested", "yes"),
            Map.entry("outdoor-air", "2000"),
            Map.entry("occupants", "4"));

    @TempDir
    Path folder;

    /** One room of 12 x 8 x 3 m outside, with four 1.5 x 1 m windows to the south, and no thermal value. */
    private Path box(String windowType) throws IOException {
        IfcBuilder ifc = new IfcBuilder("Box");
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3)).type("Flat roof");
        List<Product> walls = ground.walls(0, 0, 12, 8, 0.3, 2.8);
        walls.forEach(wall -> wall.type("Brick"));
        for (int i = 0; i < 4; i++) {
            walls.get(0).window("W" + i, 1 + 2.5 * i, 1, 1.5, 1).type(windowType);
            ground.luminaire("L" + i, 2 + 2.5 * i, 4, 2.5).type("Troffer");
        }
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8));
        return ifc.write(folder.resolve("box.ifc"));
    }

    @Test
    void findsThePlantedFaultsOfTheSample() throws IOException {
        Run run = Run.lintel("check", Run.SAMPLE, Run.CALIFORNIA, "--out", json());
        assertEquals(1, run.status(), run.err());
        assertEquals("", run.err());
        assertTrue(run.out().contains("Verdict: FAIL"), run.out());
        JsonNode result = read(json());
        Set<String> failing = result.get("findings")
                .valueStream()
                .filter(finding -> finding.get("verdict").asText().equals("fail"))
                .map(finding -> finding.get("rule").asText().replace("ca1998.", ""))
                .collect(Collectors.toSet());
        Set<String> planted = Set.of(
                "env.wall",
                "env.window-u",
                "env.window-rshg",
                "env.skylight-shgc",
                "env.overall-heat-loss",
                "env.overall-heat-gain",
                "ltg.complete-building",
                "ltg.area-category",
                "ltg.tailored-general",
                "ltg.power",
                "vent.required-rate",
                "vent.natural-area",
                "vent.natural-distance",
                "vent.provided");
        assertEquals(planted, failing);
        assertEquals("component", result.at("/systems/envelope/path").asText());
    }

    @Test
    void writesTheSameBytesInAnyLocaleAndFolder() throws IOException {
        Run first = Run.lintel("check", Run.SAMPLE, Run.CALIFORNIA, "--out", json());
        byte[] expected = Files.readAllBytes(json());
        Path copy = Files.copy(Run.SAMPLE, folder.resolve("office.ifc"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(first, Run.lintel("check", copy, Run.CALIFORNIA, "--no-cache", "--out", json()));
        } finally {
            Locale.setDefault(usual);
        }
        assertArrayEquals(expected, Files.readAllBytes(json()));
    }

    @Test
    void reportsATakeoffWithWhatIsUnknownAsNull() throws IOException {
        Run run = Run.lintel("takeoff", box("Fixed"), "--set", "true-north=90", "--out", json());
        assertEquals(0, run.status(), run.err());
        assertTrue(
                run.out().lines().anyMatch(line -> line.matches(" +window +outdoors +- +6.0 +- +- +- +6.0 +0 %")),
                run.out());
        JsonNode takeoff = read(json()).get("takeoff");
        assertEquals("input: --set true-north", takeoff.at("/trueNorth/source").asText());
        assertEquals(11.4 * 7.4, takeoff.at("/spaces/0/area").asDouble(), 1e-6);
        assertEquals(4, takeoff.at("/spaces/0/windows").size());
        assertTrue(takeoff.at("/spaces/0/lightingWatts").isNull());
        assertTrue(takeoff.get("surfaces")
                .valueStream()
                .allMatch(surface -> surface.get("uValue").isNull()));
    }

    @Test
    void tellsEqualFailuresOnceInTheUnitsOfTheCodeAndGivesSiInJson() throws IOException {
        Path inputs = Files.writeString(
                folder.resolve("inputs.csv"), "target,input,value,unit\nkind:window,u-value,1.1,Btu/h.ft2.F\n");
        Run run = Run.lintel("check", box("Single\u001b[2J"), Run.CALIFORNIA, "--inputs", inputs, "--out", json());
        assertEquals(3, run.status(), run.err());
        assertTrue(run.out().contains("It fails the component path, and may yet pass the overall path."), run.out());
        List<String> lines =
                run.out().lines().filter(line -> line.contains("would pass")).toList();
        assertEquals(1, lines.size(), run.out());
        assertTrue(lines.get(0).matches(" +4 windows: .*1\\.1.*0\\.72 Btu/h·ft²·°F.*"), run.out());
        assertFalse(run.out().contains("\u001b"));
        JsonNode result = read(json());
        JsonNode finding = result.get("findings")
                .valueStream()
                .filter(any -> any.get("rule").asText().equals("ca1998.env.window-u"))
                .findFirst()
                .orElseThrow();
        assertEquals(1.1 * 5.678263, finding.at("/actual/value").asDouble(), 1e-4);
        assertEquals(0.72 * 5.678263, finding.at("/limit/value").asDouble(), 1e-4);
        assertEquals("W/m²K", finding.at("/limit/unit").asText());
        assertEquals(1, result.get("markups").size());
        assertEquals(4, result.at("/markups/0/elements").size());
    }

    @Test
    void theMissingInputsFilledInSettleTheCheck() throws IOException {
        List<Object> building = List.of(box("Fixed"), "--code", "ca-t24-1998");
        Run open = Run.lintel("check", building);
        assertEquals(3, open.status(), open.err());
        assertTrue(open.out().contains("--set climate-zone="), open.out());

        Path inputs = folder.resolve("missing.csv");
        assertEquals(0, Run.lintel("inputs", building, "--out", inputs).status());
        List<String> rows = Files.readAllLines(inputs);
        assertEquals(
                1,
                rows.stream()
                        .filter(row -> row.startsWith("type:Fixed,u-value,,Btu/h.ft2.F,"))
                        .count());
        Files.write(inputs, rows.stream().map(CommandLineTest::filledIn).toList());

        Run settled = Run.lintel("check", building, "--inputs", inputs, "--out", json());
        assertEquals(0, settled.status(), settled.out() + settled.err());
        assertEquals(160, read(json()).at("/takeoff/spaces/0/lightingWatts").asDouble(), 1e-9);
    }

    @Test
    void aSettingWinsOverInputsFilesAndALaterFileOverAnEarlier() throws IOException {
        String header = "target,input,value\n";
        Path first = Files.writeString(folder.resolve("1.csv"), header + "building,true-north,1\nbuilding,grade,-1");
        Path second = Files.writeString(folder.resolve("2.csv"), header + "building,true-north,2\nbuilding,grade,-2");
        Run.lintel(
                "takeoff",
                box("Fixed"),
                "--set",
                "true-north=3",
                "--inputs",
                first,
                "--inputs",
                second,
                "--out",
                json());
        assertEquals(3, read(json()).at("/takeoff/trueNorth/value").asDouble());
        assertEquals(-2, read(json()).at("/takeoff/grade/value").asDouble());
    }

    @Test
    void listsTheCodesAndTheRulesOfOne() throws IOException {
        assertTrue(Run.lintel("codes").out().contains("ca-t24-1998"));
        assertEquals(0, Run.lintel("codes", "ca-t24-1998", "--out", json()).status());
        JsonNode code = read(json());
        assertTrue(code.get("rules").findValuesAsText("id").contains("ca1998.env.window-u"));
        assertTrue(code.get("rules").findValuesAsText("kind").contains("derived"));
        assertTrue(code.get("settings").findValuesAsText("key").contains("climate-zone"));
        assertTrue(code.get("inputs").findValuesAsText("key").contains("u-value"));
    }

    private static String filledIn(String row) {
        String[] cells = row.split(",", 4);
        return String.join(",", cells[0], cells[1], ANSWERS.getOrDefault(cells[1], cells[2]), cells[3]);
    }

    private Path json() {
        return folder.resolve("result.json");
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
