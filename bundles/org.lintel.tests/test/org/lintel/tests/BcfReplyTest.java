package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.markups.Markups;
import org.lintel.markups.bcf.BcfReader;
import org.lintel.markups.bcf.Merge;
import org.lintel.model.Markup;
import org.lintel.model.markup.Comment;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** A failing window is sent to the architect, who answers. */
class BcfReplyTest {
    private static final String COMMENT = """
            </Topic><Comment Guid="0b843a5c-c3bf-41ef-be98-52a9f7bd9790"><Date>2999-02-01T10:00:00Z</Date>
            <Author>architect@example.com</Author><Comment>Glazing changed</Comment></Comment>""";

    private static final List<String> COMPONENT = List.of("--set", "envelope-path=component");

    private static Path folder;
    private static Path model;
    private static BcfFile sent;
    private static String topic;
    private static BcfFile reply;

    @BeforeAll
    static void send(@TempDir Path temporary) throws Exception {
        folder = temporary;
        IfcBuilder ifc = new IfcBuilder("Box");
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3));
        ground.walls(0, 0, 12, 8, 0.3, 2.8)
                .get(2)
                .window("Window", 5, 1, 2, 1)
                .type("Single")
                .uValue(6.2);
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8));
        model = ifc.write(folder.resolve("box.ifc"));
        sent = check(model, Run.CALIFORNIA, COMPONENT);
        topic = sent.topic("env.window-u") + "markup.bcf";
        reply = sent.edited(
                topic, xml -> xml.replace("\"Open\"", "\"Resolved\"").replace("</Topic>", COMMENT));
    }

    @Test
    void aReplyMergesAndImportingItAgainChangesNothing() throws Exception {
        Path file = reply.write(folder.resolve("reply.bcf"));
        Path project = folder.resolve("box.lintel");
        Path json = folder.resolve("box.json");
        check(model, Run.CALIFORNIA, COMPONENT, "--markups", file, "--out", project);
        check(model, Run.CALIFORNIA, COMPONENT, "--markups", file, "--out", project);
        String saved = Files.readString(project);

        BcfFile merged = check(project, "--markups", file, "--markups", file, "--out", project, "--out", json);

        assertEquals(sent.files().keySet(), merged.files().keySet());
        assertEquals("Resolved", merged.text(topic, "//@TopicStatus"));
        assertEquals(List.of("Glazing changed"), merged.texts(topic, "/Markup/Comment/Comment"));
        assertEquals(saved, Files.readString(project));
        assertTrue(Files.readString(json).contains("Glazing changed"));
    }

    @Test
    void aBareReplyGetsTheWordsAndViewpointOfItsFailure() throws Exception {
        String bare = "<Markup><Topic TopicStatus='Closed'>" + COMMENT + "</Markup>";
        Path file = BcfFile.of(topic, bare).write(folder.resolve("bare.bcf"));

        BcfFile merged = check(model, Run.CALIFORNIA, COMPONENT, "--markups", file);

        assertEquals(sent.files().keySet(), merged.files().keySet());
        assertEquals(sent.text(topic, "//Description"), merged.text(topic, "//Description"));
        assertEquals("Closed", merged.text(topic, "//@TopicStatus"));
    }

    /** 6.984 W/m²K is 1.23 Btu/h·ft²·°F, and the model's 6.2 is 1.09. */
    @ParameterizedTest
    @CsvSource({"Window U-value, 1.23", "Ask the supplier, 1.09"})
    void itsWordsFollowTheCheckUnlessSomebodyRewordedThem(String title, String uValue) throws Exception {
        Path file =
                reply.edited(topic, xml -> xml.replace("Window U-value", title)).write(folder.resolve("worded.bcf"));
        Path inputs = Files.writeString(folder.resolve("glass.csv"), "target,input,value\nkind:window,u-value,6.984\n");

        BcfFile merged = check(model, Run.CALIFORNIA, COMPONENT, "--markups", file, "--inputs", inputs);

        assertTrue(merged.text(topic, "//Title").startsWith(title));
        assertTrue(merged.text(topic, "//Description").contains(uValue), merged.content(topic));
        assertEquals("1 1", merged.text(topic, "concat(count(/Markup/Comment), ' ', count(//Viewpoints))"));
    }

    @ParameterizedTest(name = "edited in {0}")
    @CsvSource({"2998, Resolved, 0", "3000, Closed, 1"})
    void theLaterOfAReplyAndTheReviewersOwnEditWins(int year, String status, int notices) throws Exception {
        Markup own = topicOf(sent);
        own.setStatus("Closed");
        own.setModified(Instant.parse(year + "-01-01T00:00:00Z"));
        Markup before = EcoreUtil.copy(own);

        Merge merge = new Merge(List.of(own), List.of(topicOf(reply)));

        assertEquals(status, merge.markups().get(0).getStatus());
        assertEquals(notices, merge.notices().size());
        assertEquals(1, merge.markups().get(0).getComments().size());
        assertTrue(EcoreUtil.equals(before, own));
    }

    @Test
    void aCommentIsKnownAgainWhenItIsCorrectedOrGivenANewGuid() throws Exception {
        Markup corrected = topicOf(reply.edited(
                topic,
                xml -> xml.replace(
                        "changed</Comment>", "replaced</Comment><ModifiedDate>2999-03-01T00:00:00Z</ModifiedDate>")));
        Markup renamed = topicOf(reply.edited(topic, xml -> xml.replace("0b843a5c", "11111111")));
        renamed.setGuid(renamed.getGuid().toUpperCase(Locale.ROOT));

        Merge merge = new Merge(List.of(), List.of(topicOf(reply), renamed, corrected, topicOf(reply)));

        assertEquals(1, merge.markups().size());
        assertEquals(
                List.of("Glazing replaced"),
                merge.markups().get(0).getComments().stream().map(Comment::text).toList());
    }

    @Test
    void aReplyDoesNotUndoTheReviewersWording() throws Exception {
        Markup own = topicOf(sent);
        own.setTitle("Use double glazing");
        own.setAutomatic(false);

        Markup merged =
                new Merge(List.of(own), List.of(topicOf(reply))).markups().get(0);

        assertEquals("Use double glazing", merged.getTitle());
        assertFalse(merged.isAutomatic());
    }

    private static Markup topicOf(BcfFile file) throws Exception {
        return Markups.find(BcfReader.read(file.write(folder.resolve("topic.bcf"))), topic.replace("/markup.bcf", ""))
                .orElseThrow();
    }

    private static BcfFile check(Object... arguments) throws IOException {
        Path out = folder.resolve("out.bcf");
        Run run = Run.lintel(Stream.concat(Stream.of("check", "--out", out), Stream.of(arguments))
                .toArray());
        assertEquals(1, run.status(), run.err());
        return BcfFile.read(out);
    }
}
