package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.samples.TaipeiBlock;

/** The sample block, against its README and figures worked out from its dimensions. */
class TaiwanSampleTest {
    private static final Path FOLDER = Run.ROOT.resolve("samples/taiwan");
    private static final List<Object> CHECK = List.of(
            "check",
            FOLDER.resolve("block.ifc"),
            "--code",
            "tw-2019",
            "--inputs",
            FOLDER.resolve("inputs.csv"),
            "--no-cache");

    @TempDir
    Path folder;

    private static Stream<JsonNode> findings(JsonNode result) {
        return StreamSupport.stream(result.get("findings").spliterator(), false);
    }

    /** To 1 %, since the wall beside a slab may go to the storey above it or below. */
    private static void assertActual(double expected, String rule, JsonNode result) {
        JsonNode finding = findings(result)
                .filter(each -> each.get("rule").asText().equals("tw2019." + rule))
                .findFirst()
                .orElseThrow();
        assertEquals(expected, finding.at("/actual/value").asDouble(), expected * 0.01, rule);
    }

    @Test
    void theCommittedFileIsWhatTheProgramWrites() throws IOException {
        assertIterableEquals(
                TaipeiBlock.build().text().lines().toList(), Files.readAllLines(FOLDER.resolve("block.ifc")));
    }

    @Test
    void showsThePlantedFaultsAndNoOthers() throws IOException {
        Path json = folder.resolve("result.json");
        Run run = Run.lintel(CHECK, "--out", json);
        assertEquals(1, run.status(), run::err);
        JsonNode result = new ObjectMapper().readTree(json.toFile());
        assertEquals("whole-envelope", result.at("/systems/envelope/path").asText());
        assertEquals(
                Map.of(
                        "tw2019.base.skylight-hws",
                        1L,
                        "tw2019.base.glass-reflectance",
                        8L,
                        "tw2019.item.wall-u",
                        1L,
                        "tw2019.item.openable",
                        1L),
                findings(result)
                        .filter(finding -> List.of("fail", "undetermined")
                                .contains(finding.get("verdict").asText()))
                        .collect(Collectors.groupingBy(
                                finding -> finding.get("rule").asText(), Collectors.counting())));

        // The roof is 36 x 16 m less the stair's 4 x 8 m, and has a skylight of 4 m².
        assertActual((540 * 0.7 + 4 * 5) / 544, "base.roof-u", result);
        assertActual((28.8 * 0.6 + 28.8 * 0.71 + 4 * 2.31) / (104 * 3.5 + 576), "req.limit", result);
        // On each floor 32 x 16 m is conditioned, and 26 x 6 m of that is interior.
        assertActual(2 * 356, "envload.perimeter", result);
        double conducted = 222.4 * 2.3 + 57.6 * 5;
        double opaque = 0.03 * 2.3;
        double sun = (28.8 * 0.3 + 83.2 * opaque) * 322.1 + (28.8 * 0.5 + 83.2 * opaque) * 229.4 + 56 * opaque * 288.8;
        double office = 66 + (0.727 * conducted * 13 + 0.761 * sun) / 356;
        // The shops have a glass door of 4.8 m² to the east.
        double retail =
                159 + (0.257 * (conducted + 4.8 * 2.7) * 13 + 0.908 * (sun + 4.8 * (0.5 - opaque) * 288.8)) / 356;
        assertActual((office + retail) / 2, "envload.limit", result);
    }

    @Test
    void saysWhyASmallOfficeIsNotChecked() {
        Run run = Run.lintel("check", Run.SAMPLE, "--code", "tw-2019", "--set", "building-use=office", "--no-cache");
        assertEquals(3, run.status(), run::out);
        assertTrue(run.out().contains("no rule applies") && run.out().contains("Art. 298(3)"), run::out);
    }

    @Test
    void compliesOnceTheGlassIsChanged() {
        Run run = Run.lintel(CHECK, "--inputs", FOLDER.resolve("revised.csv"));
        assertEquals(0, run.status(), run::out);
    }
}
