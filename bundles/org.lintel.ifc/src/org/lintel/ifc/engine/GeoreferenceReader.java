package org.lintel.ifc.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.ifc.IfcGeoreference;
import org.lintel.ifc.IfcGeoreference.MapConversion;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.ifc.IfcUnit;

/** Reads true north and the map conversion. */
final class GeoreferenceReader {
    private GeoreferenceReader() {}

    static IfcGeoreference read(OpenFile file, Entity project, PropertyReader properties, double metres) {
        List<Double> trueNorth = project.entities("RepresentationContexts").stream()
                .sorted(Comparator.comparing(context -> !"Model".equalsIgnoreCase(context.text("ContextType"))))
                .flatMap(context -> context.entity("TrueNorth").stream())
                .map(direction -> direction.numbers("DirectionRatios"))
                .findFirst()
                .orElse(List.of());
        Optional<MapConversion> conversion = file.instancesOf("IfcMapConversion").stream()
                .min(Comparator.comparing(Entity::id))
                .map(entity -> conversion(entity::number, mapUnit(entity), metres))
                .or(() -> asPropertySet(file, project, properties)
                        .map(set -> conversion(name -> number(set, name), Optional.empty(), metres)));
        return new IfcGeoreference(trueNorth, conversion);
    }

    private static Optional<IfcUnit> mapUnit(Entity conversion) {
        return conversion.follow("TargetCRS", "MapUnit").stream().findFirst().flatMap(UnitReader::read);
    }

    /** IFC2X3 has no entity for it, and buildingSMART recommends this property set instead. */
    private static Optional<IfcPropertySet> asPropertySet(OpenFile file, Entity project, PropertyReader properties) {
        return Stream.concat(Stream.of(project), file.instancesOf("IfcSite").stream())
                .flatMap(owner -> properties.among(owner.follow("IsDefinedBy", "RelatingPropertyDefinition")).stream())
                .filter(set -> "ePSet_MapConversion".equalsIgnoreCase(set.name()))
                .findFirst();
    }

    private static OptionalDouble number(IfcPropertySet set, String name) {
        return set.properties().stream()
                .filter(property -> property.name().equals(name))
                .flatMapToDouble(property -> property.number().stream())
                .findFirst();
    }

    private static MapConversion conversion(
            Function<String, OptionalDouble> stated, Optional<IfcUnit> mapUnit, double metres) {
        boolean scaledToMetres = Math.abs(stated.apply("Scale").orElse(1) / metres - 1) < 0.01;
        double unit = mapUnit.map(IfcUnit::toSi).orElse(scaledToMetres ? 1 : metres);
        return new MapConversion(
                unit * stated.apply("Eastings").orElse(0),
                unit * stated.apply("Northings").orElse(0),
                unit * stated.apply("OrthogonalHeight").orElse(0),
                Math.atan2(
                        stated.apply("XAxisOrdinate").orElse(0),
                        stated.apply("XAxisAbscissa").orElse(1)));
    }
}
