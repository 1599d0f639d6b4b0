package org.lintel.ui.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.viewers.Row;

/** Rows under headings, in the order added. */
final class Sheet {
    private record Key(String name, int repeat) {}

    private final Map<String, List<Property>> categories = new LinkedHashMap<>();

    void add(String category, Property property) {
        categories.computeIfAbsent(category, key -> new ArrayList<>()).add(property);
    }

    /** Leaves out a row that has no text. */
    void add(String category, String name, String text) {
        if (text != null && !text.isBlank()) {
            add(category, Property.of(name, text));
        }
    }

    List<Row<Property>> rows() {
        List<Row<Property>> headings = new ArrayList<>();
        categories.forEach((category, properties) -> {
            Map<String, Integer> repeats = new HashMap<>();
            List<Row<Property>> rows = new ArrayList<>();
            for (Property property : properties) {
                rows.add(new Row<>(
                        new Key(property.name(), repeats.merge(property.name(), 1, Integer::sum)),
                        property,
                        List.of()));
            }
            headings.add(new Row<>(category, Property.toned(category, "", Tone.NOTE), rows));
        });
        return headings;
    }
}
