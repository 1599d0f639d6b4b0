package org.lintel.ui.missing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.inputs.Question;
import org.lintel.model.Element;
import org.lintel.model.values.Inputs;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Cell;

/** What the cells of the table show for one outcome. */
final class AskLabels {
    private final Outcome outcome;
    private final Map<String, Element> byGuid = new HashMap<>();

    AskLabels(Outcome outcome) {
        this.outcome = outcome;
        outcome.building().getElements().forEach(element -> byGuid.putIfAbsent(element.getGuid(), element));
    }

    Cell target(Ask ask) {
        String pattern = ask.target().pattern();
        String name =
                switch (ask.target().level()) {
                    case BUILDING -> "Building";
                    case KIND -> "Every " + pattern.replace('-', ' ');
                    case TYPE, NAME -> pattern;
                    case ITEM ->
                        ask.input().item().orElseThrow().label() + " "
                                + ask.target().name();
                    case GUID -> byGuid.containsKey(pattern) ? outcome.names().of(byGuid.get(pattern)) : pattern;
                    case RULE ->
                        outcome.code().stream()
                                .flatMap(code -> code.rules().stream())
                                .filter(rule -> rule.id().equals(pattern))
                                .map(rule -> rule.title() + " (" + rule.clause() + ")")
                                .findFirst()
                                .orElse(pattern);
                };
        List<Element> covered = ask.question().isPresent() ? ask.elements(outcome) : List.of();
        Icon icon = ask.input().equals(Inputs.PROBLEM_ACCEPTED) ? Icon.BLOCKING : Icon.UNDETERMINED;
        return new Cell(
                Words.oneLine(name) + (covered.isEmpty() ? "" : " (" + Words.count(covered) + ")"),
                ask.entry().isPresent() ? Icon.ENTERED : ask.open() ? icon : Icon.NOT_APPLICABLE);
    }

    Cell value(Ask ask) {
        String text = ask.entry().isEmpty() && !ask.open() ? "not needed" : ask.shown(outcome.units());
        return new Cell(text, !ask.isStatement() ? null : ask.isTicked() ? Icon.TICKED : Icon.UNTICKED);
    }

    /** An answer's note, or else what waits for the answer. Problems are given in full, since a tick accepts them all. */
    Cell remark(Ask ask) {
        List<String> reasons = ask.question().map(Question::reasons).orElse(List.of());
        String waiting =
                ask.isStatement() || reasons.size() < 2 ? ask.reasons() : reasons.get(0) + " +" + (reasons.size() - 1);
        return Cell.of(ask.entry().isPresent() ? ask.note() : waiting);
    }

    String toolTip(Ask ask) {
        return Stream.of(
                        target(ask).text(),
                        ask.input().label(),
                        ask.reasons().isEmpty() ? "" : "Needed for: " + ask.reasons(),
                        ask.entry().map(entry -> "From: " + entry.origin()).orElse(""),
                        ask.note())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
