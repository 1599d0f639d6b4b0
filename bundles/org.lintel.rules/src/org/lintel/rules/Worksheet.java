package org.lintel.rules;

import java.util.ArrayList;
import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;

/**
 * One of a code's forms, filled in. The layout is Lintel's and not the authority's.
 *
 * @param id the form's own name, such as {@code ENV-2}
 */
public record Worksheet(String id, String title, BuildingSystem system, List<Section> sections) {
    /** A table of the form. One with no column headings is a list of labels and values. */
    public static final class Section {
        private final String heading;
        private final List<String> columns;
        private final List<Row> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        public Section(String heading, String... columns) {
            this.heading = heading;
            this.columns = List.of(columns);
        }

        public Section row(Cell... cells) {
            rows.add(new Row(List.of(cells), false));
            return this;
        }

        public Section line(String label, Cell value) {
            return row(Cell.of(label), value);
        }

        public Section total(Cell... cells) {
            rows.add(new Row(List.of(cells), true));
            return this;
        }

        public Section note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public String heading() {
            return heading;
        }

        public List<String> columns() {
            return columns;
        }

        public List<Row> rows() {
            return List.copyOf(rows);
        }

        public List<String> notes() {
            return List.copyOf(notes);
        }
    }

    public record Row(List<Cell> cells, boolean isTotal) {}

    public Worksheet {
        sections = List.copyOf(sections);
    }

    /** A code's forms for the systems that were checked. */
    public static List<Worksheet> filled(EnergyCode code, Design design, Assessment assessment) {
        return code.worksheets(new Inspection(design, code), assessment).stream()
                .filter(sheet ->
                        assessment.getSystems().stream().anyMatch(result -> result.getSystem() == sheet.system()))
                .toList();
    }
}
