package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.lintel.model.Finding;
import org.lintel.model.revision.Change;
import org.lintel.model.values.Choice;
import org.lintel.reports.Changes;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;
import org.lintel.revisions.Revision;

/** What changed since the export before. */
record Differences(Dossier dossier) {

    Section section() {
        return new Section(
                "Changes since the last export",
                Changes.of(dossier.result()).map(this::blocks).orElse(List.of()));
    }

    private List<Block> blocks(Changes changes) {
        Revision revision = changes.revision();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("Findings since " + revision.since().name() + ": " + changes.tally()
                + ". Only failing and undetermined findings that bear on the verdict, then or now, are listed."));
        revision.notes().forEach(note -> blocks.add(new Block.Paragraph(note)));
        for (Change change : List.of(Change.NEW, Change.CHANGED, Change.RESOLVED)) {
            List<Row> rows = changes.notable(change).stream()
                    .map(group -> row(changes, group))
                    .toList();
            blocks.addAll(new Table(
                            Words.capitalised(Choice.word(change)),
                            Table.headed("Rule", "Where", "Course", "Finding"),
                            rows)
                    .unlessEmpty());
        }
        List<Row> orphans = revision.orphans().stream()
                .map(orphan -> Row.of(Cell.of(orphan.sentence())))
                .toList();
        blocks.addAll(
                new Table("Inputs whose elements are gone", Table.headed("Kept, and not used"), orphans).unlessEmpty());
        return blocks;
    }

    private static Row row(Changes changes, List<Finding> alike) {
        Finding first = alike.stream().min(Failures.WORST_FIRST).orElseThrow();
        return Row.of(
                first.getVerdict(),
                Words.rule(first),
                Cell.of(changes.subjects(alike)),
                Cell.of(Words.capitalised(Changes.course(first))),
                Cell.of(
                        first.getMessage(),
                        first.getBefore() == null
                                ? ""
                                : "Before: " + first.getBefore().message()));
    }
}
