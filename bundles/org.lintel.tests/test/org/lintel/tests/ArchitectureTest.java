package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The boundaries between bundles, as docs/architecture.md draws them. */
class ArchitectureTest {
    /** The order in which data flows. A bundle may use only those before it. */
    private static final List<String> FLOW = Stream.of(
                    "units",
                    "geometry",
                    "samples",
                    "model",
                    "ifc",
                    "importer",
                    "takeoff",
                    "design",
                    "inputs",
                    "rules",
                    "codes",
                    "fonts",
                    "plan",
                    "markups",
                    "revisions",
                    "reports",
                    "project",
                    "review",
                    "cli",
                    "ui",
                    "app")
            .map("org.lintel."::concat)
            .toList();

    private static List<Bundle> bundles;

    @BeforeAll
    static void readBundles() throws IOException {
        bundles = Bundle.all().stream().filter(bundle -> !bundle.isTests()).toList();
    }

    @Test
    void onlyTheWorkbenchKnowsSwt() {
        assertEquals(
                List.of("org.lintel.app", "org.lintel.ui", "org.lintel.ui.graphics"),
                usersOf("org.eclipse.swt", "org.eclipse.jface", "org.eclipse.ui", "org.eclipse.e4"));
    }

    @Test
    void onlyTheEngineKnowsJna() {
        assertEquals(List.of("org.lintel.ifc"), usersOf("com.sun.jna"));
    }

    @Test
    void onlyTheImporterKnowsIfc() {
        assertEquals(List.of("org.lintel.importer"), usersOf("org.lintel.ifc"));
    }

    @Test
    void onlyTheServiceMeasuresAndOnlyItAndItsFrontsSeeTheImporter() {
        assertEquals(List.of("org.lintel.review"), usersOf("org.lintel.takeoff"));
        List<String> users = new ArrayList<>(usersOf("org.lintel.importer"));
        users.removeAll(List.of("org.lintel.cli", "org.lintel.ui", "org.lintel.app"));
        assertEquals(List.of("org.lintel.review"), users);
    }

    @Test
    void theFrontsImportAndCheckThroughTheService() {
        assertEquals(List.of("org.lintel.review"), usersOf("org.lintel.importer.Importer"));
        // Suggestions are found by checking again.
        assertEquals(List.of("org.lintel.review", "org.lintel.rules"), usersOf("org.lintel.rules.Checker"));
    }

    @Test
    void aCodeRegistersItselfAndNothingRequiresIt() throws IOException {
        List<Bundle> codes = bundles.stream()
                .filter(bundle -> bundle.id().startsWith("org.lintel.codes."))
                .toList();
        assertFalse(codes.isEmpty());
        for (Bundle code : codes) {
            assertEquals(List.of(), usersOf(code.id()));
            assertTrue(Files.readString(code.folder().resolve("plugin.xml")).contains("org.lintel.rules.codes"));
        }
    }

    @Test
    void dataFlowsOneWay() {
        for (Bundle bundle : bundles) {
            int own = stage(bundle.id());
            assertTrue(own >= 0, bundle.id() + " has no place in the flow");
            assertEquals(
                    List.of(),
                    bundle.uses().stream().filter(use -> stage(use) > own).toList(),
                    bundle.id());
        }
    }

    @Test
    void everyExportIsInternal() {
        for (Bundle bundle : bundles) {
            for (String export : bundle.clauses("Export-Package")) {
                assertTrue(export.contains(";x-internal:=true") || export.contains(";x-friends:="), export);
            }
        }
    }

    private static int stage(String name) {
        return FLOW.stream()
                .filter(stage -> isWithin(name, stage))
                .findFirst()
                .map(FLOW::indexOf)
                .orElse(-1);
    }

    /** The other bundles that use any of these bundles, packages or types. */
    private static List<String> usersOf(String... names) {
        Predicate<String> matches = use -> Stream.of(names).anyMatch(name -> isWithin(use, name));
        return bundles.stream()
                .filter(bundle ->
                        !matches.test(bundle.id()) && bundle.uses().stream().anyMatch(matches))
                .map(Bundle::id)
                .toList();
    }

    private static boolean isWithin(String name, String whole) {
        return name.equals(whole) || name.startsWith(whole + ".");
    }
}
