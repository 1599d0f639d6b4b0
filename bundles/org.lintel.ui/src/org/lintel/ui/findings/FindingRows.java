package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.Assessment;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Verdict;
import org.lintel.model.revision.Change;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.ElementNames;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Row;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Arranges findings by rule, then type, with failures first; a group of one is shown as its finding. */
final class FindingRows {
    private static final String NOT_GOVERNING = "Other paths and derived values";
    private static final String NOT_APPLYING = "Rules that do not apply";
    private static final String GONE = "Gone since the last export";
    private static final int MOST_LAYERS = 5;
    private static final String PROBLEMS = "Model problems";
    private static final int LONGEST_PROBLEM = 56;

    /** A waived finding needs no more attention, but it is no pass. */
    private static final List<Icon> MOST_PRESSING_FIRST =
            List.of(Icon.FAIL, Icon.UNDETERMINED, Icon.WAIVED, Icon.PASS, Icon.NOT_APPLICABLE);

    private final Assessment assessment;
    private final UnitSystem units;
    private final ElementNames names;
    private final FindingMarkups markups;

    FindingRows(Outcome outcome) {
        assessment = outcome.assessment();
        units = outcome.units();
        names = outcome.names();
        markups = new FindingMarkups(outcome);
    }

    /** @param only the change to show alone, without the problems; empty for everything */
    List<Row<Line>> roots(Optional<Change> only) {
        List<Finding> shown = assessment.getFindings().stream()
                .filter(finding -> only.isEmpty() || finding.getChange() == only.get())
                .toList();
        Map<Boolean, List<Finding>> byGoverning = shown.stream()
                .filter(finding -> !finding.isGone())
                .collect(Collectors.partitioningBy(Finding::isGoverning));
        Set<String> applying = byGoverning.get(true).stream()
                .filter(finding -> finding.getVerdict() != Verdict.NOT_APPLICABLE || only.isPresent())
                .map(Finding::getRule)
                .collect(Collectors.toSet());
        Map<Boolean, List<Finding>> byApplying = byGoverning.get(true).stream()
                .collect(Collectors.partitioningBy(finding -> applying.contains(finding.getRule())));
        List<Row<Line>> roots = new ArrayList<>(rules(byApplying.get(true)));
        if (only.isEmpty() && !assessment.getProblems().isEmpty()) {
            Row<Line> problems = problems();
            // Blocking problems hold up a verdict, so they come straight after the failures.
            long failures = roots.stream()
                    .filter(row -> row.content().icon() == Icon.FAIL)
                    .count();
            roots.add(problems.content().icon() == Icon.BLOCKING ? (int) failures : roots.size(), problems);
        }
        aside(GONE, shown.stream().filter(Finding::isGone).toList()).ifPresent(roots::add);
        aside(NOT_APPLYING, byApplying.get(false)).ifPresent(roots::add);
        aside(NOT_GOVERNING, byGoverning.get(false)).ifPresent(roots::add);
        return roots;
    }

    private Optional<Row<Line>> aside(String label, List<Finding> findings) {
        Line line = new Line(label, Icon.FINDINGS, Optional.of(Tone.QUIET), "", "", List.of());
        return findings.isEmpty() ? Optional.empty() : Optional.of(new Row<>(label, line, rules(findings)));
    }

    private List<Row<Line>> rules(List<Finding> findings) {
        return groups(findings, Finding::getRule).stream()
                .map(group -> {
                    Finding first = group.get(0);
                    return group.size() == 1
                            ? new Row<>(first.getRule(), line(first.getTitle(), group), List.<Row<Line>>of())
                            : new Row<>(first.getRule(), line(first.getTitle() + tally(group), group), types(group));
                })
                .toList();
    }

    private List<Row<Line>> types(List<Finding> ofRule) {
        List<Finding> byName = ofRule.stream()
                .sorted(Comparator.comparing(finding -> Words.sortKey(subject(finding))))
                .toList();
        return groups(byName, FindingRows::typeKey).stream()
                .map(group -> {
                    if (group.size() == 1) {
                        return leaf(subject(group.get(0)), group.get(0));
                    }
                    String label = Words.type(group.get(0).getElements().get(0)) + tally(group);
                    return new Row<>(typeKey(group.get(0)), line(label, group), members(group));
                })
                .toList();
    }

    /** Findings about an element, or an assembly of a few, are grouped by its type; any other stands alone. */
    private static Object typeKey(Finding finding) {
        return isOfOneAssembly(finding) && finding.getElements().get(0).getType() != null
                ? Words.type(finding.getElements().get(0))
                : finding;
    }

