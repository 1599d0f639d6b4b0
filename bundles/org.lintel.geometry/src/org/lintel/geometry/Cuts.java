package org.lintel.geometry;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/** Segments in a plane's coordinates, for an {@link Arrangement} to cut along. */
public final class Cuts {
    /** Each has x and y of both ends, and then 1 if it is on the surface, or else 0. */
    static final int SIZE = 5;

    private double[] numbers = new double[32 * SIZE];
    private int used;

    /** @param onSurface whether it may bound the surface that is being cut, or something that covers it */
    public void add(Coordinate start, Coordinate end, boolean onSurface) {
        if (used == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * used);
        }
        numbers[used++] = start.x;
        numbers[used++] = start.y;
        numbers[used++] = end.x;
        numbers[used++] = end.y;
        numbers[used++] = onSurface ? 1 : 0;
    }

    double[] toArray() {
        return Arrays.copyOf(numbers, used);
    }
}
