package org.lintel.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** An assessment, with short ways to look into it. Rules are named without their prefix. */
public record Outcome(Assessment assessment) {
    public List<Finding> all(String rule) {
        return assessment.getFindings().stream()
                .filter(finding -> finding.getRule().split("\\.", 2)[1].equals(rule))
                .toList();
    }

    public Finding only(String rule) {
        List<Finding> findings = all(rule);
        assertEquals(1, findings.size(), findings::toString);
        return findings.get(0);
    }

    public Finding on(String rule, String subject) {
        return all(rule).stream()
                .filter(finding -> finding.getId().endsWith(":" + subject))
                .findFirst()
                .orElseThrow();
    }

    public SystemResult system(BuildingSystem system) {
        return assessment.getSystems().stream()
                .filter(result -> result.getSystem() == system)
                .findFirst()
                .orElseThrow();
    }

    /** @param missing the keys in alphabetical order with spaces between, or null for none */
    public static void assertFinding(Verdict verdict, String missing, Finding finding) {
        assertEquals(verdict, finding.getVerdict(), finding::getMessage);
        String keys = finding.getMissing().stream()
                .map(need -> need.input().key())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
        assertEquals(missing == null ? "" : missing, keys);
        assertEquals(verdict == Verdict.FAIL, finding.getRemedy() != null);
    }

    public static <Q extends Quantity<Q>> void assertAmount(double expected, Unit<Q> unit, Quantity<?> amount) {
        assertEquals(expected, unit.of(0).dimension().type().cast(amount).in(unit), 1e-6 * Math.max(1, expected));
    }

    public static void assertAssumes(String words, Finding finding) {
        assertTrue(
                finding.getAssumptions().stream().anyMatch(text -> text.contains(words)),
                finding.getAssumptions()::toString);
    }

    public static List<String> guids(List<? extends Element> elements) {
        return elements.stream().map(Element::getGuid).toList();
    }
}
