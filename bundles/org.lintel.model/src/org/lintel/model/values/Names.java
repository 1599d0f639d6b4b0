package org.lintel.model.values;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.units.UnitSystem;

/** Names between commas, or between semicolons where a name has a comma; {@code none} is the empty list. */
public record Names(List<String> all) {
    public static final String NONE = "none";
    public static final ValueType<Names> TYPE = Type.NAMES;

    public Names {
        all = List.copyOf(all);
    }

    private enum Type implements ValueType<Names> {
        NAMES;

        @Override
        public Class<Names> valueClass() {
            return Names.class;
        }

        @Override
        public Names parse(String text, String unit) throws InputException {
            List<String> names = Stream.of(text.split(text.contains(";") ? ";" : ","))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            boolean none = names.stream().anyMatch(NONE::equalsIgnoreCase);
            if (names.isEmpty() || none && names.size() > 1) {
                throw new InputException("'" + text + "' is not a list; give " + hint());
            }
            return new Names(none ? List.of() : names);
        }

        @Override
        public String format(Names names, UnitSystem system) {
            boolean commas = names.all.stream().anyMatch(name -> name.contains(","));
            return names.all.isEmpty()
                    ? NONE
                    : commas ? String.join("; ", names.all) + ";" : String.join(", ", names.all);
        }

        @Override
        public String hint() {
            return "names between commas, or " + NONE;
        }
    }
}
