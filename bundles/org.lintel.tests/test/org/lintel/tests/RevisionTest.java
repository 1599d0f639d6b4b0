package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.importer.Progress;
import org.lintel.model.Review;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.review.Projects;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Waivers;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** One room with two windows. A has U 6, entered by its GlobalId, and fails; B has U 2. The limit is 4.088 W/m²K. */
class RevisionTest {

    private static final String WINDOW_U = "ca1998.env.window-u";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Path first;
    private Path project;
    private JsonNode before;
    private String windowA;

    @BeforeEach
    void reviewTheFirstExport() throws IOException {
        first = export("first", "Box", Map.of("A", 1.0, "B", 5.0));
        windowA = guid(run(0, "takeoff", first), "A");
        project = folder.resolve("box.lintel");
        Path inputs = inputs(
                "building,u-value,0.1",
                "building,shgc,0.2",
                "kind:window,u-value,2",
                windowA + ",u-value,6",
                "rule:*,attested,yes");
        before = run(
                1,
                "check",
                first,
                Run.CALIFORNIA,
                "--set",
                "systems=envelope",
                "--set",
                "envelope-path=component",
                "--inputs",
                inputs,
                "--out",
                project);
    }

    @Test
    void theSameModelChangesNothing() throws IOException {
        JsonNode after = run(1, "check", first, "--since", project);
        assertEquals(Set.of("unchanged"), Set.copyOf(after.get("findings").findValuesAsText("change")));
        assertEquals(before.get("markups"), after.get("markups"));
        assertEquals(List.of(), before.get("findings").findValues("change"));
    }

    @Test
    void newIdsAreMatchedByTypeAndPositionWithTheOldModelGone() throws IOException, InputException {
        waiveTheFailure();
        Files.delete(first);
        JsonNode after = run(
                1,
                "check",
                export("next", "Other ids", Map.of("X", 1.02, "Y", 5.0)),
                "--since",
                project,
                "--out",
                project);
        assertNotEquals(windowA, guid(after, "X"));
        assertEquals(Set.of("unchanged"), Set.copyOf(after.get("findings").findValuesAsText("change")));
        assertEquals(
                "Listed building", window(after, guid(after, "X")).get("waiver").asText());
        assertEquals(topics(before), topics(after));
        assertEquals(guid(after, "X"), after.at("/markups/0/elements/0").asText());
        assertEquals(topics(before), topics(run(1, "check", project)));
    }

    @Test
    void aWindowSomewhereElseIsAnotherWindow() throws IOException {
        JsonNode after = run(0, "check", export("next", "Other ids", Map.of("A", 2.0, "B", 5.0)), "--since", project);
        assertEquals("new", window(after, guid(after, "A")).get("change").asText());
        assertEquals(2, window(after, guid(after, "A")).at("/actual/value").asDouble());
        assertEquals(windowA, after.at("/since/orphanedInputs/0/target").asText());
    }

    @Test
    void aFailureThatPassesIsResolvedAndItsTopicIsProposedForClosing() throws IOException {
        JsonNode after = run(0, "check", first, "--since", project, "--inputs", inputs(windowA + ",u-value,3"));
        JsonNode finding = window(after, windowA);
        assertEquals(window(before, windowA).get("id"), finding.get("id"));
        assertEquals(
                "resolved pass fail",
                finding.get("change").asText() + " " + finding.get("verdict").asText() + " "
                        + finding.at("/before/verdict").asText());
        assertEquals(topics(before), topics(after));
        assertEquals("Resolved", after.at("/markups/0/status").asText());
    }

    @Test
    void aFailureThatIsStillThereByAnotherAmountIsChanged() throws IOException {
        JsonNode after = run(1, "check", first, "--since", project, "--inputs", inputs(windowA + ",u-value,5"));
        assertEquals("changed", window(after, windowA).get("change").asText());
        assertEquals("Open", after.at("/markups/0/status").asText());
    }

    @Test
    void aDeletedWindowStaysInTheResultAndDoesNotCount() throws IOException {
        Path report = folder.resolve("report.html");
        JsonNode after = run(
                0,
                "check",
                export("next", "Box", Map.of("B", 5.0)),
                "--since",
                project,
                "--out",
                report,
                "--out",
                folder.resolve("out.bcf"));
        JsonNode finding = window(after, windowA);
        assertEquals(window(before, windowA).get("id"), finding.get("id"));
        assertEquals("resolved", finding.get("change").asText());
        assertFalse(finding.get("governing").asBoolean());
        assertEquals("window 'A'", after.at("/since/orphanedInputs/0/element").asText());
        assertTrue(Files.readString(report).contains("Was fail, now gone"));
    }

