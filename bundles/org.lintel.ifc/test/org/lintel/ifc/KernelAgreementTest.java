package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lintel.ifc.ShapeRequest.Detail;

/** Compares our shapes with the opencascade kernel's: on two models, or on all with -Dlintel.models='.*'. */
class KernelAgreementTest {
    private static final Path CORPUS = Path.of(System.getProperty("lintel.root"), "../shared/corpus/ifc");
    private static final String MODELS = System.getProperty("lintel.models", "(archicad-fzk-haus|revit-chinese).ifc");
    /** The import wants no more of these than where they are. */
    private static final List<String> LOCATED = List.of("IfcFlowTerminal", "IfcStair", "IfcRamp");

    @TestFactory
    List<DynamicTest> everyShapeAgrees() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "no corpus");
        try (Stream<Path> files = Files.list(CORPUS)) {
            return files.filter(file -> file.getFileName().toString().matches(MODELS))
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> compare(file)))
                    .toList();
        }
    }

    private static boolean isOnlyLocated(IfcProduct product) {
        return LOCATED.stream().anyMatch(product::is)
                || product.is("IfcGeographicElement") && !"TERRAIN".equals(product.predefinedType());
    }

    private static void compare(Path path) throws IfcException {
        try (IfcFile file = IfcFile.open(path, () -> false)) {
            List<IfcShape> ours = file.shapes(Step.requests(file, Detail.UNCUT), done -> {});
            List<IfcShape> reference = file.shapes(Step.requests(file, Detail.REFERENCE), done -> {});
            List<IfcProduct> products =
                    file.model().products().stream().filter(IfcProduct::hasBody).toList();
            List<String> off = new ArrayList<>();
            for (int i = 0; i < ours.size(); i++) {
                Agreement agreement =
                        Agreement.of(ours.get(i).mesh(), reference.get(i).mesh());
                if (isOnlyLocated(products.get(i)) ? !agreement.isInPlace() : !agreement.isClose()) {
                    off.add("#" + ours.get(i).product() + " " + agreement
                            + ours.get(i).fault());
                }
            }
            System.out.println(path.getFileName() + ": " + ours.size() + " shapes, " + off.size() + " differ");
            assertFalse(ours.isEmpty());
            assertEquals(List.of(), off);
        }
    }
}
