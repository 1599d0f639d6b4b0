package org.lintel.takeoff;

/**
 * All that a probe can meet.
 *
 * @param grade the inferred ground elevation; it only tells a void under the floor from a storey without one
 */
record Scene(Bodies<Solid> solids, Bodies<Room> rooms, double grade) {}
