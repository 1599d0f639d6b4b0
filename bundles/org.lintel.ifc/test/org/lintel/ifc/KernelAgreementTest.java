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

/** Compares our shapes with the opencascade kernel's: on two models, or on all with -Dlintel.allModels=true. */
class KernelAgreementTest {
    private static final Path CORPUS = Path.of(System.getProperty("lintel.root"), "../shared/corpus/ifc");

    @TestFactory
    List<DynamicTest> everyShapeAgrees() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "no corpus");
        try (Stream<Path> files = Files.list(CORPUS)) {
            return files.filter(file -> Boolean.getBoolean("lintel.allModels")
                            || file.endsWith("archicad-fzk-haus.ifc")
                            || file.endsWith("revit-chinese.ifc"))
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> compare(file)))
                    .toList();
        }
    }

    private static void compare(Path path) throws IfcException {
        try (IfcFile file = IfcFile.open(path, () -> false)) {
            List<IfcShape> ours = file.shapes(Step.requests(file, Detail.UNCUT), done -> {});
            List<IfcShape> reference = file.shapes(Step.requests(file, Detail.REFERENCE), done -> {});
            List<String> off = new ArrayList<>();
            for (int i = 0; i < ours.size(); i++) {
                Agreement agreement =
                        Agreement.of(ours.get(i).mesh(), reference.get(i).mesh());
                if (!agreement.isClose()) {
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
