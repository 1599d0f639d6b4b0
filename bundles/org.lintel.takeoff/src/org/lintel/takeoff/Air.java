package org.lintel.takeoff;

import org.lintel.model.Space;

/**
 * What kind of place a point outside all solids is.
 *
 * @param space null unless the kind is {@link Kind#ROOM}
 */
record Air(Kind kind, Space space) {
    enum Kind {
        OUTDOORS,
        /** Under the building, with nothing below: earth, or a crawl space. */
        UNDERSIDE,
        ROOM,
        /** As large as a room, but with no IfcSpace. */
        ENCLOSED,
        /** A void within the construction. */
        CAVITY
    }

    static final Air OUTDOORS = new Air(Kind.OUTDOORS, null);
    static final Air UNDERSIDE = new Air(Kind.UNDERSIDE, null);
    static final Air ENCLOSED = new Air(Kind.ENCLOSED, null);
    static final Air CAVITY = new Air(Kind.CAVITY, null);

    static Air in(Room room) {
        return new Air(Kind.ROOM, room.space());
    }

    // The generated ones are linked at run time, which takes long and leaves them slow.
    @Override
    public boolean equals(Object other) {
        return other instanceof Air air && kind == air.kind && space == air.space;
    }

    @Override
    public int hashCode() {
        return 31 * kind.ordinal() + System.identityHashCode(space);
    }

    boolean isOutside() {
        return kind == Kind.OUTDOORS || kind == Kind.UNDERSIDE;
    }

    boolean isInside() {
        return kind == Kind.ROOM || kind == Kind.ENCLOSED;
    }
}
