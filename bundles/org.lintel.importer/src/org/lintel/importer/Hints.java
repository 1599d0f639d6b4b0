package org.lintel.importer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcRelations;
import org.lintel.model.Element;
import org.lintel.units.Area;

/** What an exporter says of an element's exposure and size. The take-off checks these; it does not trust them. */
final class Hints {
    /** From the nearest to the inside floor area. */
    private static final List<String> AREAS =
            List.of("NetFloorArea", "GSA BIM Area", "GrossFloorArea", "Area", "NetPlannedArea", "GrossPlannedArea");

    private Hints() {}

    static void copy(Item item, Element element) {
        element.setStatedExternal(external(item).orElse(null));
        List<IfcRelations> relations = Stream.concat(Stream.of(item.product()), item.merged().stream())
                .map(IfcProduct::relations)
                .filter(each -> each.externalBoundaries() + each.internalBoundaries() > 0)
                .toList();
        if (!relations.isEmpty()) {
            element.setBoundedExternally(relations.stream().anyMatch(each -> each.externalBoundaries() > 0));
        }
        if (item.role() == Role.SPACE) {
            element.setStatedArea(area(item.product()).orElse(null));
        }
    }

    private static Optional<Boolean> external(Item item) {
        Optional<Boolean> own =
                external(item.product().own()).or(() -> item.product().type().flatMap(Hints::external));
        Optional<Boolean> ofWhole = item.whole().flatMap(Hints::external);
        // Revit calls the panels of an external curtain wall internal.
        boolean followsWhole = item.role() == Role.PANEL || item.role() == Role.FRAME;
        return followsWhole ? ofWhole.or(() -> own) : own.or(() -> ofWhole);
    }

    private static Optional<Boolean> external(IfcDefinition definition) {
        return named(definition, "IsExternal")
                .flatMap(property -> property.flag().stream())
                .findFirst();
    }

    private static Optional<Area> area(IfcProduct space) {
        return AREAS.stream()
                .flatMap(name -> named(space.own(), name))
                .filter(property -> "IfcAreaMeasure".equals(property.measure()))
                .flatMapToDouble(property -> property.si().stream())
                .filter(area -> area > 0)
                .mapToObj(Area::new)
                .findFirst();
    }

    private static Stream<IfcProperty> named(IfcDefinition definition, String name) {
        return definition.propertySets().stream()
                .flatMap(set -> set.properties().stream())
                .filter(property -> property.name().equals(name));
    }
}
