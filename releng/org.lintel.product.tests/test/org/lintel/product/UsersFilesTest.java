package org.lintel.product;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.product.Product.assertRefused;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.product.Product.Ended;

/** Each run has a model, an inputs file and a locale as someone has them, and gives the result of the clean ones. */
@DisabledOnOs(OS.WINDOWS)
class UsersFilesTest {
    private static final String NAME = "Büro C:\\temp\\a";
    private static final String ESCAPED_NAME = "B\\X2\\00FC\\X0\\ro C:\\\\temp\\\\a";
    private static final String INPUTS = """
            target,input,value,unit
            kind:wall,u-value,0.35,W/m2K
            name:Büro*,space-use,storage,
            kind:luminaire,watts,65.5,W
            """;
    private static final String INPUTS_FROM_EXCEL = """
            Inputs for the permit;;;
            ;;;
            Target; INPUT ;Value;Unit
             Kind:Wall ;U-Value; 0,35 ;W/m²K
            ;;;
            name:Büro*;Space Use;STORAGE;
            KIND:LUMINAIRE;watts;65,5;w
            """;

    private static String model;
    private static String expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void checkTheCleanFiles(@TempDir Path clean) throws Exception {
        model = Files.readString(Product.ROOT.resolve("samples/hawaii/centre.ifc"))
                .replace("'101'", "'" + ESCAPED_NAME + "'");
        expected = result(clean, model.getBytes(UTF_8), INPUTS.getBytes(UTF_8), "en");
        assertTrue(expected.contains("Büro C:\\\\temp\\\\a") && expected.contains("\"storage\""), expected);
    }

    static Stream<Arguments> habits() {
        return Stream.of(
                Arguments.of(UTF_8, "\uFEFF", "\r\n", ";", "de"),
                Arguments.of(UTF_16, "", "\n", "\t", "tr"),
                Arguments.of(Charset.forName("windows-1252"), "", "\r", ";", "ar"));
    }

    @ParameterizedTest(name = "{0} in the locale {4}")
    @MethodSource("habits")
    void givesTheResultOfTheCleanFiles(Charset charset, String mark, String lineEnd, String delimiter, String language)
            throws Exception {
        String starred = model.replace(",$", ",*");
        assertNotEquals(model, starred);
        String ifc = mark + starred.replace(ESCAPED_NAME, NAME).replace("\n", lineEnd);
        String csv = mark + INPUTS_FROM_EXCEL.replace(";", delimiter).replace("\n", lineEnd);
        assertEquals(expected, result(folder, ifc.getBytes(charset), csv.getBytes(charset), language));
    }

    @ParameterizedTest
    @CsvSource({"house.rvt, a Revit file", "house.PLN, an ArchiCAD file", "house.ifcXML, ifcXML"})
    void saysWhatToExportInstead(String name, String kind) throws Exception {
        Files.writeString(folder.resolve(name), "<?xml version=\"1.0\"?><ifcXML/>");
        Ended run = Product.headless(Product.command(folder, Product.script(), "takeoff", name));
        assertRefused(run, kind);
        assertRefused(run, "Export the model as IFC");
    }

    @Test
    void namesABadCellByRowAndColumn() throws Exception {
        Files.writeString(folder.resolve("inputs.csv"), INPUTS_FROM_EXCEL.replace("65,5", "bright"));
        assertRefused(
                Product.headless(
                        Product.command(folder, Product.script(), "takeoff", Product.SAMPLE, "--inputs", "inputs.csv")),
                "inputs.csv row 7, column C (value): 'bright' is not a number");
    }

    /** The JSON, less the names of the files and the rows of the entries. The model's folder is read-only. */
    private static String result(Path folder, byte[] ifc, byte[] csv, String language) throws Exception {
        Path received = Files.createDirectory(folder.resolve("from the architect"));
        Path file = Files.write(received.resolve("CENTRE 2.IFC"), ifc);
        Files.write(folder.resolve("inputs.csv"), csv);
        assertTrue(received.toFile().setWritable(false));
        List<String> options = List.of("--no-cache", "--inputs", "inputs.csv", "--out", "result.json");
        ProcessBuilder command = Product.command(folder, Product.script(), "check", file, Product.CALIFORNIA, options);
        command.environment().put("LINTEL_JAVA_OPTIONS", "-Duser.language=" + language);
        Ended run = Product.headless(command);
        assertEquals("", run.err());
        assertEquals(1, received.toFile().list().length);
        return Files.readString(folder.resolve("result.json")).replaceAll("inputs.csv row \\d+", "an entry");
    }
}
