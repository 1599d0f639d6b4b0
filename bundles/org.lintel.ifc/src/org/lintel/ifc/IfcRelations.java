package org.lintel.ifc;

import java.util.OptionalInt;

/**
 * How a product stands to others, which are named by {@link IfcProduct#id()} and may be of a class that was not read.
 *
 * @param container the storey, space or site that contains it
 * @param whole what it is aggregated or nested into
 * @param host of an opening: the element that it voids
 * @param opening of a window or door: the opening that it fills
 * @param externalBoundaries how many space boundaries call it external
 * @param internalBoundaries how many call it internal
 */
public record IfcRelations(
        OptionalInt container,
        OptionalInt whole,
        OptionalInt host,
        OptionalInt opening,
        int externalBoundaries,
        int internalBoundaries) {}
