package org.lintel.geometry;

import java.util.Arrays;

/** Tells which points lie within closed loops of edges in two dimensions. */
final class Rim {
    /** The least and the greatest v, u at the least, its rise for each v, and 1 if the edge runs up or -1 if down. */
    private static final int SIZE = 5;

    private static final int FEW = 6;
    private static final int MOST_BANDS = 64;

    private final double leastV;
    private final double bandsPerMetre;
    /** The edges that reach into each band of v; null if one band holds them all. */
    private final double[][] bands;

    private final double[] all;

    /** @param ends where the coordinates of each edge's two ends start */
    Rim(double[] coordinates, int[] ends, int u, int v) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double[] edges = new double[SIZE * ends.length / 2];
        int used = 0;
        for (int i = 0; i < ends.length; i += 2) {
            boolean up = coordinates[ends[i] + v] < coordinates[ends[i + 1] + v];
            int low = ends[up ? i : i + 1];
            int high = ends[up ? i + 1 : i];
            double from = coordinates[low + v];
            double to = coordinates[high + v];
            if (from < to) {
                edges[used++] = from;
                edges[used++] = to;
                edges[used++] = coordinates[low + u];
                edges[used++] = (coordinates[high + u] - coordinates[low + u]) / (to - from);
                edges[used++] = up ? 1 : -1;
                least = from < least ? from : least;
                greatest = to > greatest ? to : greatest;
            }
        }
        leastV = least;
        all = Arrays.copyOf(edges, used);
        int count = used <= SIZE * FEW ? 0 : Math.min(MOST_BANDS, used / SIZE);
        bandsPerMetre = count / (greatest - least) * (1 - 1e-12);
        bands = count == 0 ? null : new double[count][];
        for (int band = 0; band < count; band++) {
            bands[band] = within(band, edges);
        }
    }

    /** @param kept room for all */
    private double[] within(int band, double[] kept) {
        int used = 0;
        for (int at = 0; at < all.length; at += SIZE) {
            if (band(all[at]) <= band && band <= band(all[at + 1])) {
                System.arraycopy(all, at, kept, used, SIZE);
                used += SIZE;
            }
        }
        return Arrays.copyOf(kept, used);
    }

    private int band(double v) {
        return (int) ((v - leastV) * bandsPerMetre);
    }

    /** By how often the loops wind round it, so that a face that was exported twice is still there. */
    boolean encloses(double u, double v) {
        double[] edges = bands == null ? all : bands[Math.max(0, Math.min(bands.length - 1, band(v)))];
        double turns = 0;
        for (int at = 0; at < edges.length; at += SIZE) {
            if (v >= edges[at] && v < edges[at + 1] && u < edges[at + 2] + (v - edges[at]) * edges[at + 3]) {
                turns += edges[at + 4];
            }
        }
        return turns != 0;
    }
}
