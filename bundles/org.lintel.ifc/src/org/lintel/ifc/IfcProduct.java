package org.lintel.ifc;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

/**
 * An element, a space, a storey or a site.
 *
 * @param own what the occurrence itself says
 * @param type what its type object says; products of one type share the record
 * @param placement from its own coordinates to the world's; absent when it has none or a broken one
 * @param hasBody whether it has a representation that should give a solid or a surface
 * @param transparency the greatest among the surface styles of its body, from 0 (opaque) to 1; read for plates,
 *     doors and curtain-wall parts only
 */
public record IfcProduct(
        IfcDefinition own,
        Optional<IfcDefinition> type,
        String objectType,
        String longName,
        IfcRelations relations,
        Optional<Matrix4dc> placement,
        boolean hasBody,
        OptionalDouble transparency) {

    public int id() {
        return own.id();
    }

    public boolean is(String className) {
        return own.ifcClass().is(className);
    }

    public boolean isTyped(String className) {
        return type.isPresent() && type.get().ifcClass().is(className);
    }

    /** Its own, or else its type's. */
    public String predefinedType() {
        return own.predefinedType().isEmpty()
                ? type.map(IfcDefinition::predefinedType).orElse("")
                : own.predefinedType();
    }

    /** Its own, then its type's. */
    public Stream<IfcDefinition> definitions() {
        return Stream.concat(Stream.of(own), type.stream());
    }
}
