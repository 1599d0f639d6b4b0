package org.lintel.codes.california.lighting;

import java.util.stream.Stream;
import org.lintel.model.values.Choice;

/** An illuminance category of the tailored method, or a use that it treats like one. */
enum Illuminance {
    A,
    B,
    C,
    D,
    SALES_FLOOR,
    LIBRARY_STACKS,
    WAREHOUSE_STACKS,
    E,
    F,
    G,
    H,
    I;

    /** General lighting is allowed by area alone; the others are allowed no more than they use. */
    boolean isGeneral() {
        return compareTo(E) < 0;
    }

    String label() {
        return name().length() == 1 ? name() : Choice.word(this);
    }

    static Illuminance named(String word) {
        return Stream.of(values())
                .filter(category -> Choice.word(category).equals(word))
                .findFirst()
                .orElseThrow();
    }
}
