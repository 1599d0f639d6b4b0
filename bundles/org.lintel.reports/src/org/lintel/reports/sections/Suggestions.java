package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.lintel.model.SystemResult;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.rules.advice.Advice;
import org.lintel.rules.advice.Change;
import org.lintel.rules.advice.Suggestion;

/** Sets of changes with which each failing system would pass. */
record Suggestions(Dossier dossier) {
    Section section() {
        List<Block> blocks = new ArrayList<>();
        for (SystemResult system : dossier.result().assessment().getSystems()) {
            if (Advice.isWantedFor(system)) {
                blocks.add(table(system));
            }
        }
        if (!blocks.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Paragraph(
                            "Any one set is enough. Each was checked under the same rules, and none is part of the design that this report judges."));
        }
        return new Section("How to pass", blocks);
    }

    private Block table(SystemResult system) {
        List<Table.Row> rows = new ArrayList<>();
        List<Suggestion> ways = dossier.result().advice().suggestions().stream()
                .filter(way -> way.system() == system.getSystem())
                .toList();
        for (Suggestion way : ways) {
            for (Change change : way.changes()) {
                boolean first = change == way.changes().get(0);
                rows.add(Table.Row.of(
                        first ? Cell.count(ways.indexOf(way) + 1L) : Cell.EMPTY,
                        Cell.of(change.text()),
                        Cell.of(first ? way.outcome() : "")));
            }
        }
        String title = Words.of(system.getSystem());
        return rows.isEmpty()
                ? new Block.Paragraph(title + ".", Advice.NONE_FOUND)
                : new Table(title, Table.headed("Set", "Changes", "Then"), rows);
    }
}