    private static boolean isOfOneAssembly(Finding finding) {
        List<Element> elements = finding.getElements();
        return elements.size() == 1
                || !elements.isEmpty()
                        && elements.size() <= MOST_LAYERS
                        && elements.stream().allMatch(Construction.class::isInstance);
    }

    private String subject(Finding finding) {
        int more = finding.getElements().size() - 1;
        return isOfOneAssembly(finding)
                ? names.of(finding.getElements().get(0)) + (more == 0 ? "" : " and " + more + " more")
                : Words.subject(finding);
    }

    /** Under its type, an element needs only what tells it from the others, which in a Revit export is a number. */
    private List<Row<Line>> members(List<Finding> group) {
        String first = subject(group.get(0));
        String stem = first.substring(0, first.lastIndexOf(':') + 1);
        boolean shared = !stem.isEmpty()
                && group.stream().allMatch(finding -> subject(finding).startsWith(stem));
        return group.stream()
                .map(finding -> shared
                        ? leaf("…" + subject(finding).substring(stem.length()), finding)
                        : leaf(subject(finding), finding))
                .toList();
    }

    private Row<Line> leaf(String label, Finding finding) {
        return new Row<>(finding.getId(), line(label, List.of(finding)), List.of());
    }

    /** The worst first, both among the groups and within each; otherwise in the order given. */
    private static List<List<Finding>> groups(List<Finding> findings, Function<Finding, Object> key) {
        return findings.stream()
                .sorted(Comparator.comparing(FindingRows::rank))
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
    }

    /** How many of a group share its verdict. */
    private static String tally(List<Finding> group) {
        int count = deciding(group).size();
        return " (" + (count == group.size() ? "" : count + " of ") + group.size() + ")";
    }

    private static List<Finding> deciding(List<Finding> group) {
        int worst = group.stream().mapToInt(FindingRows::rank).min().orElseThrow();
        return group.stream().filter(finding -> rank(finding) == worst).toList();
    }

    private static int rank(Finding finding) {
        return MOST_PRESSING_FIRST.indexOf(Icon.of(finding));
    }

    /** A group stands for the findings that decide its verdict, so selecting a failing rule selects the culprits. */
    private Line line(String label, List<Finding> group) {
        List<Finding> deciding = deciding(group);
        Finding first = deciding.get(0);
        Optional<Tone> tone = Optional.of(first.isGoverning() ? Tone.of(first.getVerdict()) : Tone.QUIET)
                .filter(colour -> colour == Tone.FAIL && first.getWaiver() == null || colour == Tone.QUIET);
        long waived =
                group.stream().filter(finding -> finding.getWaiver() != null).count();
        return new Line(
                label
                        + (waived == 0 ? "" : first.getWaiver() != null ? " · waived" : " · " + waived + " waived")
                        + ChangeBar.suffix(group),
                Icon.of(first),
                tone,
                shared(deciding, Finding::getActual),
                shared(deciding, Finding::getLimit),
                deciding,
                !markups.on(group).isEmpty());
    }

    private String shared(List<Finding> findings, Function<Finding, Quantity<?>> figure) {
        List<String> texts = findings.stream()
                .map(finding -> Words.quantity(figure.apply(finding), units))
                .distinct()
                .limit(2)
                .toList();
        return texts.size() == 1 ? texts.get(0) : "varies";
    }

    private Row<Line> problems() {
        List<Row<Line>> rows = assessment.getProblems().stream()
                .sorted(Comparator.comparing(problem -> problem.getBlocks().isEmpty()))
                .map(FindingRows::problem)
                .toList();
        long blocking = rows.stream()
                .filter(row -> row.content().icon() == Icon.BLOCKING)
                .count();
        String label = PROBLEMS + " (" + (blocking == 0 ? "" : blocking + " blocking of ") + rows.size() + ")";
        Icon icon = blocking == 0 ? Icon.NOTE : Icon.BLOCKING;
        return new Row<>(PROBLEMS, new Line(label, icon, Optional.empty(), "", "", assessment.getProblems()), rows);
    }

    private static Row<Line> problem(Problem problem) {
        String message = Words.oneLine(problem.getMessage());
        String about = problem.getElement() == null ? "" : Words.name(problem.getElement());
        // The whole message is in the detail; wrapped in this column it would fill the view.
        String label = message.length() <= LONGEST_PROBLEM
                ? message
                : message.substring(0, LONGEST_PROBLEM).stripTrailing() + "…";
        String blocks = problem.getBlocks().isEmpty() ? "" : "blocks " + Words.blocks(problem);
        return new Row<>(
                about + message,
                new Line(label, Icon.of(problem), Optional.empty(), blocks, "", List.of(problem)),
                List.of());
    }
}
