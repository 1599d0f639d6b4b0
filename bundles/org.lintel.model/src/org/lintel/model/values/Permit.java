package org.lintel.model.values;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.model.BuildingSystem;
import org.lintel.units.UnitSystem;

/** The systems that the permit covers; the others are not checked. */
public record Permit(Set<BuildingSystem> systems) {
    public static final Permit DEFAULT =
            new Permit(Set.of(BuildingSystem.ENVELOPE, BuildingSystem.LIGHTING, BuildingSystem.VENTILATION));

    static final ValueType<Permit> TYPE = new SystemList();

    public Permit {
        systems = Collections.unmodifiableSet(EnumSet.copyOf(systems));
    }

    private static final class SystemList implements ValueType<Permit> {
        private final Choice<BuildingSystem> system = Choice.of(BuildingSystem.class);

        @Override
        public Class<Permit> valueClass() {
            return Permit.class;
        }

        @Override
        public Permit parse(String text, String unit) throws InputException {
            Set<BuildingSystem> systems = EnumSet.noneOf(BuildingSystem.class);
            for (String word : text.split(",", -1)) {
                systems.add(system.parse(word, ""));
            }
            return new Permit(systems);
        }

        @Override
        public String format(Permit permit, UnitSystem units) {
            return permit.systems.stream().map(Choice::word).collect(Collectors.joining(","));
        }

        @Override
        public List<String> choices() {
            return system.choices();
        }
    }
}
