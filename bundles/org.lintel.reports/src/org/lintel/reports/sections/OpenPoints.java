package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.lintel.inputs.Question;
import org.lintel.inputs.Questions;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;
import org.lintel.rules.Rule;

/** What is undetermined, and what would settle it. */
record OpenPoints(Dossier dossier) {

    private static final int MOST_TARGETS = 5;
    private static final int MOST_REASONS = 3;

    Section section() {
        List<Finding> open = dossier.digest().governing(Verdict.UNDETERMINED);
        List<Block> blocks = new ArrayList<>();
        blocks.addAll(missing().unlessEmpty());
        blocks.addAll(attestations(open).unlessEmpty());
        blocks.addAll(doubts(open).unlessEmpty());
        if (!blocks.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Paragraph("What neither the models nor the reviewer have said is not taken as passing."));
        }
        return new Section("Undetermined", blocks);
    }

    private Table missing() {
        List<Question> questions = Questions.open(
                        dossier.design(), dossier.result().assessment())
                .stream()
                .filter(question -> !question.input().equals(Inputs.ATTESTED))
                .toList();
        List<Row> rows = Words.grouped(questions, Question::input).entrySet().stream()
                .map(group -> Row.of(
                        Verdict.UNDETERMINED,
                        Cell.of(group.getKey().label(), group.getKey().key()),
                        Cell.of(Words.some(
                                group.getValue().stream()
                                        .map(question -> question.target().toString())
                                        .toList(),
                                MOST_TARGETS,
                                "; ")),
                        Cell.of(Words.some(
                                group.getValue().stream()
                                        .flatMap(question -> question.reasons().stream())
                                        .distinct()
                                        .toList(),
                                MOST_REASONS,
                                "; "))))
                .toList();
        return new Table("Missing settings and inputs", Table.headed("Input", "Missing for", "Needed by"), rows)
                .noting(
                        "This includes what the other paths lack. The command 'lintel inputs' lists it all as a sheet to fill in.");
    }

    /** A list to tick off. A message is given only where it says more than that the rule is open. */
    private Table attestations(List<Finding> open) {
        List<Finding> unattested =
                open.stream().filter(dossier.digest()::isAttestation).toList();
        List<Row> rows = Words.grouped(unattested, Finding::getRule).values().stream()
                .map(findings -> findings.get(0))
                .map(first -> Row.of(
                        Verdict.UNDETERMINED,
                        Cell.of(
                                first.getTitle(),
                                first.getMessage()
                                        .replace(Rule.NOT_ATTESTED, "")
                                        .strip()),
                        Cell.of(first.getClause()),
                        Cell.of(first.getRule())))
                .toList();
        return new Table("Open attestations", Table.headed("To be attested", "Clause", "Rule"), rows);
    }

    private Table doubts(List<Finding> open) {
        List<Finding> doubts = open.stream()
                .filter(finding -> !dossier.digest().isAttestation(finding))
                .filter(finding -> finding.getMissing().stream().noneMatch(Need::canBeEntered))
                .toList();
        List<Row> rows = Words.grouped(doubts, Finding::getRule).values().stream()
                .map(findings -> Row.of(
                        Verdict.UNDETERMINED,
                        Words.rule(findings.get(0)),
                        Cell.of(Words.subjects(findings)),
                        Cell.of(Words.some(
                                findings.stream()
                                        .map(Finding::getMessage)
                                        .distinct()
                                        .toList(),
                                MOST_REASONS,
                                "\n"))))
                .toList();
        return new Table("What no input would settle", Table.headed("Rule", "Where", "Why"), rows);
    }
}
