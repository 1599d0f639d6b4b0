package org.lintel.rules.kit;

import java.util.List;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.advice.Lever;

/** A part of a code. Each method gives its share of what {@link org.lintel.rules.EnergyCode} asks for. */
public interface Chapter {
    List<Rule> rules();

    default List<Input<?>> declared() {
        return List.of();
    }

    default List<CompliancePath> paths() {
        return List.of();
    }

    default List<DefaultTable<?>> defaultTables() {
        return List.of();
    }

    default List<Lever<?>> levers() {
        return List.of();
    }

    default List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return List.of();
    }
}
