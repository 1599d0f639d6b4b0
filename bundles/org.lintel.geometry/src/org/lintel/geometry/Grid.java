package org.lintel.geometry;

import java.util.Arrays;

/**
 * Cubic cells over a set of boxes. The outermost cells have no end, so a stray box far away costs nothing. Each cell is
 * divided into steps, on which a whole corner fits in a long.
 */
final class Grid {
    /** For each coordinate of a packed corner; one more bit lies above each. */
    static final int BITS = 18;

    private static final int MOST_A_SIDE = 1 << 12;
    private static final int SAMPLES = 64;
    private static final int STRAYS = 2;
    private static final double FINER = 0.8;

    final double minX;
    final double minY;
    final double minZ;
    final double size;
    final int countX;
    final int countY;
    final int countZ;
    /** A cell has two to this power steps. */
    final int shift;

    private final double stepsPerMetre;
    private final long cellBits;

    /** @param region the least x, y and z, and then the greatest */
    Grid(double[] region, int mostCells) {
        minX = region[0];
        minY = region[1];
        minZ = region[2];
        double width = region[3] - minX;
        double depth = region[4] - minY;
        double height = region[5] - minZ;
        double longest = Math.max(1e-3, Math.max(width, Math.max(depth, height)));
        double side = longest;
        for (double next = side * FINER;
                next * MOST_A_SIDE > longest
                        && (long) count(width, next) * count(depth, next) * count(height, next) <= mostCells;
                next *= FINER) {
            side = next;
        }
        size = side;
        countX = count(width, side);
        countY = count(depth, side);
        countZ = count(height, side);
        shift = BITS - Integer.SIZE + Integer.numberOfLeadingZeros(count(longest, side) - 1);
        stepsPerMetre = (1 << shift) / side;
        cellBits = ((1L << BITS) - (1L << shift)) * (1 | 1L << BITS + 1 | 1L << 2 * BITS + 2);
    }

    private static int count(double length, double side) {
        return Math.max(1, (int) (length / side + 0.999));
    }

    /** Where all but a few of the boxes lie, within their union. */
    static double[] crowd(double[] boxes, double[] union) {
        int count = boxes.length / 6;
        double[] region = union.clone();
        for (int axis = 0; count > SAMPLES && axis < 3; axis++) {
            double least = sample(boxes, axis)[STRAYS];
            double greatest = sample(boxes, axis + 3)[SAMPLES - 1 - STRAYS];
            region[axis] = Math.max(union[axis], least - (greatest - least) / 2);
            region[axis + 3] = Math.min(union[axis + 3], greatest + (greatest - least) / 2);
        }
        return region;
    }

    private static double[] sample(double[] boxes, int bound) {
        double[] sample = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            sample[i] = boxes[6 * (int) ((long) i * (boxes.length / 6) / SAMPLES) + bound];
        }
        Arrays.sort(sample);
        return sample;
    }

    int cells() {
        return countX * countY * countZ;
    }

    int cell(int x, int y, int z) {
        return (z * countY + y) * countX + x;
    }

    /** Keeps the order along each axis, so boxes that meet also meet on the steps. */
    long packed(double x, double y, double z) {
        int stepX = (int) ((x - minX) * stepsPerMetre);
        int stepY = (int) ((y - minY) * stepsPerMetre);
        int stepZ = (int) ((z - minZ) * stepsPerMetre);
        int lastX = (countX << shift) - 1;
        int lastY = (countY << shift) - 1;
        int lastZ = (countZ << shift) - 1;
        stepX = stepX < 0 ? 0 : stepX;
        stepY = stepY < 0 ? 0 : stepY;
        stepZ = stepZ < 0 ? 0 : stepZ;
        return (stepX > lastX ? lastX : stepX)
                | (long) (stepY > lastY ? lastY : stepY) << BITS + 1
                | (long) (stepZ > lastZ ? lastZ : stepZ) << 2 * BITS + 2;
    }

    boolean isSameCell(long corner, long other) {
        return ((corner ^ other) & cellBits) == 0;
    }

    /** The bits of the coordinates that fall in this direction. */
    static long falling(double x, double y, double z) {
        return ((x < 0 ? 1L : 0) | (y < 0 ? 1L << BITS + 1 : 0) | (z < 0 ? 1L << 2 * BITS + 2 : 0)) * ((1 << BITS) - 1);
    }

    /** How many cells along an axis a packed corner lies. */
    int along(int axis, long corner) {
        return ((int) (corner >>> axis * (BITS + 1)) & (1 << BITS) - 1) >> shift;
    }
}
