package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.importer.Progress;
import org.lintel.model.Review;
import org.lintel.model.Verdict;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.review.Projects;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Waivers;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** A project through the command line, on one room whose window fails. */
class ProjectCommandTest {
    private static final String GONE = "0123456789abcdefghijkl";

    @TempDir
    Path folder;

    private Path model;
    private Path project;

    @BeforeEach
    void saveAProject() throws IOException {
        IfcBuilder ifc = new IfcBuilder("Box");
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3));
        ground.walls(0, 0, 12, 8, 0.3, 2.8).get(0).window("Window", 1, 1, 1.5, 1);
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8));
        model = ifc.write(Files.createDirectories(folder.resolve("job/models")).resolve("box.ifc"));
        project = folder.resolve("job/box.lintel");
        Path inputs = inputs(
                "building,u-value,0.1",
                "building,shgc,0.2",
                "kind:window,u-value,6",
                "rule:*,attested,yes",
                "name:West,facing,unconditioned");
        Run first = Run.lintel(
                "check",
                model,
                Run.CALIFORNIA,
                "--set",
                "systems=envelope",
                "--set",
                "envelope-path=component",
                "--inputs",
                inputs,
                "--out",
                project,
                "--out",
                folder.resolve("first.json"));
        assertEquals(1, first.status(), first.err() + first.out());
    }

    @Test
    void aMovedFolderGivesTheSameResultAndSavesTheSameBytes() throws IOException {
        String saved = Files.readString(project);
        Path moved =
                Files.move(folder.resolve("job"), folder.resolve("archive")).resolve("box.lintel");

        Run run = Run.lintel("check", moved, "--out", moved, "--out", folder.resolve("again.json"));

        assertEquals(1, run.status(), run.err());
        assertEquals(Files.readString(folder.resolve("first.json")), Files.readString(folder.resolve("again.json")));
        assertEquals(saved, Files.readString(moved));
        JsonNode ratio =
                findings(folder.resolve("again.json"), "ca1998.env.window-area").get(0);
        assertTrue(
                ratio.get("assumptions")
                        .toString()
                        .contains("facing of name:West is unconditioned (input: in.csv row 6)"),
                ratio.toString());
    }

    @Test
    void aWaivedFailureStillFailsAndAWorseOneIsNotWaived() throws Exception {
        Review review = Reviews.open(new Request(List.of(project), null, List.of(), List.of()), Progress.NONE);
        Reviews.check(review).assessment().getFindings().stream()
                .filter(finding -> finding.isGoverning() && finding.getVerdict() == Verdict.FAIL)
                .forEach(finding -> review.getWaivers().add(Waivers.of(finding, "Listed facade")));
        Projects.save(review, project);
        Path json = folder.resolve("waived.json");

        Run waived = Run.lintel("check", project, "--out", json);

        assertEquals(1, waived.status());
        assertTrue(waived.out().contains("FAIL, does not comply; the reviewer has waived every failure"), waived.out());
        JsonNode finding = findings(json, "ca1998.env.window-u").get(0);
        assertEquals("fail", finding.get("verdict").asText());
        assertEquals("Listed facade", finding.get("waiver").asText());
        assertEquals(
                "Waived",
                new ObjectMapper()
                        .readTree(json.toFile())
                        .at("/markups/0/status")
                        .asText());

        Run worse = Run.lintel("check", project, "--inputs", inputs("kind:window,u-value,6.5"), "--out", json);
        assertFalse(findings(json, "ca1998.env.window-u").get(0).get("waived").asBoolean());
        assertTrue(worse.out().contains("has lapsed"), worse.out());
        assertTrue(
                Run.lintel("takeoff", model, "--out", project).err().contains("waivers or markups that would be lost"));
    }

    @Test
    void whatTheModelOrTheCodeDoesNotKnowIsReportedAndKept() throws Exception {
        Files.writeString(
                project,
                Files.readString(project)
                        .replace("\"inputs\": [", """
                        "inputs": [{"target": "kind:wall", "input": "future", "value": "1"},
                        {"target": "%s", "input": "u-value", "value": "1"},""".formatted(GONE))
                        .replace("\"waivers\": []", """
                        "waivers": [{"finding": "old:rule", "reason": "Agreed", "verdict": "fail", "message": "No."}]""")
                        .replace("\"markups\": []", """
                        "markups": [{"guid": "6f1c2d9e-0b7a-4c55-9d3e-2a8b7c6d5e4f", "title": "Porch", "status": "Open",
                        "author": "Lintel", "created": "2025-01-31T09:30:00Z", "elements": ["%s"]}]""".formatted(GONE)));
        Project before = ProjectFile.read(project);
        Files.writeString(model, "\n", StandardOpenOption.APPEND);

        Run run = Run.lintel("check", project, "--out", project, "--out", folder.resolve("a.bcf"));

        for (String notice : List.of(
                "box.ifc has changed", "future = 1", GONE + "' matches nothing", "old:rule matches no finding")) {
            assertTrue(run.out().contains(notice), run.err() + run.out());
        }
        Project after = ProjectFile.read(project);
        assertEquals(before.entries(), after.entries());
        assertTrue(EcoreUtil.equals(before.waivers().get(0), after.waivers().get(0)));
        assertTrue(EcoreUtil.equals(before.markups().get(0), after.markups().get(0)));
    }

    @Test
    void aMissingModelASlipAndANewerFileAreRefusedAndNothingIsWritten() throws IOException {
        String saved = Files.readString(project);
        Files.move(model, folder.resolve("box.ifc"));
        assertRefused(saved, "box.ifc is missing", "check", project);
        assertRefused(saved.replace("\"6\"", "\"six\""), "'six' is not a number", "takeoff", project);
        String newer = saved.replace("\"version\": 2", "\"version\": 99");
        assertRefused(newer, "newer Lintel", "takeoff", folder.resolve("box.ifc"));
    }

    private void assertRefused(String content, String cause, String command, Path file) throws IOException {
        Files.writeString(project, content);
        Run run = Run.lintel(command, file, "--out", project);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("box.lintel") && run.err().contains(cause), run.err());
        assertEquals(content, Files.readString(project));
    }

    private Path inputs(String... rows) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), "target,input,value\n" + String.join("\n", rows));
    }

    private static List<JsonNode> findings(Path json, String rule) throws IOException {
        return new ObjectMapper()
                .readTree(json.toFile())
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("rule").asText().equals(rule))
                .toList();
    }
}
