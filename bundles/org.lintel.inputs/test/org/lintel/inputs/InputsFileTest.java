package org.lintel.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.units.Power;

class InputsFileTest {
    private static final List<String> SAVED = List.of(
            "building|climate-zone|12||",
            "kind:window|u-value|0.57|Btu/h·ft²·°F|NFRC label",
            "type:Außenwand, 24 cm|u-value|0.35|W/m²K|",
            "name:Conference*|space-use|conference||",
            "2O2Fr$t4X7Zf8NOew3FLOH|occupants|12||",
            "rule:ca1998.*|attested|not-applicable||");

    @TempDir
    Path folder;

    /** Users keep these files, so the fixtures never change. */
    @ParameterizedTest
    @CsvSource({"saved.csv, inputs.csv row 3", "saved.xlsx, inputs.csv sheet Inputs row 5"})
    void readsTheSavedFormatWhateverTheFileIsCalled(String fixture, String origin) throws Exception {
        List<Entry> entries = read(fixture(fixture));
        assertEquals(SAVED, cells(entries));
        assertEquals(origin, entries.get(1).origin());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsAnyEncoding(String encoding, boolean marked) throws Exception {
        String text = (marked ? "\uFEFF" : "") + new String(fixture("saved.csv"), UTF_8);
        assertEquals(SAVED, cells(read(text.getBytes(encoding))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target;input;value\r\nkind:wall;u-value;0.35\r\n",
                "target\tinput\tunit\tvalue\rkind:wall\tu-value\t\t0.35",
                "sep=~\ntarget~input~value\nkind:wall~u-value~0.35",
                "Value,Author,INPUT,Target\n0.35,me,U Value,Kind:Wall",
                " target , input , value \n\u00a0kind:wall , u-value, \"0.35\" \n",
                "Walls of 12\" brick, east wing\n\n,,\ntarget,input,value\n\n,,\nWalls\nkind:wall,u-value,0.35\n\u001a",
                "target,input,value\nkind:roof,u-value,\ntarget,input,value\n#kind:roof,u-value,9\nkind:wall,u-value,0.35"
            })
    void readsAnyLayout(String text) throws Exception {
        assertEquals(List.of("kind:wall|u-value|0.35||"), cells(read(text.getBytes(UTF_8))));
    }

    @ParameterizedTest(name = "{0} beside {1}")
    @CsvSource(delimiter = '|', textBlock = """
            12,5     | 7   | 12.5
            1,250    | 0,5 | 1.25
            1.250    | 0.5 | 1.25
            1.250,5  | 0,5 | 1250.5
            1,250.5  | 0.5 | 1250.5
            1 250 W  | 7   | 1250
            """)
    void readsNumbersAsTheSheetWritesThem(String number, String neighbour, double watts) throws Exception {
        String text = "target;input;value\nkind:luminaire;watts;" + neighbour + "\nbuilding;watts;" + number;
        Answers answers = Answers.read(read(text.getBytes(UTF_8)), Catalogue.common());
        Power power = answers.setting(Inputs.WATTS).orElseThrow().optional().orElseThrow();
        assertEquals(watts, power.in(Power.WATTS), 1e-9);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            walls,u-value,0.3           | row 3, column A (target): 'walls' is not a target
            kind:space,u-value,0.3      | row 3, column A (target): u-value does not apply to kind:space
            kind:wall,u-vlaue,0.3       | row 3, column B (input): unknown input 'u-vlaue'
            kind:wall,u-value,low       | row 3, column C (value): 'low' is not a number
            kind:wall,u-value,0         | row 3, column C (value): 0 W/m²K is not between
            kind:wall,u-value,0.3,cfm   | row 3, column D (unit): 'cfm' is not a unit of U-value
            kind:window,shgc,0,1        | row 3, column C (value): the comma in '0,1' splits it
            building,watts,"1,200"      | row 3, column C (value): '1,200' could be 1200 or 1.200
            "kind:wall,u-value,0.3      | a quotation mark in row 3 is never closed
            """)
    void namesTheBadCell(String row, String message) {
        assertRefused(("target,input,value,unit\n\n" + row + "\nkind:roof,u-value,0.2\n").getBytes(UTF_8), message);
    }

    @Test
    void refusesAPointThatCouldMarkThousands() {
        String text = "target;input;value\nkind:wall;u-value;0,3\nkind:space;lighting-watts;1.200";
        assertRefused(text.getBytes(UTF_8), "row 3, column C (value): this file has decimal commas");
    }

    @Test
    void refusesANumberThatExcelTookForADate() throws IOException {
        assertRefused(fixture("date.xlsx"), "row 2, column C (value): 'a date");
    }

    @Test
    void refusesWhatIsNoInputsFile() throws IOException {
        assertRefused(new byte[0], "the file is empty");
        assertRefused("kind:wall,u-value,0.3".getBytes(UTF_8), "no row has the column headings");
        assertRefused("target,input,value,value\n".getBytes(UTF_8), "another column has the same heading");
        assertRefused(Arrays.copyOf(fixture("saved.xlsx"), 2000), "it is damaged");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "save it as .xlsx or .csv");
    }

    @Test
    void refusesWhatIsTooLargePackedOrUnpacked() throws IOException {
        assertRefused(new byte[20_000_001], "at most 20 MB");
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1_000_000];
            for (int written = 0; written <= 100; written++) {
                zip.write(megabyte);
            }
        }
        assertRefused(workbook.toByteArray(), "unpacks to more than the limit of 100 MB");
    }

    @Test
    void tellsAFilledFileFromABlankOne() throws IOException {
        Path file = folder.resolve("inputs.csv");
        assertFalse(InputsFile.hasValues(file));
        assertFalse(InputsFile.hasValues(Files.writeString(file, "target,input,value\nkind:wall,u-value,\n")));
        assertTrue(InputsFile.hasValues(Files.writeString(file, "target,input,value\nkind:wall,u-value,ask\n")));
    }

    private void assertRefused(byte[] content, String part) {
        String message = assertThrows(InputException.class, () -> read(content)).getMessage();
        assertTrue(message.startsWith(folder.resolve("inputs.csv").toString()) && message.contains(part), message);
    }

    private List<Entry> read(byte[] content) throws IOException, InputException {
        return InputsFile.read(Files.write(folder.resolve("inputs.csv"), content), Catalogue.common());
    }

    private static List<String> cells(List<Entry> entries) {
        return entries.stream()
                .map(entry -> String.join(
                        "|", entry.target().toString(), entry.input(), entry.value(), entry.unit(), entry.note()))
                .toList();
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream stream = InputsFileTest.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        }
    }
}
