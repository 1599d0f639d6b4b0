package org.lintel.inputs;

import java.util.Locale;
import org.lintel.model.values.Choice;

/** The columns that mean something; any other is ignored. */
enum Column {
    TARGET,
    INPUT,
    VALUE,
    UNIT,
    NOTE;

    String heading() {
        return Choice.word(this);
    }

    boolean isHeadedBy(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return word.equals(heading()) || word.equals(heading() + "s");
    }
}
