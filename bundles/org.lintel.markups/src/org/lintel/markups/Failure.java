package org.lintel.markups;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.Verdict;

/**
 * The failing findings of one rule on one type of element: one thing for the architect to change.
 *
 * @param type empty for rooms, for elements without a type and for a finding on elements of several types
 */
public record Failure(String rule, String type, List<Finding> findings) {
    /** Ends the title of one that is waived. */
    public static final String WAIVED = " (waived)";

    /** Findings that say the same. */
    public record Statement(String text, List<Element> elements) {}

    public Failure {
        findings = List.copyOf(findings);
    }

    /** Those that count towards the verdict, in the order of the findings. */
    public static List<Failure> of(Assessment assessment) {
        Map<Failure, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : assessment.getFindings()) {
            if (finding.isGoverning() && finding.getVerdict() == Verdict.FAIL) {
                groups.computeIfAbsent(
                                new Failure(finding.getRule(), type(finding), List.of()), key -> new ArrayList<>())
                        .add(finding);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Failure(group.getKey().rule, group.getKey().type, group.getValue()))
                .toList();
    }

    private static String type(Finding finding) {
        List<String> types =
                finding.getElements().stream().map(Failure::type).distinct().toList();
        return types.size() == 1 ? types.get(0) : "";
    }

    /** Revit gives each room a type of its own, which would group nothing. */
    private static String type(Element element) {
        if (element == null || element instanceof Space) {
            return "";
        }
        String name = element.getType() == null ? null : element.getType().getName();
        return name == null || name.isBlank() ? type(element.getParent()) : name;
    }

    public String title() {
        return findings.get(0).getTitle() + (type.isEmpty() ? "" : ": " + type) + (isWaived() ? WAIVED : "");
    }

    /** Whether the reviewer has waived all of it. */
    public boolean isWaived() {
        return findings.stream().allMatch(finding -> finding.getWaiver() != null);
    }

    public String clause() {
        return findings.get(0).getClause();
    }

    /** What to show as failing. */
    public List<Element> elements() {
        return shown(findings);
    }

    /** The value, the limit and what would pass; more than one where the elements of a type differ. */
    public List<Statement> statements() {
        Map<String, List<Finding>> byText = new LinkedHashMap<>();
        for (Finding finding : findings) {
            String text = finding.getMessage() + " " + Objects.requireNonNullElse(finding.getRemedy(), "");
            String waiver = finding.getWaiver() == null ? "" : " Waived: " + finding.getWaiver();
            byText.computeIfAbsent(text.strip() + waiver, key -> new ArrayList<>())
                    .add(finding);
        }
        return byText.entrySet().stream()
                .map(group -> new Statement(group.getKey(), shown(group.getValue())))
                .toList();
    }

    private static List<Element> shown(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding ->
                        (finding.getHighlights().isEmpty() ? finding.getElements() : finding.getHighlights()).stream())
                .distinct()
                .toList();
    }
}
