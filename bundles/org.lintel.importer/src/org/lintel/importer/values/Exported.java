package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcLayer;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.model.AirTerminal;
import org.lintel.model.Construction;
import org.lintel.model.CurtainWall;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Luminaire;
import org.lintel.model.Panel;
import org.lintel.model.Space;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;

/** An element beside what its file says about it, while its values are settled. */
final class Exported {
    private final Element element;
    private final IfcProduct product;
    private final IfcModel file;
    private final Remarks remarks;
    private final Set<Scope> scopes;
    private final List<Statement> statements = new ArrayList<>();
    private final Set<Input<?>> withheld = new HashSet<>();

    Exported(Element element, IfcProduct product, IfcModel file, Mappings mappings, Remarks remarks) {
        this.element = element;
        this.product = product;
        this.file = file;
        this.remarks = remarks;
        scopes = scopes(element);
        statements.addAll(mappings.statements(product.own(), false));
        product.type().ifPresent(type -> statements.addAll(mappings.statements(type, true)));
        product.definitions()
                .flatMap(each -> each.propertySets().stream())
                .forEach(set -> remarkOnStrays(set, mappings));
    }

    Element element() {
        return element;
    }

    IfcProduct product() {
        return product;
    }

    /** The instance's before the type's, and within each the strongest first. */
    List<Statement> statements(Input<?> input) {
        return Collections.disjoint(scopes, input.scopes())
                ? List.of()
                : statements.stream().filter(each -> each.gives(input)).toList();
    }

    /** Its own materials, or else its type's. */
    List<IfcLayer> materials() {
        return ownOrTypes(IfcDefinition::layers);
    }

    <E> List<E> ownOrTypes(Function<IfcDefinition, List<E>> part) {
        return product.definitions()
                .map(part)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Its name, object type and type's name. The letter between keeps a term from spanning two of them. */
    String names() {
        String type = product.type().map(IfcDefinition::name).orElse("");
        return String.join(" x ", product.own().name(), product.objectType(), type);
    }

    boolean isInFeet() {
        double metres = file.units().metres();
        return Math.abs(metres - 0.3048) < 1e-4 || Math.abs(metres - 0.0254) < 1e-5;
    }

    boolean isFromRevit() {
        return file.exporter().toLowerCase(Locale.ROOT).contains("revit");
    }

    <T> Optional<Value.Known<T>> fact(Input<T> input) {
        return Fact.of(element, input);
    }

    /** Neither known nor withheld, so that a weaker source may still give it. */
    boolean isOpen(Input<?> input) {
        return fact(input).isEmpty() && !withheld.contains(input);
    }

    <T> void state(Input<T> input, Value.Known<T> value) {
        Fact.state(element, input, value);
    }

    /** Leaves an input unknown, and reports why. */
    void withhold(Input<?> input, String why) {
        element.getFacts().removeIf(fact -> fact.input().equals(input));
        withheld.add(input);
        remark(why + " It is not used; enter " + input.key() + ".");
    }

    /** Keeps a known value, with a doubt that both the value and the building's problems show. */
    <T> void doubt(Input<T> input, String why) {
        state(input, fact(input).orElseThrow().assuming(why));
        remark(why);
    }

    void remark(String sentence) {
        remarks.add(element, sentence);
    }

    private void remarkOnStrays(IfcPropertySet set, Mappings mappings) {
        if (set.name().toLowerCase(Locale.ROOT).contains("lintel") && Mapping.isOwnSet(set.name())) {
            for (IfcProperty property : set.properties()) {
                if (!mappings.maps(set, property)) {
                    remark(set.name() + "." + property.name() + " is not the name of an input that a model can state.");
                }
            }
        }
    }

    /** The slope of a construction decides later whether it is a wall, a roof or a floor. */
    private static Set<Scope> scopes(Element element) {
        if (element instanceof Panel || element instanceof CurtainWall) {
            return EnumSet.range(Scope.WALL, Scope.SKYLIGHT);
        } else if (element instanceof Construction) {
            return EnumSet.range(Scope.WALL, Scope.FLOOR);
        } else if (element instanceof Door) {
            return EnumSet.of(Scope.DOOR);
        } else if (element instanceof Filling) {
            return EnumSet.of(Scope.WINDOW, Scope.SKYLIGHT);
        } else if (element instanceof Space) {
            return EnumSet.of(Scope.SPACE);
        } else if (element instanceof Luminaire) {
            return EnumSet.of(Scope.LUMINAIRE);
        }
        return element instanceof AirTerminal ? EnumSet.of(Scope.AIR_TERMINAL) : EnumSet.noneOf(Scope.class);
    }
}
