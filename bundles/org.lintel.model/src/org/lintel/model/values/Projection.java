package org.lintel.model.values;

import org.lintel.units.Length;

/**
 * An overhang or a fin beside a window.
 *
 * @param depth how far it stands out from the outside face of the wall
 * @param gap from the window's head or jamb to its near face
 * @param runOn how far it continues past the window, at the end where that is less
 * @param windowSpan the window's height under an overhang, its width beside a fin
 */
public record Projection(Length depth, Length gap, Length runOn, Length windowSpan) {}
