package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.product.Product.CALIFORNIA;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.product.Product.Ended;

/** The Linux archive, unpacked under a name with spaces and Chinese, where no Java or Python can be found. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
    /** The shell spells the name and links to it, because this JVM may itself be in the C locale. */
    private static final String UNPACK = """
            set -e
            place=$(printf 'unpacked/my \\345\\273\\272\\347\\257\\211 tools')
            mkdir -p "$place" tools
            tar -xzf lintel-*-linux-x86_64.tar.gz -C "$place"
            ln -s "$place/lintel" lintel
            ln -s /usr/bin/* tools
            cp -sn /bin/* tools 2>/dev/null || true
            rm -f tools/java* tools/python* tools/mvn*
            """;

    @TempDir
    static Path machine;

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void packAndUnpack() throws Exception {
        Path archiver = Product.ROOT.resolve("releng/archive");
        Ended packing =
                Product.run(Product.command(machine, archiver, Product.script().getParent(), machine));
        assertEquals(0, packing.status(), packing.err());
        assertEquals(new Ended(0, "", ""), Product.run(Product.command(machine, "sh", "-c", UNPACK)));
        home = machine.resolve("lintel");
    }

    @AfterAll
    static void removeWhatJavaCannotName() throws Exception {
        Product.run(Product.command(machine, "rm", "-rf", "unpacked", "tools", "lintel"));
    }

    @Test
    void checksItsSampleAsTheCheckoutDoesAndWritesEveryOutput() throws Exception {
        List<String> outputs = Stream.of("json", "bcf", "pdf", "html", "xlsx", "csv", "lintel")
                .flatMap(extension -> Stream.of("--out", "review." + extension))
                .toList();
        Ended run = Product.run(bare("check", home.resolve("samples/office.ifc"), CALIFORNIA, outputs));
        assertEquals(new Ended(1, run.out(), ""), run);
        String pdf = Files.readString(folder.resolve("review.pdf"), StandardCharsets.ISO_8859_1);
        assertTrue(pdf.startsWith("%PDF-") && pdf.strip().endsWith("%%EOF"));

        Product.headless(
                Product.command(folder, Product.script(), "check", Product.SAMPLE, CALIFORNIA, "--out", "usual.json"));
        assertEquals(Files.readString(folder.resolve("usual.json")), Files.readString(folder.resolve("review.json")));
    }

    @Test
    void opensTheWorkbench() throws Exception {
        ProcessBuilder command = bare(home.resolve("samples/office.ifc"), CALIFORNIA);
        Stream.of("DISPLAY", "XAUTHORITY")
                .filter(System.getenv()::containsKey)
                .forEach(name -> command.environment().put(name, System.getenv(name)));
        WindowTest.assertOpensTheSample(command);
    }

    @Test
    void itsCommandsNeedNoLibraryOfTheMachineButThoseOfCAndZlib() throws Exception {
        String borrowed = """
                cd lintel
                LD_LIBRARY_PATH=runtime/lib/headless:runtime/lib/server ldd plugins/*/engine/*/*.so* \\
                  runtime/lib/libfontmanager.so runtime/lib/libjavajpeg.so runtime/lib/liblcms.so |
                  awk '$3 ~ /^(\\/usr|\\/lib|not)/ { print $1 }' | sort -u
                """;
        List<String> libraries = Product.run(Product.command(machine, "sh", "-c", borrowed))
                .out()
                .lines()
                .toList();
        assertTrue(libraries.contains("libc.so.6"), libraries::toString);
        assertEquals(
                List.of(),
                libraries.stream()
                        .filter(name -> !name.matches("lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+|z)\\.so.*"))
                        .toList());
    }

    @Test
    void carriesItsNoticesAndLicences() {
        assertEquals(
                List.of(),
                Stream.of(
                                "NOTICE.txt",
                                "licenses/EPL-2.0.txt",
                                "licenses/org.lintel.ifc.natives/licenses/LGPL-3.txt",
                                "licenses/org.lintel.fonts/fonts/ttf/NotoSansSC/OFL.txt",
                                "licenses/org.lintel.codes.ashrae/licenses/PNNL-LICENSE.md",
                                "runtime/legal/java.base")
                        .filter(name -> Files.notExists(home.resolve(name)))
                        .toList());
    }

    private ProcessBuilder bare(Object... arguments) {
        ProcessBuilder command = Product.command(folder, arguments);
        command.command(Stream.concat(Stream.of(home.resolve("lintel").toString()), command.command().stream())
                .toList());
        command.environment().clear();
        command.environment().putAll(Map.of("PATH", machine.resolve("tools").toString(), "HOME", folder.toString()));
        return command;
    }
}
