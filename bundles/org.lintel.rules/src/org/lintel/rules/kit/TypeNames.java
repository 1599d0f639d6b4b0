package org.lintel.rules.kit;

import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Element;
import org.lintel.model.Surface;

/** The names under which schedules and calculations gather like elements. */
public final class TypeNames {
    private TypeNames() {}

    /** A strip goes by the wall or roof that it continues. */
    public static String of(Surface surface) {
        return of(Surfaces.assembly(surface));
    }

    /** The name of its type, or else its own. */
    public static String of(Element element) {
        return stated(element).or(() -> firstOf(element.getName())).orElse("unnamed");
    }

    /** The type of the element, or of the roof or curtain wall that it is a part of, as a {@code type:} target finds it. */
    public static Optional<String> stated(Element element) {
        return firstOf(element.getType() == null ? null : element.getType().getName(), element.getObjectType())
                .or(() -> Optional.ofNullable(element.getParent()).flatMap(TypeNames::stated));
    }

    private static Optional<String> firstOf(String... names) {
        return Stream.of(names)
                .filter(name -> name != null && !name.isBlank())
                .map(String::strip)
                .findFirst();
    }
}
