package org.lintel.takeoff;

/** The stretch of a ray that is inside something. */
record Span<T>(T owner, double from, double to) {
    double length() {
        return to - from;
    }

    boolean contains(double distance) {
        return from <= distance && distance <= to;
    }
}
