package org.lintel.importer.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.model.values.InputException;

/** All mappings, strongest first: the user's, the Lintel property set, then those built in. */
final class Mappings {
    private static final DataFile FILE = new DataFile(
            "properties.csv",
            List.of("input", "property"),
            List.of("set", "unit", "values", "unless", "assumption", "note"));

    private record Name(String set, String property) {}

    private final List<Mapping> ranked = new ArrayList<>();
    private final Map<Name, List<Integer>> ranksByName = new HashMap<>();

    Mappings(Path userFolder) throws InputException {
        for (DataFile.Line line : FILE.users(userFolder)) {
            ranked.add(Mapping.of(line));
        }
        Mapping.INPUTS.forEach(input -> ranked.add(Mapping.ownSet(input)));
        for (DataFile.Line line : FILE.builtIn()) {
            ranked.add(Mapping.of(line));
        }
    }

    /** The mapped properties that hold something, strongest first. */
    List<Statement> statements(IfcDefinition definition, boolean ofType) {
        List<Statement> statements = new ArrayList<>();
        for (IfcPropertySet set : definition.propertySets()) {
            for (IfcProperty property : set.properties()) {
                for (int rank : ranks(set, property)) {
                    Statement statement = new Statement(ranked.get(rank), rank, set.name(), property, ofType);
                    if (!statement.isBlank() && !statement.mapping().isVoidIn(set)) {
                        statements.add(statement);
                    }
                }
            }
        }
        statements.sort(Comparator.comparingInt(Statement::rank));
        return statements;
    }

    boolean maps(IfcPropertySet set, IfcProperty property) {
        return !ranks(set, property).isEmpty();
    }

    private List<Integer> ranks(IfcPropertySet set, IfcProperty property) {
        return ranksByName.computeIfAbsent(new Name(set.name(), property.name()), this::search);
    }

    /** For each input, the first line that matches. */
    private List<Integer> search(Name name) {
        String set = Words.key(name.set());
        String property = Words.key(name.property());
        List<Integer> ranks = new ArrayList<>();
        for (int rank = 0; rank < ranked.size(); rank++) {
            Mapping mapping = ranked.get(rank);
            if (!mapping.matches(set, property)) {
                continue;
            }
            if (mapping.input().isEmpty()) {
                break;
            }
            if (ranks.stream().noneMatch(earlier -> ranked.get(earlier).input().equals(mapping.input()))) {
                ranks.add(rank);
            }
        }
        return ranks;
    }
}
