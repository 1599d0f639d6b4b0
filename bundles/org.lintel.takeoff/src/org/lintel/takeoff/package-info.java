/**
 * Measures a building from its geometry alone; {@code docs/takeoff.md} explains the method.
 *
 * <p>Every plane of every solid is cut into convex cells along the edges of whatever is near it, so that one probe
 * decides a whole cell and areas are exact. All lengths in this package are metres in the building's coordinates;
 * they become typed quantities where they enter the model.
 */
package org.lintel.takeoff;
