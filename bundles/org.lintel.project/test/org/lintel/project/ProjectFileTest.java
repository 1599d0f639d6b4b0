package org.lintel.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.model.Markup;
import org.lintel.model.Verdict;
import org.lintel.model.Waiver;
import org.lintel.model.markup.Blob;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Reading;
import org.lintel.model.values.Target;

class ProjectFileTest {
    @TempDir
    Path folder;

    /** The fixtures are never to be changed: files like them are out there. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void opensEveryVersionAndSavesItWhole(int version) throws Exception {
        Path file = file(fixture(version));
        Project project = ProjectFile.read(Files.write(file, ProjectFile.render(ProjectFile.read(file), file)));

        assertEquals(List.of(folder.toRealPath().resolve("models/Office 1.ifc")), project.paths());
        assertEquals("ca-t24-1998", project.code());
        assertEquals(
                List.of(
                        Entry.setting("climate-zone", "12", "--set climate-zone"),
                        new Entry(
                                new Target(Target.Level.TYPE, "Fixed: 36\" x 48\""),
                                "u-value",
                                "0.57",
                                "Btu/h·ft²·°F",
                                "標籤\nsecond line",
                                "windows.csv row 2"),
                        new Entry(new Target(Target.Level.GUID, "short-id"), "facing", "ground", "", "", "workbench")),
                project.entries());
        Waiver waiver = project.waivers().get(0);
        assertEquals("Listed facade", waiver.getReason());
        assertEquals(Verdict.FAIL, waiver.getVerdict());
        assertEquals(new Reading(4.6, "W/m²K"), waiver.getActual());
        Markup markup = project.markups().get(0);
        assertEquals(List.of("0123456789abcdefghijkl"), markup.getGlobalIds());
        assertEquals("Asked the architect.", markup.getComments().get(0).text());
    }

    @Test
    void opensTheViewpointsAndDrawingsOfVersion2() throws Exception {
        Markup markup = ProjectFile.read(file(fixture(2))).markups().get(0);

        assertEquals(LocalDate.of(2025, 3, 1), markup.getDue());
        assertEquals("reviewer", markup.getComments().get(0).author());
        Viewpoint plan = markup.getViewpoints().get(1);
        assertTrue(plan.isPlan());
        assertEquals(
                new Drawing(Drawing.Tool.TEXT, List.of(new Vector2d(0.1, 0.8)), "外牆", 0x1F5FD0),
                plan.drawings().get(1));
        assertEquals(
                new Blob("abc".getBytes(StandardCharsets.UTF_8)),
                markup.getViewpoints().get(2).snapshot());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF"})
    void savingWhatWasLoadedGivesTheSameFileHoweverAnEditorSavedIt(String encoding, String mark) throws Exception {
        Path file =
                Files.write(folder.resolve("a.lintel"), (mark + fixture().replace("\n", "\r\n")).getBytes(encoding));

        assertEquals(fixture(), new String(ProjectFile.render(ProjectFile.read(file), file), StandardCharsets.UTF_8));
    }

    @Test
    void savedElsewhereItStillLeadsToItsModels() throws Exception {
        Project project = ProjectFile.read(file(fixture()));
        Path other = Files.createDirectory(folder.resolve("reviews")).resolve("b.lintel");
        Files.write(other, ProjectFile.render(project, other));

        assertTrue(Files.readString(other).contains("\"../models/Office 1.ifc\""));
        assertEquals(project.models(), ProjectFile.read(other).models());
    }

    /** The digest of "abc" in FIPS 180-2. */
    @Test
    void hashesAFile() throws Exception {
        assertEquals("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", Sha256.of(file("abc")));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            "version": 2        | "version": 9, "new": 0 | saved by a newer Lintel (file version 9
            "version": 2        | "version": "one"       | it has no valid version
            lintel-project      | other                  | it is not a Lintel project
            "code":             | "kode":                | kode is not a field of this version
            "code":             | "code": null, "code":  | a field is given twice at line 10
            "code":             | <<<<<<< HEAD           | it is not valid JSON at line 10
            "value": "0.57"     | "value": []            | inputs[0].value is not text
            "short-id"          | "kind:porch"           | inputs[1].target: 'porch' is not one of
            "Listed facade"     | " "                    | waivers[0].reason is blank
            "fail"              | "pass"                 | waivers[0].verdict is neither
            6f1c2d9e-           | ../                    | markups[0].guid is not a UUID
            2025-01-31T         | 31.1.2025              | markups[0].created is not a time
            2025-03-01          | 1.3.2025               | markups[0].due is not a date
            0.25 0.25 0.75 0.5  | 0.25 0.25              | drawings[0].points has the wrong count
            6.0 4.5 1.2         | 6,0 4,5 1,2            | camera.eye is not numbers
            ../notes.txt        | ../../notes.txt        | attachments[0].path is not a path inside
            YWJj                | YWJk                   | files[0].base64 does not match
            """)
    void namesWhatIsWrong(String sound, String broken, String cause) throws Exception {
        Path file = file(fixture().replace(sound, broken));

        String message =
                assertThrows(InputException.class, () -> ProjectFile.read(file)).getMessage();

        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }

    @Test
    void aFileThatIsCutShortAnywhereIsDamaged() throws Exception {
        for (int length = 0; length < fixture().length() - 1; length += 37) {
            Path file = file(fixture().substring(0, length));
            String message = assertThrows(InputException.class, () -> ProjectFile.read(file))
                    .getMessage();
            assertTrue(message.contains("the project is damaged"), message);
        }
    }

    @Test
    void refusesWhatIsTooDeepOrTooLarge() throws IOException {
        Path file = file("[".repeat(100_000));
        assertTrue(assertThrows(InputException.class, () -> ProjectFile.read(file))
                .getMessage()
                .contains("the project is damaged"));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(1_000_000_001);
        }
        assertEquals(
                file + ": a project may have at most 1 GB",
                assertThrows(InputException.class, () -> ProjectFile.read(file)).getMessage());
    }

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("a.lintel"), content);
    }

    private static String fixture() throws IOException {
        return fixture(ProjectFile.VERSION);
    }

    private static String fixture(int version) throws IOException {
        try (InputStream content = ProjectFileTest.class.getResourceAsStream("version-" + version + ".lintel")) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
