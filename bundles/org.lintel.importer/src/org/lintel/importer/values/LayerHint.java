package org.lintel.importer.values;

import java.util.List;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;

/** What a word in the name of a layer tells of its part in the assembly. */
enum LayerHint {
    FRAMING,
    INSULATION,
    MASONRY;

    static Vocabulary<LayerHint> vocabulary() throws InputException {
        DataFile file = new DataFile("layers.csv", List.of("hint", "words"), List.of());
        return new Vocabulary<>(file.builtIn(), "hint", Choice.of(LayerHint.class));
    }
}
