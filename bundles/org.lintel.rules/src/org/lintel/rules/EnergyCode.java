package org.lintel.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.design.NamedValue;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Measure;
import org.lintel.model.values.Input;
import org.lintel.rules.advice.Lever;
import org.lintel.units.UnitSystem;

/** An edition of an energy code. A plug-in offers one through the extension point {@code org.lintel.rules.codes}. */
public interface EnergyCode {
    /** What {@code --code} takes. */
    String id();

    /** What finds it again: its id, or the path of a rule pack. */
    default String reference() {
        return id();
    }

    String title();

    /** What is and is not checked. It goes with every verdict, so that none reads as one on the whole code. */
    String scope();

    /** The units in which findings are worded. */
    UnitSystem units();

    Measure measure();

    /** A building as this code sees it. */
    default Design design(Building building, Answers answers) {
        return new Design(building, answers, measure());
    }

    /** Its own settings and inputs, and the common ones that it narrows. */
    List<Input<?>> declared();

    /** In the order in which findings are listed. */
    List<Rule> rules();

    /** Among paths that do equally well, the earlier is reported. */
    List<CompliancePath> paths();

    /** The tables from which a reviewer may pick a value that is not known. */
    default List<DefaultTable<?>> defaultTables() {
        return List.of();
    }

    /** Its own inputs that a designer can improve, beside {@link Lever#COMMON}. */
    default List<Lever<?>> levers() {
        return List.of();
    }

    /** Its forms, filled in by the calculations that its rules use. Only a report asks for them. */
    default List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return List.of();
    }

    /** False for a system that the code leaves alone. That is not applicable, unless the reviewer asks for it. */
    default boolean covers(BuildingSystem system) {
        return true;
    }

    /** Why the building is outside the code's scope, where that is so. It explains a system that is not applicable. */
    default Optional<String> outOfScope(Inspection check) {
        return Optional.empty();
    }

    /** Whether its envelope takes in the rooms that are not conditioned, as a code for a hot climate may. */
    default boolean coversUnconditionedRooms() {
        return false;
    }

    default List<CompliancePath> paths(BuildingSystem system) {
        return paths().stream().filter(path -> path.system() == system).toList();
    }

    /** All that can be entered under this code. Its path settings take only its own paths. */
    default Catalogue catalogue() {
        List<Input<?>> inputs = new ArrayList<>(PathSetting.of(this));
        inputs.addAll(declared());
        return new Catalogue(inputs, this::namedValues);
    }

    /** The rows of its default tables that an inputs file may name. */
    default List<NamedValue> namedValues() {
        return defaultTables().stream()
                .flatMap(table -> table.namedValues().stream())
                .toList();
    }
}
