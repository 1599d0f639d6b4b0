package org.lintel.ifc.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.ifc.IfcUnit;
import org.lintel.ifc.IfcUnits;

/** Reads property sets, quantity sets and material properties. What exporters share is read once. */
final class PropertyReader {
    private static final int DEEPEST = 8;
    private static final int QUANTITY_VALUE = 3;
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private final OpenFile file;
    private final IfcUnits units;
    private final Map<Integer, IfcPropertySet> sets = new HashMap<>();
    private final Map<String, Optional<IfcUnit>> unitOfMeasure = new HashMap<>();
    private final Map<String, List<IfcProperty>> byPrint = new HashMap<>();
    private final Map<String, String> measureOfQuantity = new HashMap<>();

    PropertyReader(OpenFile file, IfcUnits units) {
        this.file = file;
        this.units = units;
    }

    /** Those of the definitions that are property sets or quantity sets. */
    List<IfcPropertySet> among(List<Entity> definitions) {
        return definitions.stream()
                .filter(definition -> definition.is("IfcPropertySet") || definition.is("IfcElementQuantity"))
                .map(this::read)
                .toList();
    }

    IfcPropertySet ofMaterial(Entity set) {
        if (set.declaration().attributes().contains("Name")) {
            return read(set);
        }
        List<IfcProperty> properties = new ArrayList<>();
        for (String name : set.declaration().attributes()) {
            if (set.value(name) instanceof Double value) {
                boolean measured = List.of("ThermalConductivity", "SpecificHeatCapacity", "MassDensity")
                        .contains(name);
                properties.add(property(name, measured ? "Ifc" + name + "Measure" : "IfcReal", value, set));
            }
        }
        return new IfcPropertySet(set.className(), properties);
    }

    private IfcPropertySet read(Entity set) {
        return sets.computeIfAbsent(set.id(), id -> {
            List<IfcProperty> properties = new ArrayList<>();
            Optional<String[]> printed = set.printed("HasProperties").or(() -> set.printed("Quantities"));
            if (printed.isPresent()) {
                for (String member : printed.get()) {
                    addPrinted(member, properties);
                }
            } else {
                members(set).forEach(member -> add(member, "", properties, 0));
            }
            return new IfcPropertySet(set.text("Name"), properties);
        });
    }

    /** ArchiCAD writes a property out again for each set. One that prints like an earlier one is not read. */
    private void addPrinted(String member, List<IfcProperty> properties) {
        int equals = member.indexOf('=');
        String content = member.substring(equals + 1);
        List<IfcProperty> known = byPrint.get(content);
        if (known == null) {
            known = new ArrayList<>(1);
            if (member.startsWith("#") && equals > 1) {
                add(file.byId(Integer.parseInt(member, 1, equals, 10)), "", known, 0);
            }
            byPrint.put(content, known);
        }
        for (int i = 0; i < known.size(); i++) {
            properties.add(known.get(i));
        }
    }

    private static List<Entity> members(Entity set) {
        return set.entities("HasProperties", "Quantities", "HasQuantities", "Properties", "ExtendedProperties");
    }

    /** The members of a complex property are named {@code Complex.Member}. */
    private void add(Entity member, String prefix, List<IfcProperty> properties, int depth) {
        String name = prefix.isEmpty() ? member.text("Name") : prefix + member.text("Name");
        if (member.is("IfcPhysicalSimpleQuantity")) {
            String measure = measureOfQuantity.computeIfAbsent(member.className(), PropertyReader::measureOf);
            properties.add(property(name, measure, member.valueAt(QUANTITY_VALUE), member));
        } else if (member.is("IfcSimpleProperty")) {
            properties.add(simple(name, member));
        } else if (depth < DEEPEST) {
            members(member).forEach(inner -> add(inner, name + ".", properties, depth + 1));
        }
    }

    private static String measureOf(String quantity) {
        return "Ifc" + quantity.substring("IfcQuantity".length()).replace("Weight", "Mass") + "Measure";
    }

    private IfcProperty simple(String name, Entity property) {
        List<Entity> values =
                property.entities(property.is("IfcPropertySingleValue") ? "NominalValue" : "SetPointValue");
        if (values.isEmpty()) {
            values = property.entities("EnumerationValues", "ListValues", "LowerBoundValue", "UpperBoundValue");
        }
        if (values.isEmpty()) {
            return property(name, "", null, property);
        }
        Object value = values.size() == 1
                ? values.get(0).valueAt(0)
                : values.stream().map(each -> text(each.valueAt(0))).toList();
        return property(name, values.get(0).className(), value, property);
    }

    private IfcProperty property(String name, String measure, Object value, Entity owner) {
        if (value instanceof Number amount && Double.isFinite(amount.doubleValue())) {
            Optional<Entity> unit = owner.entity("Unit");
            return new IfcProperty(
                    name,
                    measure,
                    text(value),
                    OptionalDouble.of(amount.doubleValue()),
                    unit.isPresent()
                            ? UnitReader.read(unit.get())
                            : unitOfMeasure.computeIfAbsent(measure, units::ofMeasure));
        }
        return new IfcProperty(name, measure, text(value), OptionalDouble.empty(), Optional.empty());
    }

    private static String text(Object value) {
        if (value instanceof Double real && Double.isFinite(real)) {
            return BigDecimal.valueOf(real)
                    .round(SHOWN_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(PropertyReader::text).collect(Collectors.joining(", "));
        }
        return value == null || value instanceof Python.Handle ? "" : value.toString();
    }
}
