package org.lintel.reports.sections;

import java.util.List;
import java.util.Objects;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** The files that were read, so that a report can be tied to them. */
record Models(Dossier dossier) {

    Section section() {
        List<Row> rows = dossier.building().getFiles().stream()
                .map(file -> Row.of(
                        Cell.of(Words.name(file)),
                        Cell.of(file.getSchema(), file.getExporter()),
                        new Cell.Token(Objects.toString(file.getSha256(), ""))))
                .toList();
        return new Section(
                "Models",
                new Table("Model files", Table.headed("File", "Schema and exporter", "SHA-256"), rows).unlessEmpty());
    }
}
