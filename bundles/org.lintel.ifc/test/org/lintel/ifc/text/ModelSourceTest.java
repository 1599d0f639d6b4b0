package org.lintel.ifc.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.ifc.Step;
import org.lintel.ifc.process.Refusal;

class ModelSourceTest {
    private static final String TEXT = new Step().withWall("Büro €").text();
    private static final String CLEAN =
            new Step().withWall("B\\X2\\00FC\\X0\\ro \\X2\\20AC\\X0\\").text().replace('*', '$');
    /** Offsets in the directory entry of a zip. */
    private static final int CHECKSUM_AT = 16;

    private static final int SIZE_AT = 24;

    @TempDir
    Path folder;

    private String cleaned(Path file) throws Refusal, IOException {
        Path copy = folder.resolve("copy");
        ModelSource.of(file).copyCleaned(copy, () -> false);
        return Files.readString(copy);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] zip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write(bytes(TEXT));
            }
        }
        return bytes.toByteArray();
    }

    /** Overwrites a field of the directory entry of a zip's only member. */
    private static byte[] withField(int offset, int value) throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(zip("a.ifc")).order(ByteOrder.LITTLE_ENDIAN);
        return zip.putInt(zip.getInt(zip.limit() - 6) + offset, value).array();
    }

    static List<Arguments> readable() throws IOException {
        return List.of(
                arguments("utf-8.ifc", bytes(TEXT)),
                arguments("with a mark.IFC", bytes("\ufeff" + TEXT)),
                arguments("windows.ifc", TEXT.getBytes("windows-1252")),
                arguments("utf-16le.ifc", ("\ufeff" + TEXT).getBytes(UTF_16LE)),
                arguments("utf-16be.ifc", ("\ufeff" + TEXT).getBytes(UTF_16BE)),
                arguments("utf-16 without a mark.ifc", TEXT.getBytes(UTF_16LE)),
                arguments("padded.ifc", bytes("\n\n" + TEXT + "\0\0\u001a")),
                arguments("comments.ifc", bytes("/* by Bob */" + TEXT.replace("DATA;", "DATA;/* Bob's * walls */"))),
                arguments("edition.ifc", bytes(TEXT.replace("'IFC4'", "'ifc4_add2'"))),
                arguments("archive.IFCZIP", zip("Bäckerei/MODEL.IFC", "__MACOSX/._MODEL.IFC", "notes.txt")),
                arguments("archive misnamed.ifc", zip("a.ifc")),
                arguments("plain misnamed.ifczip", bytes(TEXT)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readable")
    void readsLikeTheCleanFile(String name, byte[] content) throws Exception {
        assertEquals(CLEAN, cleaned(Files.write(folder.resolve(name), content)));
    }

    /** Both halves of a surrogate pair come to lie at the end of a buffer. */
    @ParameterizedTest
    @CsvSource({"UTF-8, a", "UTF-16, a", "UTF-16, ab"})
    void rareCharactersAndWideSpacesAreKeptWhole(String charset, String start) throws Exception {
        String raw = new Step().withWall(start + "𠮷".repeat(20_000)).text().replace("=IFCWALL", "=\u3000IFCWALL");
        String clean = new Step()
                .withWall(start + "\\X4\\00020BB7\\X0\\".repeat(20_000))
                .text()
                .replace("=IFCWALL", "= IFCWALL");

        assertEquals(clean.replace('*', '$'), cleaned(Files.write(folder.resolve("rare.ifc"), raw.getBytes(charset))));
    }

    /** Each kind of text and mark comes to lie across the end of a buffer. */
    @Test
    void aLongFileIsMendedLikeAShortOne() throws Exception {
        Step raw = new Step();
        Step clean = new Step();
        for (int i = 0; i < 9000; i++) {
            String padding = "-".repeat(i % 7);
            raw.withWall(padding
                    + List.of("plain (1); *", "Büro", "B\\X2\\00FC\\X0\\ro", "Bob's", "C:\\temp")
                            .get(i % 5));
            clean.withWall(padding
                    + List.of("plain (1); *", "B\\X2\\00FC\\X0\\ro", "B\\X2\\00FC\\X0\\ro", "Bob''s", "C:\\\\temp")
                            .get(i % 5));
        }

        assertEquals(
                clean.text().replace("(*,", "($,"),
                cleaned(Files.write(folder.resolve("long.ifc"), bytes(raw.text()))));
    }

    /** The second byte of 功 is a backslash. Text that is not plainly Big5 is read as Western, whatever it was. */
    @ParameterizedTest(name = "{0} in {1}")
    @CsvSource({
        "一樓多功能會議室 A, Big5, Big5",
        "門, Big5, windows-1252",
        "Äußere Wand 20°C W/m²K Äste Änderung, windows-1252, windows-1252",
        "一层办公室会议室, GBK, windows-1252",
        "Наружная стена, windows-1251, windows-1252",
        "一樓多功能會議室, UTF-8, UTF-8"
    })
    void readsBig5OnlyWhereThatIsPlain(String name, String written, String read) throws Exception {
        Path raw = Files.write(
                folder.resolve("raw.ifc"), new Step().withWall(name).text().getBytes(written));
        String expected =
                new Step().withWall(new String(name.getBytes(written), read)).text();
        assertEquals(cleaned(Files.write(folder.resolve("utf-8.ifc"), bytes(expected))), cleaned(raw));
    }

    static List<Arguments> refused() throws IOException {
        return List.of(
                arguments("empty.ifc", new byte[0], "empty"),
                arguments("prose.ifc", bytes("Dear architect,"), "not an IFC file"),
                arguments("cut.ifc", bytes(TEXT.substring(0, TEXT.length() / 2)), "cut off"),
                arguments("cut in a name.ifc", bytes(TEXT.substring(0, TEXT.indexOf("ro €"))), "cut off"),
                arguments("cut at the end.ifc", bytes(TEXT.replace("END-ISO-10303-21;", "")), "cut off"),
                arguments("zeros.ifc", bytes(TEXT.replace("IFCWALL", "\0\0\0\0")), "damaged"),
                arguments("curly.ifc", bytes(TEXT.replace("'Test'", "’Test’")), "curly quotes"),
                arguments("twice.ifc", bytes(TEXT + TEXT), "several models"),
                arguments("model.ifcxml", bytes("<?xml version=\"1.0\"?><ifcXML/>"), "ifcXML"),
                arguments("model.RVT", bytes("x"), "Revit"),
                arguments("model.pln", bytes("x"), "ArchiCAD"),
                arguments("old.ifc", bytes(TEXT.replace("'IFC4'", "'IFC2X_FINAL'")), "'IFC2X_FINAL'"),
                arguments("no schema.ifc", bytes(TEXT.replace("FILE_SCHEMA(('IFC4'));", "")), "no schema"),
                arguments("deep.ifc", bytes(TEXT.replace("IFCWALL", "(".repeat(500))), "limit of 100"),
                arguments("xml.ifczip", zip("a.ifcXML"), "ifcXML"),
                arguments("none.ifczip", zip("a.txt"), "no .ifc file"),
                arguments("two.ifczip", zip("a.ifc", "b.ifc"), "2 models"),
                arguments("cut.ifczip", Arrays.copyOf(zip("a.ifc"), 200), "damaged or cut off"),
                arguments("altered.ifczip", withField(CHECKSUM_AT, 1), "damaged or cut off"),
                arguments("huge.ifczip", withField(SIZE_AT, 0xC000_0000), "limit of 2 GB"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void isRefusedWithItsCause(String name, byte[] content, String cause) throws IOException {
        assertRefused(Files.write(folder.resolve(name), content), cause);
    }

    @Test
    void aNoBreakSpaceBetweenTokensIsABlank() throws Exception {
        Path file = Files.write(folder.resolve("pasted.ifc"), bytes(TEXT.replace("=", "=\u00a0")));
        assertEquals(CLEAN.replace("=", "= "), cleaned(file));
    }

    @Test
    void refusesWhatIsNoFileOrTooLarge() throws IOException {
        assertRefused(folder.resolve("absent.ifc"), "no such file");
        assertRefused(folder, "folder");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.ifc").toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertRefused(folder.resolve("huge.ifc"), "limit of 2 GB");
    }

    private void assertRefused(Path file, String cause) {
        String message = assertThrows(Refusal.class, () -> cleaned(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
