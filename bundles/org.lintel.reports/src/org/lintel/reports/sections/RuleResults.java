package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Finding;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** Every rule that was applied, with one row for each verdict that it gave. */
record RuleResults(Dossier dossier) {

    private static final List<Verdict> ORDER = List.of(Verdict.FAIL, Verdict.UNDETERMINED, Verdict.PASS);

    Section section() {
        List<Block> blocks = new ArrayList<>();
        for (SystemResult system : dossier.result().assessment().getSystems()) {
            List<Finding> findings = dossier.result().assessment().getFindings().stream()
                    .filter(finding -> finding.getSystem() == system.getSystem() && !finding.isGone())
                    .toList();
            List<Finding> governing =
                    findings.stream().filter(Finding::isGoverning).toList();
            String name = Words.of(system.getSystem());
            blocks.addAll(table(name, governing).unlessEmpty());
            blocks.addAll(table(
                            name + ": steps and other paths, which do not count towards the verdict",
                            findings.stream()
                                    .filter(finding -> !finding.isGoverning())
                                    .toList())
                    .unlessEmpty());
            blocks.addAll(inapplicable(name, governing).unlessEmpty());
        }
        if (!blocks.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Paragraph(
                            "Findings of one rule with the same verdict share a row, which quotes the one with the"
                                    + " least margin. Open attestations are listed under Undetermined. The XLSX, CSV and JSON results have every finding."));
        }
        return new Section("Results by rule", blocks);
    }

    private Table table(String title, List<Finding> findings) {
        List<Row> rows = new ArrayList<>();
        for (List<Finding> ofRule : Words.grouped(
                        findings, finding -> Arrays.asList(finding.getRule(), finding.getPath()))
                .values()) {
            Map<Verdict, List<Finding>> byVerdict = Words.grouped(
                    ofRule.stream()
                            .filter(finding -> finding.getVerdict() != Verdict.UNDETERMINED
                                    || !dossier.digest().isAttestation(finding))
                            .toList(),
                    Finding::getVerdict);
            ORDER.stream()
                    .filter(byVerdict::containsKey)
                    .map(byVerdict::get)
                    .map(this::row)
                    .forEach(rows::add);
        }
        return new Table(title, Table.headed("Rule", "Verdict", "Count", "Finding", "Margin"), rows);
    }

    private Row row(List<Finding> alike) {
        Finding tightest = alike.stream().min(Failures.WORST_FIRST).orElseThrow();
        String numbers = dossier.failures().stream()
                .filter(failure -> failure.rule().equals(tightest.getRule())
                        && tightest.isGoverning()
                        && tightest.getVerdict() == Verdict.FAIL)
                .map(dossier::number)
                .collect(Collectors.joining(", "));
        String note = Stream.of(
                        Words.subjects(List.of(tightest)),
                        numbers.isEmpty() ? "" : "See " + numbers,
                        tightest.getPath() == null ? "" : Words.capitalised(tightest.getPath()) + " path")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". "));
        return Row.of(
                tightest.getVerdict(),
                Words.rule(tightest),
                Cell.of(tightest.getVerdict()),
                Cell.count(alike.size()),
                Cell.of(tightest.getMessage(), note),
                Cell.percent(tightest.getMargin()));
    }

    /** Rules that apply to nothing at all; those with the same reason share a row. */
    private static Table inapplicable(String system, List<Finding> findings) {
        List<Finding> firsts = Words.grouped(findings, Finding::getRule).values().stream()
                .filter(ofRule -> ofRule.stream().allMatch(finding -> finding.getVerdict() == Verdict.NOT_APPLICABLE))
                .map(ofRule -> ofRule.get(0))
                .toList();
        List<Row> rows = Words.grouped(firsts, Finding::getMessage).entrySet().stream()
                .map(group -> Row.of(
                        Verdict.NOT_APPLICABLE,
                        Cell.of(group.getValue().stream()
                                .map(finding -> finding.getTitle() + ", " + finding.getClause())
                                .collect(Collectors.joining("; "))),
                        Cell.of(group.getKey())))
                .toList();
        return new Table(system + ": not applicable", Table.headed("Rules", "Why"), rows);
    }
}
