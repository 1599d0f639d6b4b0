package org.lintel.importer.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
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

    private final List<Mapping> ranked = new ArrayList<>();
    /** By the name of a set, and then of a property. */
    private final Map<String, Map<String, int[]>> ranksByName = new HashMap<>();

    private final Map<IfcDefinition, List<Statement>> ofTypes = new IdentityHashMap<>();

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
        return ofType ? ofTypes.computeIfAbsent(definition, type -> find(type, true)) : find(definition, false);
    }

    private List<Statement> find(IfcDefinition definition, boolean ofType) {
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
        return ranks(set, property).length > 0;
    }

    private int[] ranks(IfcPropertySet set, IfcProperty property) {
        Map<String, int[]> ofSet = ranksByName.computeIfAbsent(set.name(), first -> new HashMap<>());
        int[] ranks = ofSet.get(property.name());
        if (ranks == null) {
            ranks = search(Words.key(set.name()), Words.key(property.name()));
            ofSet.put(property.name(), ranks);
        }
        return ranks;
    }

    /** For each input, the first line that matches. */
    private int[] search(String set, String property) {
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
        return ranks.stream().mapToInt(Integer::intValue).toArray();
    }
}
