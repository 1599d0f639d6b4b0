package org.lintel.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.markups.Failure;
import org.lintel.markups.Names;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;
import org.lintel.rules.Verdicts;

/** The verdict of a check, what fails, and what it would take to settle the rest. */
final class CheckSummary {
    private static final int MOST_STATEMENTS = 4;
    private static final int MOST_ASSUMPTIONS = 6;
    private static final int MOST_DOUBTS = 10;

    private final Assessment assessment;
    private final Digest digest;
    private final Page page;

    CheckSummary(Result result, Digest digest, Page page) {
        this.digest = digest;
        this.page = page;
        assessment = result.assessment();
    }

    void write() {
        page.heading("Verdict: " + verdict());
        page.table(
                Page.INDENT, assessment.getSystems().stream().map(this::system).toList());
        failures();
        List<Finding> open = digest.governing(Verdict.UNDETERMINED);
        missing(open);
        page.section("Undetermined for other reasons", doubts(open), MOST_DOUBTS);
        page.section("Waived, not passed", waivers(), Integer.MAX_VALUE);
        page.section("Corrected", digest.corrections(), Integer.MAX_VALUE);
        page.section("Assumed", digest.assumptions(), MOST_ASSUMPTIONS);
    }

    private String verdict() {
        return switch (assessment.getVerdict()) {
            case PASS -> "PASS, complies with the rules checked";
            case FAIL ->
                Failure.of(assessment).stream().allMatch(Failure::isWaived)
                        ? "FAIL, does not comply; the reviewer has waived every failure"
                        : "FAIL, does not comply";
            case UNDETERMINED, NOT_APPLICABLE ->
                Verdicts.nothingApplies(assessment)
                        ? "UNDETERMINED, no rule applies to this permit"
                        : "UNDETERMINED, more must be known to decide";
        };
    }

    private List<String> system(SystemResult system) {

        return List.of(
                system.getSystem().getLiteral(),
                system.getVerdict().getLiteral(),
                system.getPath() == null ? "" : system.getPath() + " path",
                digest.standing(system));
    }

    private void failures() {
        List<Failure> failures = Failure.of(assessment);
        if (!failures.isEmpty()) {
            page.heading("Failures");
        }
        for (Failure failure : failures) {
            page.line(Page.INDENT + failure.title() + " (" + failure.clause() + ", " + failure.rule() + ")");
            List<String> lines = failure.statements().stream()
                    .map(statement -> about(statement.elements(), statement.text()))
                    .toList();
            page.list(Page.INDENT.repeat(2), lines, MOST_STATEMENTS);
        }
    }

    private void missing(List<Finding> open) {
        Map<Input<?>, List<Subject>> needs = open.stream()
                .flatMap(finding -> finding.getMissing().stream())
                .filter(Need::canBeEntered)
                .collect(Collectors.groupingBy(
                        Need::input, LinkedHashMap::new, Collectors.mapping(Need::subject, Collectors.toList())));
        if (needs.isEmpty()) {
            return;
        }
        page.heading("Missing");
        page.table(
                Page.INDENT,
                needs.keySet().stream()
                        .sorted(Comparator.comparing((Input<?> input) -> !input.isSetting())
                                .thenComparing(input -> -needs.get(input).size()))
                        .map(input -> input.isSetting()
                                ? List.of("--set " + input.key() + "=...", CodeListing.describe(input))
                                : List.of(input.key(), input.label() + forWhat(needs.get(input))))
                        .toList());
        if (!needs.keySet().stream().allMatch(Input::isSetting)) {
            page.line(Page.INDENT + "Run 'lintel inputs' with the same arguments and --out missing.xlsx (or .csv),"
                    + " fill in the values, and add --inputs missing.xlsx.");
        }
    }

    private static String forWhat(List<Subject> subjects) {
        Map<String, Set<Element>> byNoun = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            if (subject instanceof Surface surface) {
                byNoun.computeIfAbsent(surface.getKind().getLiteral(), key -> new HashSet<>())
                        .add(surface.getBoundary().getLayers().stream()
                                .findFirst()
                                .orElse(surface.getBoundary().getElement()));
            } else if (subject instanceof Element element) {
                byNoun.computeIfAbsent(Names.noun(element), key -> new HashSet<>())
                        .add(element);
            }
        }
        return byNoun.isEmpty()
                ? ""
                : byNoun.entrySet().stream()
                        .map(group -> Page.count(group.getValue().size(), group.getKey()))
                        .collect(Collectors.joining(", ", " for ", ""));
    }

    /** Those that no input would settle. */
    private static List<String> doubts(List<Finding> open) {
        return open.stream()
                .filter(finding -> finding.getMissing().isEmpty())
                .map(finding -> finding.getTitle() + ": " + finding.getMessage())
                .distinct()
                .toList();
    }

    private List<String> waivers() {
        Map<String, List<Element>> byText = new LinkedHashMap<>();
        for (Finding finding : digest.governing()) {
            if (finding.getWaiver() != null) {
                String text =
                        finding.getTitle() + " (" + finding.getVerdict().getLiteral() + "): " + finding.getWaiver();
                byText.computeIfAbsent(text, key -> new ArrayList<>()).addAll(finding.getElements());
            }
        }
        return byText.entrySet().stream()
                .map(group -> about(group.getValue(), group.getKey()))
                .toList();
    }

    private static String about(List<Element> elements, String text) {
        return elements.isEmpty() ? text : Names.of(elements) + ": " + text;
    }
}
