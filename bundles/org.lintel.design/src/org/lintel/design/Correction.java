package org.lintel.design;

import org.lintel.model.Boundary;

/**
 * An entry that overruled the take-off on one boundary.
 *
 * @param sentence what a finding that rests on it must list; the same for all that one entry reaches
 */
public record Correction(Boundary boundary, String sentence) {}
