package org.lintel.importer.values;

import java.util.List;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;

/** What a word in the name of a product or a material tells. */
enum Hint {
    GLASS,
    /** Of a door: glass from edge to edge. */
    ALL_GLASS,
    /** Opaque even if it is made of glass. */
    SPANDREL,
    OPAQUE,
    FIXED,
    OPENS,
    /** Used for both fixed and opening windows. */
    MAY_OPEN,
    AIR,
    METAL_FRAMING;

    static Vocabulary<Hint> vocabulary() throws InputException {
        DataFile file = new DataFile("products.csv", List.of("hint", "words"), List.of());
        return new Vocabulary<>(file.builtIn(), "hint", Choice.of(Hint.class));
    }
}
