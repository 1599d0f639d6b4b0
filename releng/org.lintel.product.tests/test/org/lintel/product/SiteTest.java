package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class SiteTest {
    /** The Eclipse platform and the libraries that it ships. */
    private static final String IN_EVERY_IDE = "org\\.(eclipse\\.(?!emf\\.edit)|osgi|w3c|apache\\.(batik|felix)).*"
            + "|jakarta\\..*|com\\.ibm\\.icu|com\\.github\\.weisj\\.jsvg|com\\.sun\\.jna\\.platform";

    @Test
    void carriesAllOfTheProductThatAnIdeLacksExceptItsStandAloneParts() throws IOException {
        List<String> onSite = bundles(Product.ROOT.resolve("releng/org.lintel.site/target/repository/plugins"));
        List<String> leftOut = bundles(Product.script().resolveSibling("plugins")).stream()
                .filter(bundle -> !onSite.contains(bundle) && !bundle.matches(IN_EVERY_IDE))
                .toList();
        assertEquals(List.of("org.lintel.app", "org.lintel.cli", "picocli"), leftOut);
    }

    /** The build has installed a bare workbench with p2, and then the feature from the site alone. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void installsIntoAnEclipseWorkbenchWithItsEngineUnpacked() throws IOException {
        Path plugins = Product.ROOT.resolve("releng/org.lintel.product.tests/target/eclipse/plugins");
        List<String> installed = bundles(plugins);
        List<String> leftOut = bundles(Product.script().resolveSibling("plugins")).stream()
                .filter(bundle -> bundle.startsWith("org.lintel.") && !installed.contains(bundle))
                .toList();
        assertEquals(List.of("org.lintel.app", "org.lintel.cli"), leftOut);
        try (Stream<Path> files = Files.walk(plugins)) {
            assertTrue(files.anyMatch(file -> file.getFileName().toString().startsWith("_ifcopenshell_wrapper")));
        }
    }

    @Test
    void theNoticeNamesEveryLibraryThatIsShipped() throws IOException {
        String notice = Files.readString(Product.ROOT.resolve("features/org.lintel.feature/NOTICE.txt"));
        List<String> words = List.of(notice.split("\\s+"));
        List<String> unnamed = bundles(Product.script().resolveSibling("plugins")).stream()
                .filter(bundle -> !bundle.startsWith("org.lintel."))
                .filter(bundle -> words.stream().noneMatch(word -> names(word, bundle)))
                .toList();
        assertEquals(List.of(), unnamed);
    }

    private static boolean names(String word, String bundle) {
        return word.endsWith(".*") ? bundle.startsWith(word.replace("*", "")) : word.equals(bundle);
    }

    private static List<String> bundles(Path plugins) throws IOException {
        try (Stream<Path> files = Files.list(plugins)) {
            return files.map(file -> file.getFileName().toString().replaceAll("_\\d+\\.\\d+\\..*", ""))
                    .sorted()
                    .toList();
        }
    }
}
