package org.lintel.rules.pack;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.design.Catalogue;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Rule;
import org.lintel.units.UnitSystem;

/** Reads rule packs. One whose file has not changed is read once. */
public final class Packs {
    private record Loaded(String text, EnergyCode code) {}

    private static final Map<Path, Loaded> LOADED = new HashMap<>();

    private Packs() {}

    /** Whether this is the name of a pack's file, and not a code's id. */
    public static boolean isNamed(String reference) {
        return reference.strip().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)");
    }

    /** The pack as its file now stands. */
    public static synchronized EnergyCode read(String name) throws InputException {
        Path file = path(name);
        String text = Field.contents(file);
        Loaded last = LOADED.get(file.toAbsolutePath().normalize());
        if (last == null || !last.text().equals(text)) {
            last = new Loaded(text, pack(Field.root(file, text)));
            LOADED.put(file.toAbsolutePath().normalize(), last);
        }
        return last.code();
    }

    /** The pack as it was last read, so that a review in progress outlives a slip in its file. */
    public static synchronized EnergyCode get(String name) throws InputException {
        Loaded last = LOADED.get(path(name).toAbsolutePath().normalize());
        return last == null ? read(name) : last.code();
    }

    private static Path path(String name) throws InputException {
        try {
            return Path.of(name.strip());
        } catch (InvalidPathException impossible) {
            throw new InputException("'" + name + "' is not the name of a file", impossible);
        }
    }

    private static Pack pack(Field root) throws InputException {
        Map<String, Field> members = root.members("id", "title", "extends", "units", "rules");
        String id = root.required("id").as(Packs::id);
        if (Codes.all().stream().anyMatch(code -> code.id().equalsIgnoreCase(id))) {
            throw root.required("id").fault("'" + id + "' is the id of an installed code");
        }
        Optional<EnergyCode> base = members.containsKey("extends")
                ? Optional.of(members.get("extends").as(Codes::installed))
                : Optional.empty();
        UnitSystem units = members.containsKey("units")
                ? members.get("units").as(text -> Choice.of(UnitSystem.class).parse(text, ""))
                : base.map(EnergyCode::units).orElse(UnitSystem.SI);
        RuleReader reader = new RuleReader(id, base.map(EnergyCode::catalogue).orElseGet(Catalogue::common));
        Set<String> ids = base.stream()
                .flatMap(code -> code.rules().stream())
                .map(Rule::id)
                .collect(Collectors.toCollection(HashSet::new));
        List<Rule> rules = new ArrayList<>();
        for (Field field : root.required("rules").items()) {
            Rule rule = reader.read(field);
            if (!ids.add(rule.id())) {
                throw field.fault("another rule has the id '" + rule.id() + "'");
            }
            rules.add(rule);
        }
        return new Pack(root.file().toAbsolutePath().normalize(), id, root.textOr("title", id), base, units, rules);
    }

    static String id(String text) throws InputException {
        if (!text.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
            throw new InputException("'" + text + "' is not an id; use letters, digits, points and hyphens");
        }
        return text;
    }
}
