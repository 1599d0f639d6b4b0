/**
 * Writes small IFC models with known answers, for tests and for the sample. Start at {@link
 * org.lintel.samples.IfcBuilder}.
 *
 * <p>Every length is given in metres in the building's own coordinates, with Z absolute, whatever unit, rotation and
 * offset the file is written in. Angles are in degrees. The same calls give the same bytes.
 */
package org.lintel.samples;
