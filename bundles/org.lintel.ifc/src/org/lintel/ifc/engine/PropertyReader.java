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

    private final IfcUnits units;
    private final Map<Integer, IfcPropertySet> sets = new HashMap<>();
    private final Map<String, Optional<IfcUnit>> unitOfMeasure = new HashMap<>();
    private final Map<Integer, List<IfcProperty>> byId = new HashMap<>();
    private final Map<String, List<IfcProperty>> byStatement = new HashMap<>();

    PropertyReader(IfcUnits units) {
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
            for (Entity member : members(set)) {
                properties.addAll(once(member));
            }
            return new IfcPropertySet(set.text("Name"), properties);
        });
    }

    /** Revit shares a property among sets; ArchiCAD writes it out again for each. */
    private List<IfcProperty> once(Entity member) {
        int id = member.id();
        List<IfcProperty> properties = byId.get(id);
        if (properties == null) {
            String statement = member.statement();
            properties = byStatement.get(statement);
            if (properties == null) {
                properties = new ArrayList<>(1);
                add(member, "", properties, 0);
                byStatement.put(statement, properties);
                byId.put(id, properties);
            }
        }
        return properties;
    }

    private static List<Entity> members(Entity set) {
        return set.entities("HasProperties", "Quantities", "HasQuantities", "Properties", "ExtendedProperties");
    }

    /** The members of a complex property are named {@code Complex.Member}. */
    private void add(Entity member, String prefix, List<IfcProperty> properties, int depth) {
        String name = prefix.concat(member.text("Name"));
        if (member.is("IfcPhysicalSimpleQuantity")) {
            String kind = member.className().substring("IfcQuantity".length());
            String measure = "Ifc" + kind.replace("Weight", "Mass") + "Measure";
            properties.add(property(name, measure, member.valueAt(QUANTITY_VALUE), member));
        } else if (member.is("IfcSimpleProperty")) {
            properties.add(simple(name, member));
        } else if (depth < DEEPEST) {
            members(member).forEach(inner -> add(inner, name + ".", properties, depth + 1));
        }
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
        OptionalDouble number = OptionalDouble.empty();
        Optional<IfcUnit> unit = Optional.empty();
        if (value instanceof Number amount && Double.isFinite(amount.doubleValue())) {
            number = OptionalDouble.of(amount.doubleValue());
            Optional<Entity> own = owner.entity("Unit");
            unit = own.isPresent()
                    ? UnitReader.read(own.get())
                    : unitOfMeasure.computeIfAbsent(measure, units::ofMeasure);
        }
        return new IfcProperty(name, measure, text(value), number, unit);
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
