/**
 * Turns the IFC models of one building into the compliance model, short of the take-off.
 *
 * <p>Geometry is in metres, on the world axes of the leading model, less the building's origin. True north is a fact
 * and is not applied. An element that cannot be read becomes a problem, and the rest goes on.
 */
package org.lintel.importer;
