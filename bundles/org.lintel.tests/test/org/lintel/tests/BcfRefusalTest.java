package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.markups.bcf.BcfReader;
import org.lintel.model.Markup;
import org.lintel.model.values.InputException;

class BcfRefusalTest {
    private static final String SOUND = "<Markup><Topic><Title>Door</Title></Topic></Markup>";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            a/markup.bcf | <Markup><Topic>            | a/markup.bcf is not well-formed XML at line 1
            a/markup.bcf | <Markup/>                  | a/markup.bcf holds no Topic
            a/markup.bcf | <html/>                    | holds html where Markup belongs
            bcf.version  | <Version VersionId="4.0"/> | it is BCF 4.0
            model.ifc    | ISO-10303-21;              | it is not a BCF archive
            """)
    void namesWhatIsWrong(String name, String content, String cause) throws IOException {
        assertRefused(archive(name, content), cause);
    }

    @Test
    void anEntityIsNeverRead() throws IOException {
        Path note = Files.writeString(folder.resolve("note.txt"), "private");
        String doctype = "<!DOCTYPE Markup [<!ENTITY note SYSTEM '" + note.toUri() + "'>]>";
        assertRefused(archive("a/markup.bcf", doctype + SOUND.replace("Door", "&note;")), "has a DOCTYPE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.txt", "a/../../a.txt", "..\\a.txt", "/a.txt", "C:/a.txt"})
    void noFileMayLieOutsideTheArchive(String name) throws IOException {
        assertRefused(archive("a/markup.bcf", SOUND, name, "x"), "leads out of the archive");
    }

    @Test
    void aReferenceReachesNoFileOnTheDisk() throws Exception {
        Path note = Files.writeString(folder.resolve("note.txt"), "private");
        String references = "<BimSnippet><Reference>" + note + "</Reference></BimSnippet></Topic>"
                + "<Viewpoints><Snapshot>../../note.txt</Snapshot></Viewpoints>";

        Markup markup = BcfReader.read(archive("a/markup.bcf", SOUND.replace("</Topic>", references)))
                .get(0);

        assertEquals(List.of(), markup.getViewpoints());
        assertEquals(List.of(), markup.getAttachments());
    }

    @ParameterizedTest
    @CsvSource({"250000001, more than the limit of 250 MB", "10, does not match its stated size"})
    void unpacksNoMoreThanTheLimitWhateverSizeIsStated(int stated, String cause) throws IOException {
        Path file = archive("a/markup.bcf", SOUND);
        byte[] bytes = Files.readAllBytes(file);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, stated);
        assertRefused(Files.write(file, bytes), cause);
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        assertRefused(archive("a/markup.bcf", "<Markup>" + "<a>".repeat(10_000)), "nested more than 64 deep");
    }

    @Test
    void aFileThatIsCutShortIsDamaged() throws IOException {
        Path file = archive("a/markup.bcf", SOUND);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length += 13) {
            assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "is damaged");
        }
    }

    private Path archive(String... namesAndTexts) throws IOException {
        return BcfFile.of(namesAndTexts).write(folder.resolve("a.bcf"));
    }

    private static void assertRefused(Path file, String cause) {
        String message =
                assertThrows(InputException.class, () -> BcfReader.read(file)).getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }
}
