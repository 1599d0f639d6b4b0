package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lintel.markups.bcf.BcfReader;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.Merge;
import org.lintel.model.Markup;
import org.lintel.model.markup.Camera;

/** Other tools' files, read and written again. */
class BcfRoundTripTest {
    private static final String TOPIC = "6F1C2D9E-0B7A-4C55-9D3E-2A8B7C6D5E4F";
    private static final String MARKUP = TOPIC + "/markup.bcf";
    /** Every value but the names of files that Lintel names anew, and what 2.1 and 3.0 say in different ways. */
    private static final String VALUES = "//*[not(*)][not(self::Snapshot or self::Viewpoint or self::DocumentGuid"
            + " or self::ReferencedDocument[not(../@isExternal)])] | //@*[not(contains(name(), ':'))]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyFileOfTheCorpusComesBackValidAndWhole(BcfVersion version) throws Exception {
        assumeTrue(Files.isDirectory(BcfFile.CORPUS), "the corpus is not beside this checkout");
        List<Path> corpus;
        try (Stream<Path> all = Files.walk(BcfFile.CORPUS)) {
            corpus = all.filter(file -> file.toString().matches(".*\\.bcf(zip)?"))
                    .toList();
        }
        assertFalse(corpus.isEmpty());
        for (Path file : corpus) {
            BcfFile original = BcfFile.read(file);
            BcfVersion own = file.toString().contains("3.0") ? BcfVersion.V3_0 : BcfVersion.V2_1;
            BcfFile there = again(file, version, "there.bcf");
            BcfFile back = again(folder.resolve("there.bcf"), own, "back.bcf");

            there.validate(version);
            back.validate(own);
            assertEquals(
                    original.named("markup.bcf").size(),
                    there.named("markup.bcf").size(),
                    file::toString);
            assertEquals(original.named(".bcfv").size(), there.named(".bcfv").size(), file::toString);
            List<String> lost = values(original);
            values(back).forEach(lost::remove);
            // What the schema has no place for is in a comment.
            lost.removeIf(value -> back.named("markup.bcf").stream()
                    .anyMatch(name -> back.content(name).matches("(?is).*<!--[^\n]*\\Q" + value + "\\E.*")));
            assertEquals(List.of(), lost, file::toString);
            for (String name : original.files().keySet()) {
                if (!name.matches(".*\\.(bcf|bcfv|version|bcfp|xml)|extensions.xsd")) {
                    byte[] content = original.files().get(name);
                    assertTrue(back.files().values().stream().anyMatch(other -> Arrays.equals(content, other)), name);
                }
            }
            Merge twice = new Merge(BcfReader.read(file), BcfReader.read(file));
            assertEquals(0, twice.added() + twice.updated(), file::toString);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatNoSchemaAllowsIsKeptAndTheFileIsStillValid(BcfVersion version) throws Exception {
        Path file = BcfFile.of(MARKUP, """
                        <Markup><Topic Guid="{%s}" Cost="12"><Stage>Tender</Stage><Title>Fire -- door</Title>
                        <v:Trade xmlns:v="urn:vendor" code="a--b">Joiner</v:Trade><Index>first</Index>
                        <DueDate>2025-03-01T00:00:00+0200</DueDate><CreationDate>2025-01-31 09:30</CreationDate></Topic>
                        <Comment><Comment>Why?</Comment></Comment></Markup>""".formatted(TOPIC), TOPIC + "/Viewpoint.BCFV", """
                        <VisualizationInfo><Components><Selection><Component IfcGuid="short"/></Selection></Components>
                        <PerspectiveCamera><CameraViewPoint><X>1</X><Y>2</Y><Z>3</Z></CameraViewPoint>
                        <CameraDirection><X>0</X><Y>1</Y><Z>0</Z></CameraDirection>
                        <CameraUpVector><X>0</X><Y>0</Y><Z>1</Z></CameraUpVector><FieldOfView>75</FieldOfView>
                        </PerspectiveCamera></VisualizationInfo>""")
                .write(folder.resolve("odd.bcf"));

        BcfFile there = again(file, version, "there.bcf");
        Markup markup = BcfReader.read(folder.resolve("there.bcf")).get(0);

        assertEquals("Fire -- door", markup.getTitle());
        assertEquals(LocalDate.of(2025, 3, 1), markup.getDue());
        assertEquals(Instant.parse("2025-01-31T09:30:00Z"), markup.getCreated());
        assertEquals("Why?", markup.getComments().get(0).text());
        for (String kept :
                List.of("Cost=\"12\"", "code=\"a--b\">Joiner</v:Trade>", "<Index>first<", "<Stage>Tender<")) {
            assertTrue(markup.getForeign().contains(kept), markup.getForeign());
        }
        assertEquals(List.of("short"), markup.getGlobalIds());
        assertTrue(markup.getViewpoints().get(0).foreign().contains("<FieldOfView>75<"));
        assertEquals(1, there.named("/snapshot.png").size());
        there.validate(version);
    }

    @Test
    void aViewpointWithNoCameraGetsOneIn3() throws Exception {
        Path file = BcfFile.of(
                        MARKUP,
                        "<Markup><Topic Guid='" + TOPIC + "'/></Markup>",
                        TOPIC + "/viewpoint.bcfv",
                        "<VisualizationInfo/>",
                        TOPIC + "/snapshot.png",
                        "no picture")
                .write(folder.resolve("bare.bcf"));

        BcfFile there = again(file, BcfVersion.V3_0, "there.bcf");

        assertEquals("1", there.text(there.named(".bcfv").get(0), "count(//PerspectiveCamera/AspectRatio)"));
        assertEquals(800, there.image(there.named(".png").get(0)).getWidth());
        List<Markup> drawnOn = BcfReader.read(file);
        Camera camera = new Camera(new Vector3d(1, 2, 3), new Vector3d(0, 1, 0));
        drawnOn.get(0).getViewpoints().replaceAll(view -> view.from(camera, view.visibility()));
        BcfFile kept = BcfFile.exported(drawnOn, BcfVersion.V3_0, folder.resolve("kept.bcf"));
        assertEquals("3.000000", kept.text(kept.named(".bcfv").get(0), "//CameraViewPoint/Z"));
        there.validate(BcfVersion.V3_0);
    }

    @Test
    void twoImportsKeepTheirOwnFilesOfOneName() throws Exception {
        List<Markup> markups = new ArrayList<>();
        for (String topic : List.of("first", "second")) {
            String xml = "<Markup><Header><File><Reference>../a.ifc</Reference></File></Header><Topic/></Markup>";
            markups.addAll(BcfReader.read(
                    BcfFile.of(topic + "/markup.bcf", xml, "a.ifc", topic).write(folder.resolve("in.bcf"))));
        }

        BcfFile both = BcfFile.exported(markups, BcfVersion.V2_1, folder.resolve("both.bcf"));

        String second = markups.get(1).getGuid() + "/";
        assertEquals("first", both.content("a.ifc"));
        assertEquals("second", both.content(second + both.text(second + "markup.bcf", "//Reference")));
    }

    private BcfFile again(Path file, BcfVersion version, String name) throws Exception {
        return BcfFile.exported(BcfReader.read(file), version, folder.resolve(name));
    }

    private static List<String> values(BcfFile file) throws Exception {
        List<String> values = new ArrayList<>();
        for (String name : Stream.concat(file.named("markup.bcf").stream(), file.named(".bcfv").stream())
                .toList()) {
            for (String text : file.texts(name, VALUES)) {
                boolean time = text.matches("\\d{4}-.*T.*(Z|[+-]\\d\\d:\\d\\d)");
                values.add(time ? OffsetDateTime.parse(text).toInstant().toString() : text.toLowerCase(Locale.ROOT));
            }
        }
        values.removeIf(String::isEmpty);
        return values;
    }
}
