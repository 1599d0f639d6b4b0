package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lintel.model.Finding;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** What the verdicts rest on that a signer must agree with: waivers, corrections, assumptions and problems. */
record Reservations(Dossier dossier) {

    private static final int MOST_RULES = 2;
    /** A row is not broken over pages. */
    private static final int TO_A_ROW = 12;

    Section section() {
        List<Block> blocks = new ArrayList<>();
        Stream.of(
                        waivers(),
                        list(
                                "Corrections to the take-off",
                                "Correction",
                                dossier.digest().corrections()),
                        assumptions(),
                        list(
                                "Problems",
                                "In the models or the inputs",
                                dossier.digest().problems()))
                .forEach(table -> blocks.addAll(table.unlessEmpty()));
        return new Section("Assumptions, waivers and problems", blocks);
    }

    private Table waivers() {
        List<Finding> waived = dossier.result().assessment().getFindings().stream()
                .filter(finding -> finding.getWaiver() != null)
                .toList();
        List<Row> rows = Words.grouped(
                        waived, finding -> List.of(finding.getRule(), finding.getVerdict(), finding.getWaiver()))
                .values()
                .stream()
                .map(alike -> Row.of(
                        Words.rule(alike.get(0)),
                        Cell.of(Words.subjects(alike)),
                        Cell.of(alike.get(0).getVerdict()),
                        Cell.of(alike.get(0).getWaiver())))
                .toList();
        return new Table("Waivers", Table.headed("Rule", "Where", "Verdict", "The reviewer's reason"), rows)
                .noting("A waiver changes no verdict.");
    }

    private Table assumptions() {
        Map<String, Set<String>> rules = new HashMap<>();
        for (Finding finding : dossier.digest().governing()) {
            finding.getAssumptions()
                    .forEach(text -> rules.computeIfAbsent(text, key -> new LinkedHashSet<>())
                            .add(finding.getTitle()));
        }
        List<Row> rows = Words.grouped(dossier.digest().assumptions(), rules::get).entrySet().stream()
                .flatMap(group -> IntStream.iterate(
                                0, first -> first < group.getValue().size(), first -> first + TO_A_ROW)
                        .mapToObj(first -> group.getValue().stream()
                                .skip(first)
                                .limit(TO_A_ROW)
                                .collect(Collectors.joining("\n")))
                        .map(text -> Row.of(
                                Cell.of(text), Cell.of(Words.some(List.copyOf(group.getKey()), MOST_RULES, "; ")))))
                .toList();
        return new Table("Assumptions", Table.headed("Assumption", "Rules that rest on it"), rows);
    }

    private static Table list(String title, String heading, List<String> sentences) {
        return new Table(
                title,
                Table.headed(heading),
                sentences.stream().map(sentence -> Row.of(Cell.of(sentence))).toList());
    }
}
