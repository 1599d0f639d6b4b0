package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.lintel.ifc.IfcClass;
import org.lintel.ifc.IfcClassification;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcLayer;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.ifc.IfcUnit;
import org.lintel.ifc.IfcUnits;
import org.lintel.model.Element;
import org.lintel.model.ElementType;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelPackage;
import org.lintel.model.Problem;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;

/** What the engine would return for a few products, so that values are tested without it. */
final class Export {
    static final String U_MEASURE = "IfcThermalTransmittanceMeasure";
    private static final ModelValues BUILT_IN = assertDoesNotThrow(() -> ModelValues.load(Path.of("no such folder")));

    private final List<Item> items = new ArrayList<>();
    private ModelValues values = BUILT_IN;
    private double metres = 1;
    private String exporter = "";
    private List<Problem> problems;

    static IfcProperty number(String name, String measure, double number) {
        return new IfcProperty(name, measure, Double.toString(number), OptionalDouble.of(number), Optional.empty());
    }

    static IfcProperty number(String name, String measure, double number, double unitInSi) {
        Optional<IfcUnit> unit = Optional.of(new IfcUnit("", "", unitInSi));
        return new IfcProperty(name, measure, Double.toString(number), OptionalDouble.of(number), unit);
    }

    static IfcProperty real(String name, double number) {
        return number(name, "IfcReal", number);
    }

    static IfcProperty u(double number) {
        return number("ThermalTransmittance", U_MEASURE, number);
    }

    static IfcProperty text(String name, String text) {
        return new IfcProperty(name, "IfcLabel", text, OptionalDouble.empty(), Optional.empty());
    }

    static IfcProperty flag(String name, boolean flag) {
        return new IfcProperty(name, "IfcBoolean", Boolean.toString(flag), OptionalDouble.empty(), Optional.empty());
    }

    static IfcLayer layer(String name, double thickness, IfcProperty... properties) {
        List<IfcPropertySet> sets = List.of(new IfcPropertySet("Material", List.of(properties)));
        return new IfcLayer(name, OptionalDouble.of(thickness), false, sets, OptionalDouble.empty());
    }

    Export inFeet() {
        metres = 0.3048;
        return this;
    }

    Export by(String program) {
        exporter = program;
        return this;
    }

    Export with(ModelValues mappings) {
        values = mappings;
        return this;
    }

    /** @param kind the name of a class of the compliance model, such as Wall */
    Item add(String kind) {
        Item item =
                new Item((Element) ModelFactory.eINSTANCE.create((EClass) ModelPackage.eINSTANCE.getEClassifier(kind)));
        items.add(item);
        return item;
    }

    List<String> problems() {
        if (problems == null) {
            Map<Element, IfcProduct> products = new LinkedHashMap<>();
            items.forEach(item -> products.put(item.element, item.product()));
            IfcUnits units = new IfcUnits(List.of(new IfcUnit("LENGTHUNIT", "", metres)));
            IfcModel file =
                    new IfcModel("IFC4", exporter, "", "", units, null, List.copyOf(products.values()), List.of());
            problems = values.state(file, products);
        }
        return problems.stream().map(Problem::getMessage).toList();
    }

    final class Item {
        final Element element;
        private final List<IfcPropertySet> own = new ArrayList<>();
        private final List<IfcPropertySet> types = new ArrayList<>();
        private List<IfcLayer> layers = List.of();
        private List<IfcClassification> classes = List.of();
        private List<String> panels = List.of();
        private OptionalDouble transparency = OptionalDouble.empty();
        private String name = "";
        private String predefinedType = "";

        private Item(Element element) {
            this.element = element;
            ElementType type = ModelFactory.eINSTANCE.createElementType();
            type.setName("T");
            element.setType(type);
        }

        Item own(String set, IfcProperty... properties) {
            own.add(new IfcPropertySet(set, List.of(properties)));
            return this;
        }

        Item type(String set, IfcProperty... properties) {
            types.add(new IfcPropertySet(set, List.of(properties)));
            return this;
        }

        Item named(String text) {
            name = text;
            return this;
        }

        Item predefined(String text) {
            predefinedType = text;
            return this;
        }

        Item classified(String title) {
            classes = List.of(new IfcClassification("", "", title));
            return this;
        }

        Item layers(IfcLayer... materials) {
            layers = List.of(materials);
            return this;
        }

        Item panels(String... operations) {
            panels = List.of(operations);
            return this;
        }

        Item transparency(double share) {
            transparency = OptionalDouble.of(share);
            return this;
        }

        List<String> problems() {
            return Export.this.problems();
        }

        <T> Optional<Value.Known<T>> fact(Input<T> input) {
            problems();
            return Fact.of(element, input);
        }

        /** Null when unknown. */
        <T> T value(Input<T> input) {
            return fact(input).map(Value.Known::value).orElse(null);
        }

        /** In the base unit; NaN when unknown. */
        <Q extends Quantity<Q>> double amount(Input<Q> input) {
            return fact(input).map(known -> known.value().base()).orElse(Double.NaN);
        }

        String assumptions(Input<?> input) {
            return String.join(" ", fact(input).orElseThrow().assumptions());
        }

        private IfcProduct product() {
            IfcClass any = new IfcClass(List.of("IfcProduct"));
            IfcDefinition instance =
                    new IfcDefinition(1, any, "", name, "", predefinedType, own, List.of(), classes, List.of());
            IfcDefinition type = new IfcDefinition(2, any, "", "", "", "", types, layers, List.of(), panels);
            return new IfcProduct(instance, Optional.of(type), "", "", null, Optional.empty(), true, transparency);
        }
    }
}
