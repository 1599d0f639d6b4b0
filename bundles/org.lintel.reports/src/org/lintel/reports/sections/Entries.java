package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.model.values.Input;
import org.lintel.model.values.Target;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** The settings in force, and everything that the reviewer entered, as it was written. */
record Entries(Dossier dossier) {

    Section section() {
        List<Block> blocks = new ArrayList<>(settings().unlessEmpty());
        blocks.addAll(inputs().unlessEmpty());
        return new Section("Settings and inputs", blocks);
    }

    private Table settings() {
        List<Row> rows = Stated.all(
                        dossier, dossier.building(), dossier.catalogue().settings())
                .stream()
                .map(stated -> Row.of(
                        Cell.of(stated.input().label()),
                        Cell.of(stated.input().key()),
                        Cell.of(stated.text()),
                        Cell.of(stated.source().detail())))
                .toList();
        return new Table("Settings", Table.headed("Setting", "Key", "Value", "Source"), rows);
    }

    /** The headings are not those of an inputs file, which a report must never be taken for. */
    private Table inputs() {
        Set<String> settings =
                dossier.catalogue().settings().stream().map(Input::key).collect(Collectors.toSet());
        List<Row> rows = dossier.design().answers().entries().stream()
                .filter(entry -> !entry.target().equals(Target.BUILDING) || !settings.contains(entry.input()))
                .map(entry -> Row.of(
                        Cell.of(entry.target().toString()),
                        Cell.of(entry.input()),
                        Cell.of((entry.value() + " " + entry.unit()).strip()),
                        Cell.of(entry.origin()),
                        Cell.of(entry.note())))
                .toList();
        return new Table("Inputs", Table.headed("Applies to", "Input", "Entered", "Source", "Note"), rows)
                .noting(
                        "A number without a unit is SI. Where two rows reach the same thing, the narrower target wins, and then the later row.");
    }
}
