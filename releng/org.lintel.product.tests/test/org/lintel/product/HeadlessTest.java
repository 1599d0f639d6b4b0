package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.product.Product.CALIFORNIA;
import static org.lintel.product.Product.SAMPLE;
import static org.lintel.product.Product.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.product.Product.Ended;

@DisabledOnOs(OS.WINDOWS)
class HeadlessTest {
    @TempDir
    Path folder;

    @Test
    void checksTheSampleAndWritesMarkups() throws Exception {
        Ended run = lintel("check", SAMPLE, CALIFORNIA, "--out", "review.bcf");
        assertEquals(new Ended(1, run.out(), ""), run);
        assertTrue(run.out().contains("Verdict: FAIL") && run.out().contains("0.72 Btu/h·ft²·°F"), run.out());
        try (ZipFile bcf = new ZipFile(folder.resolve("review.bcf").toFile())) {
            assertTrue(bcf.stream().anyMatch(member -> member.getName().endsWith("/snapshot.png")));
        }
    }

    @Test
    void writesAWorkbookAndReadsItBack() throws Exception {
        assertEquals(
                0,
                lintel("inputs", SAMPLE, "--code", "ca-t24-1998", "--out", "missing.xlsx")
                        .status());
        assertRefused(lintel("takeoff", "absent.ifc", "--inputs", "missing.xlsx"), "absent.ifc: no such file");
    }

    /** The shell spells the name, because this JVM may itself be in the C locale. */
    @Test
    void opensAFileWithAnyName() throws Exception {
        String script = "name=$(printf '@B\\303\\274ro * 1.IFC'); cp \"$1\" \"$name\" && \"$0\" takeoff \"$name\";"
                + " status=$?; rm \"$name\"; exit $status";
        Ended run = Product.headless(Product.command(folder, "sh", "-c", script, Product.script(), SAMPLE));
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("@Büro * 1.IFC"), run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.ifc", "empty.ifc", "cut-off.ifc", "letter.ifc"})
    void refusesABadModel(String name) throws Exception {
        byte[] whole = Files.readAllBytes(SAMPLE);
        Files.write(folder.resolve("empty.ifc"), new byte[0]);
        Files.write(folder.resolve("cut-off.ifc"), Arrays.copyOf(whole, whole.length * 2 / 3));
        Files.writeString(folder.resolve("letter.ifc"), "Dear architect,\n");
        assertRefused(lintel("check", name, CALIFORNIA), name);
    }

    @Test
    void refusesAnUnknownCodeSettingOrOption() throws Exception {
        assertRefused(lintel("check", SAMPLE, "--code", "nonesuch"), "nonesuch");
        assertRefused(lintel("check", SAMPLE, CALIFORNIA, "--set", "colour=red"), "colour");
        assertRefused(lintel("-data", SAMPLE), "-data");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void saysThatTheWorkbenchNeedsADisplay() throws Exception {
        assertRefused(lintel(SAMPLE), "needs a display");
    }

    @Test
    void neverTakesALackOfMemoryForAVerdict() throws Exception {
        ProcessBuilder command =
                Product.command(folder, Product.script(), "check", SAMPLE, CALIFORNIA, "--out", "a.bcf");
        command.environment().put("LINTEL_JAVA_OPTIONS", "-Xmx24m");
        assertRefused(Product.headless(command), "out of memory");
        command.environment().put("LINTEL_JAVA_OPTIONS", "-Xmx1");
        assertRefused(Product.headless(command), "Java does not start");
    }

    @Test
    void tellsItsVersion() throws Exception {
        Ended run = lintel("--version");
        assertEquals(0, run.status());
        assertTrue(run.out().matches("Lintel \\d+(\\.\\d+){3}\\R"), run.out());
    }

    private Ended lintel(Object... arguments) throws Exception {
        ProcessBuilder command = Product.command(folder, arguments);
        command.command(Stream.concat(Stream.of(Product.script().toString()), command.command().stream())
                .toList());
        return Product.headless(command);
    }
}
