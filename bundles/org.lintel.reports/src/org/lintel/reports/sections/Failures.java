package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lintel.markups.Failure;
import org.lintel.markups.Names;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** What fails, by rule. Each type of element has a number, as it has a markup. */
record Failures(Dossier dossier) {

    private static final int MOST_STATEMENTS = 12;
    private static final int MOST_NAMES = 6;
    /** A longer working is a sum over rooms or surfaces, which the worksheets set out. */
    private static final int MOST_STEPS = 10;

    static final Comparator<Finding> WORST_FIRST =
            Comparator.comparing(Finding::getMargin, Comparator.nullsLast(Comparator.naturalOrder()));

    Section section() {
        List<Block> blocks = new ArrayList<>();
        Words.grouped(dossier.failures(), Failure::rule).values().forEach(failures -> blocks.add(table(failures)));
        return new Section("Failures", blocks);
    }

    private Table table(List<Failure> failures) {
        Finding worst = failures.stream()
                .flatMap(failure -> failure.findings().stream())
                .min(WORST_FIRST)
                .orElseThrow();
        Table table = new Table(
                worst.getTitle() + ", " + worst.getClause(),
                Table.headed("No.", "Where", "Finding, and what would pass", "Margin"),
                failures.stream().flatMap(failure -> rows(failure).stream()).toList());
        boolean alone = failures.size() == 1 && failures.get(0).statements().size() == 1;
        List<String> steps = worst.getCalculation();
        String working = steps.isEmpty() || steps.size() > MOST_STEPS
                ? ""
                : (alone ? " Working:\n" : " Working for the least margin:\n") + String.join("\n", steps);
        return table.noting("Rule " + worst.getRule() + "." + working);
    }

    /** The worst first. Beyond the most that is of use on paper, the rest are only named. */
    private List<Row> rows(Failure failure) {
        List<List<Finding>> alike = List.copyOf(Words.grouped(
                        failure.findings().stream().sorted(WORST_FIRST).toList(),
                        finding -> Arrays.asList(finding.getMessage(), finding.getRemedy(), finding.getWaiver()))
                .values());
        int shown = alike.size() <= MOST_STATEMENTS + 1 ? alike.size() : MOST_STATEMENTS;
        Cell number = Cell.of(dossier.number(failure));
        List<Row> rows = new ArrayList<>();
        for (List<Finding> findings : alike.subList(0, shown)) {
            Finding first = findings.get(0);
            String waiver = first.getWaiver() == null ? "" : "\nWaived, not passed: " + first.getWaiver();
            rows.add(Row.of(
                    Verdict.FAIL,
                    number,
                    where(failure, findings),
                    Cell.of(first.getMessage() + waiver, first.getRemedy()),
                    Cell.percent(first.getMargin())));
        }
        List<Finding> rest = alike.subList(shown, alike.size()).stream()
                .flatMap(List::stream)
                .toList();
        if (!rest.isEmpty()) {
            String names = names(elements(failure, rest), Integer.MAX_VALUE - 1);
            rows.add(Row.of(
                    Verdict.FAIL,
                    number,
                    Cell.of(rest.size() + " more"),
                    Cell.of("These fail too; the XLSX, CSV and JSON results give the figures of each.", names),
                    Cell.EMPTY));
        }
        return rows;
    }

    private static Cell where(Failure failure, List<Finding> findings) {
        List<Element> elements = elements(failure, findings);
        if (elements.isEmpty()) {
            return Cell.of("The building");
        }
        String count = Names.of(elements);
        String names = names(elements, MOST_NAMES);
        String storeys = Words.some(
                elements.stream()
                        .map(Words::storey)
                        .filter(name -> !name.isBlank())
                        .distinct()
                        .toList(),
                3,
                ", ");
        // Revit names an element by its type and a number, which says nothing more.
        boolean redundant = names.equals(count) || !failure.type().isEmpty() && names.contains(failure.type());
        String type = failure.type().isEmpty() || count.contains(failure.type()) ? "" : ": " + failure.type();
        return Cell.of(count + type, ((redundant ? "" : names + "\n") + storeys).strip());
    }

    private static List<Element> elements(Failure failure, List<Finding> findings) {
        return new Failure(failure.rule(), failure.type(), findings).elements();
    }

    private static String names(List<Element> elements, int most) {
        return Words.some(elements.stream().map(Names::of).distinct().toList(), most, ", ");
    }
}
