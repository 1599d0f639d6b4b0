package org.lintel.reports.sections;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Names;
import org.lintel.markups.Pictures;
import org.lintel.model.Markup;
import org.lintel.model.markup.Viewpoint;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** The markups that say more than the list of failures does, and the pictures that were drawn on. */
record Comments(Dossier dossier) {

    Section section() throws IOException {
        List<Row> rows = dossier.markups().stream().map(this::row).toList();
        List<Block> blocks = new ArrayList<>(
                new Table("", Table.headed("No.", "Markup", "Where", "Status", "Comments"), rows).unlessEmpty());
        Pictures pictures = new Pictures(dossier.building());
        for (Markup markup : dossier.markups()) {
            for (Viewpoint view : markup.getViewpoints()) {
                if (!view.drawings().isEmpty() && !view.isPlan()) {

                    blocks.add(new Block.Picture(
                            dossier.number(markup) + " " + markup.getTitle(), pictures.png(markup, view)));
                }
            }
        }
        return new Section("Markups", blocks);
    }

    private Row row(Markup markup) {
        String duties = Stream.of(
                        markup.getPriority(),
                        markup.getAssignee(),
                        markup.getDue() == null ? null : "due " + markup.getDue())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        String comments = markup.getComments().stream()
                .map(comment -> (comment.author() == null || comment.author().isBlank() ? "" : comment.author() + ": ")
                        + comment.text())
                .collect(Collectors.joining("\n"));
        return Row.of(
                Cell.of(dossier.number(markup)),
                Cell.of(markup.getTitle(), markup.isAutomatic() ? "" : markup.getDescription()),
                Cell.of(Names.of(markup.getElements())),
                Cell.of(markup.getStatus(), duties),
                Cell.of(comments));
    }
}
