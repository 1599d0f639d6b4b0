package org.lintel.tests.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lintel.cli.WorkbenchArguments;
import org.lintel.importer.Progress;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.review.Reviews;

/** The table of planted faults in samples/README.md, element by element. */
class SampleOfficeTest {
    @Test
    void exactlyThePlantedFaultsFailAndOnlyCertificatesAndControlsAreMissing() throws InputException {
        String sample = Path.of(System.getProperty("lintel.root"), "samples", "office.ifc")
                .toString();
        Assessment result = Reviews.check(Reviews.open(
                        WorkbenchArguments.parse(
                                sample, "--code=ca-t24-1998", "--set=climate-zone=12", "--set=building-use=office"),
                        Progress.NONE))
                .assessment();
        Map<String, String> failures = new TreeMap<>();
        for (Finding finding : result.getFindings()) {
            if (finding.getVerdict() == Verdict.FAIL) {
                failures.merge(
                        finding.getRule().replace("ca1998.", ""),
                        subject(finding),
                        (first, next) -> first + ", " + next);
            }
        }
        assertEquals("building", failures.remove("env.overall-heat-loss"));
        assertEquals("building", failures.remove("env.overall-heat-gain"));
        assertEquals("building", failures.remove("ltg.tailored-general"));
        Map<String, String> planted = Map.of(
                "env.wall", "North wall, Level 2",
                "env.window-u", "Window 101-1, Window 101-2",
                "env.window-rshg", "Window 104-1, Window 104-2, Window 104-3",
                "env.skylight-shgc", "Skylight",
                "ltg.complete-building", "building",
                "ltg.area-category", "building",
                "ltg.power", "building",
                "vent.required-rate", "104, 207",
                "vent.natural-area", "202",
                "vent.provided", "104, 202, 207");
        assertEquals("202", failures.remove("vent.natural-distance"));
        assertEquals(new TreeMap<>(planted), failures);
        assertEquals(
                List.of(
                        "air-leakage",
                        "attested",
                        "bilevel-reduction",
                        "window-lamps-switched",
                        "skylight-lamps-switched",
                        "lighting-controls"),
                result.getFindings().stream()
                        .filter(Finding::isGoverning)
                        .flatMap(finding -> finding.getMissing().stream())
                        .map(need -> need.input().key())
                        .distinct()
                        .toList());
        assertEquals(List.of(), result.getProblems());
    }

    private static String subject(Finding finding) {
        return finding.getRule().contains(".ltg.") || finding.getRule().contains(".overall-")
                ? "building"
                : finding.getElements().stream().map(Element::getName).collect(Collectors.joining(", "));
    }
}
