package org.lintel.model.values;

import java.util.List;
import java.util.Optional;
import org.lintel.units.Dimension;
import org.lintel.units.UnitSystem;

/** How the values of an input are read and written as text. */
public interface ValueType<T> {
    Class<T> valueClass();

    /** @param unit the unit as written beside the value, or empty */
    T parse(String text, String unit) throws InputException;

    String format(T value, UnitSystem system);

    /** The permitted words, where there is a fixed list. */
    default List<String> choices() {
        return List.of();
    }

    /** What to write, for a reviewer; empty where a unit says enough. */
    default String hint() {
        return String.join(", ", choices());
    }

    default Optional<Dimension<?>> dimension() {
        return Optional.empty();
    }
}
