package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
            List<IfcProduct> all =
                    file.model().products().stream().filter(IfcProduct::hasBody).toList();
            Set<Integer> pierced = all.stream()
                    .flatMapToInt(product -> product.relations().host().stream())
                    .boxed()
                    .collect(Collectors.toSet());
            List<IfcProduct> hosts = all.stream()
                    .filter(product -> pierced.contains(product.id())
                            || pierced.contains(product.relations().whole().orElse(0)))
                    .toList();
            assertFalse(all.isEmpty());
            assertEquals(List.of(), differences(file, all, Detail.UNCUT, Detail.REFERENCE));
            assertEquals(List.of(), differences(file, hosts, Detail.CUT, Detail.CUT_REFERENCE));
        }
    }

    private static List<String> differences(IfcFile file, List<IfcProduct> products, Detail detail, Detail measure)
            throws IfcException {
        List<IfcShape> ours = shapes(file, products, detail);
        List<IfcShape> reference = shapes(file, products, measure);
        List<String> off = new ArrayList<>();
        for (int i = 0; i < ours.size(); i++) {
            Agreement agreement =
                    Agreement.of(ours.get(i).mesh(), reference.get(i).mesh());
            boolean bothGone = detail == Detail.CUT
                    && ours.get(i).mesh().isEmpty()
                    && reference.get(i).mesh().isEmpty();
            if (!bothGone && (isOnlyLocated(products.get(i)) ? !agreement.isInPlace() : !agreement.isClose())) {
                off.add("#" + ours.get(i).product() + " " + agreement
                        + ours.get(i).fault());
            }
        }
        return off;
    }

    private static List<IfcShape> shapes(IfcFile file, List<IfcProduct> products, Detail detail) throws IfcException {
        return file.shapes(
                products.stream()
                        .map(product -> new ShapeRequest(product.id(), detail))
                        .toList(),
                done -> {});
    }
}
