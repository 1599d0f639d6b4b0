package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.product.Product.Ended;

@DisabledOnOs(OS.WINDOWS)
class CorpusTest {
    @TempDir
    Path folder;

    /** No corpus model states its outdoor air, so none can be shown to comply. The large ones are left to the take-off's tests. */
    @TestFactory
    List<DynamicTest> everySmallModelGetsAVerdictAndNonePasses() throws IOException {
        Path corpus = Product.ROOT.resolveSibling("shared/corpus/ifc");
        assumeTrue(Files.isDirectory(corpus), "the corpus is not beside this checkout");
        try (Stream<Path> models = Files.list(corpus)) {
            return models.filter(model -> !model.toString().endsWith(".ifczip"))
                    .sorted()
                    .map(model -> dynamicTest(model.getFileName().toString(), () -> check(model)))
                    .toList();
        }
    }

    private void check(Path model) throws Exception {
        String name = model.getFileName().toString();
        List<String> outputs = List.of("--out", name + ".bcf", "--out", name + ".json");
        Ended run = Product.headless(
                Product.command(folder, Product.script(), "check", model, Product.CALIFORNIA, outputs));
        assertEquals("", run.err(), name);
        assertTrue(run.status() == 1 || run.status() == 3, name + " ended with " + run.status());
        String verdict = run.status() == 1 ? "FAIL" : "UNDETERMINED";
        assertTrue(run.out().contains("Verdict: " + verdict), run.out());
        assertTrue(Files.size(folder.resolve(name + ".bcf")) > 0 && Files.size(folder.resolve(name + ".json")) > 0);
    }
}