    @Test
    void aFailureThatComesBackOpensItsTopicAgainAndFindsItsInput() throws IOException {
        run(0, "check", export("second", "Box", Map.of("B", 5.0)), "--since", project, "--out", project);
        assertEquals(
                "Resolved", run(0, "check", project).at("/markups/0/status").asText());
        JsonNode after = run(1, "check", export("third", "Other ids", Map.of("A", 1.0, "B", 5.0)), "--since", project);
        assertEquals(topics(before), topics(after));
        assertEquals("Open", after.at("/markups/0/status").asText());
    }

    @Test
    void whatIsNoLongerCheckedIsNotResolved() throws IOException {
        JsonNode unchecked = run(3, "check", first, "--since", project, "--set", "systems=lighting");
        assertEquals(0, unchecked.at("/since/resolved").asInt());
        assertEquals(1, unchecked.at("/since/notes").size());
        assertEquals("Open", unchecked.at("/markups/0/status").asText());
    }

    @Test
    void anExportWithoutItsRoomsResolvesNothing() throws IOException {
        Path inputs = inputs("kind:space,ventilation,mechanical", "kind:space,outdoor-air,1");
        run(1, "check", project, "--set", "systems=ventilation", "--inputs", inputs, "--out", project);
        IfcBuilder ifc = new IfcBuilder("Box");
        ifc.storey("Ground", 0).walls(0, 0, 12, 8, 0.3, 2.8);
        JsonNode after = run(3, "check", ifc.write(folder.resolve("bare.ifc")), "--since", project);
        assertEquals(
                0, after.at("/since/resolved").asInt(), after.get("findings").toString());
        assertEquals(Set.of("Open"), Set.copyOf(after.get("markups").findValuesAsText("status")));
    }

    @Test
    void aVersionOneProjectIsCheckedAgainIfItsModelIsAsItWas() throws IOException {
        downgrade();
        JsonNode after = run(0, "check", export("next", "Other ids", Map.of("B", 5.0)), "--since", project);
        assertEquals("resolved", window(after, windowA).get("change").asText());
        assertEquals("unchanged", window(after, guid(after, "B")).get("change").asText());
    }

    @Test
    void aVersionOneProjectWithoutItsModelComparesItsWaiversAndSaysSo() throws IOException, InputException {
        waiveTheFailure();
        downgrade();
        JsonNode after = run(1, "check", export("first", "Box", Map.of("A", 1.0, "B", 6.0)), "--since", project);
        assertEquals("unchanged", window(after, windowA).get("change").asText());
        assertEquals("new", window(after, guid(after, "B")).get("change").asText());
        assertTrue(after.get("problems").toString().contains("holds no findings"));
    }

    @Test
    void whatIsNoProjectIsRefused() {
        Run run = Run.lintel("check", first, "--since", first);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("first.ifc"), run.err());
    }

    /** @param seed what the GlobalIds are derived from */
    private Path export(String name, String seed, Map<String, Double> windows) throws IOException {
        IfcBuilder ifc = new IfcBuilder(seed);
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3));
        var south = ground.walls(0, 0, 12, 8, 0.3, 2.8).get(0);
        new TreeMap<>(windows).forEach((window, along) -> south.window(window, along, 1, 1.5, 1));
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8));
        return ifc.write(folder.resolve(name + ".ifc"));
    }

    private void waiveTheFailure() throws InputException {
        Review review = Reviews.open(new Request(List.of(project), null, List.of(), List.of()), Progress.NONE);
        Reviews.check(review).assessment().getFindings().stream()
                .filter(finding -> finding.getVerdict() == Verdict.FAIL)
                .forEach(finding -> review.getWaivers().add(Waivers.of(finding, "Listed building")));
        Projects.save(review, project);
    }

    private void downgrade() throws IOException {
        ObjectNode root = (ObjectNode) JSON.readTree(project.toFile());
        JSON.writeValue(project.toFile(), root.put("version", 1).without(List.of("checked", "files")));
    }

    private Path inputs(String... rows) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "inputs", ".csv"), "target,input,value\n" + String.join("\n", rows));
    }

    private JsonNode run(int status, Object... arguments) throws IOException {
        Path out = folder.resolve("out.json");
        Run run = Run.lintel(
                Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray());
        assertEquals(status, run.status(), run.err() + run.out());
        return JSON.readTree(out.toFile());
    }

    private static String guid(JsonNode result, String name) {
        return result.at("/takeoff/surfaces")
                .valueStream()
                .filter(surface -> name.equals(surface.get("name").asText()))
                .findFirst()
                .orElseThrow()
                .get("guid")
                .asText();
    }

    private static JsonNode window(JsonNode result, String guid) {
        return result.get("findings")
                .valueStream()
                .filter(finding -> WINDOW_U.equals(finding.get("rule").asText())
                        && guid.equals(finding.at("/elements/0").asText()))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> topics(JsonNode result) {
        List<String> guids = result.get("markups")
                .valueStream()
                .map(markup -> markup.get("guid").asText())
                .toList();
        assertEquals(1, guids.size());
        return guids;
    }
}
