package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lintel.ifc.IfcUnit;
import org.lintel.ifc.IfcUnits;

/** Works out what a unit is worth in SI. */
final class UnitReader {
    private static final int DEEPEST = 8;
    private static final List<String> THOUSANDS = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "", "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA");
    private static final Map<String, Integer> TENS = Map.of("CENTI", -2, "DECI", -1, "DECA", 1, "HECTO", 2);

    private UnitReader() {}

    static IfcUnits of(Entity project) {
        return new IfcUnits(project.follow("UnitsInContext", "Units").stream()
                .flatMap(unit -> read(unit).stream())
                .toList());
    }

    /** Empty for money and for a unit that is only a name. */
    static Optional<IfcUnit> read(Entity unit) {
        return read(unit, 0).filter(found -> found.toSi() > 0 && Double.isFinite(found.toSi()));
    }

    private static Optional<IfcUnit> read(Entity unit, int depth) {
        if (depth > DEEPEST) {
            return Optional.empty();
        }
        if (unit.is("IfcSIUnit")) {
            return Optional.of(metric(unit));
        }
        if (unit.is("IfcDerivedUnit")) {
            return derived(unit, depth);
        }
        return unit.entity("ConversionFactor").flatMap(factor -> {
            OptionalDouble value = factor.number("ValueComponent");
            return factor.entity("UnitComponent")
                    .flatMap(base -> read(base, depth + 1))
                    .map(base -> new IfcUnit(unit.text("UnitType"), unit.text("Name"), value.orElse(0) * base.toSi()));
        });
    }

    private static IfcUnit metric(Entity unit) {
        String prefix = unit.text("Prefix");
        String name = unit.text("Name");
        int exponent = TENS.getOrDefault(prefix, 3 * (THOUSANDS.indexOf(prefix) - THOUSANDS.indexOf("")));
        int power =
                switch (name) {
                    case "SQUARE_METRE" -> 2 * exponent;
                    case "CUBIC_METRE" -> 3 * exponent;
                    case "GRAM" -> exponent - 3;
                    default -> exponent;
                };
        return new IfcUnit(unit.text("UnitType"), (prefix + " " + name).strip(), Double.parseDouble("1e" + power));
    }

    private static Optional<IfcUnit> derived(Entity unit, int depth) {
        List<String> names = new ArrayList<>();
        double factor = 1;
        for (Entity element : unit.entities("Elements")) {
            Optional<IfcUnit> base = element.entity("Unit").flatMap(named -> read(named, depth + 1));
            if (base.isEmpty()) {
                return Optional.empty();
            }
            int exponent = (int) element.number("Exponent").orElse(1);
            names.add(base.get().name() + (exponent == 1 ? "" : "^" + exponent));
            factor *= Math.pow(base.get().toSi(), exponent);
        }
        return Optional.of(new IfcUnit(unit.text("UnitType"), String.join(" ", names), factor));
    }
}
