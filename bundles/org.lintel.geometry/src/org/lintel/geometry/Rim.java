package org.lintel.geometry;

import java.util.Arrays;

/** Tells which points lie within closed loops of edges in two dimensions. */
final class Rim {
    /** The least and the greatest v, u at the least, its rise for each v, and 1 if the edge runs up or -1 if down. */
    private static final int SIZE = 5;

    private static final int EDGES_PER_BAND = 6;
    private static final int MOST_BANDS = 64;

    private final double leastV;
    private final double bandsPerMetre;
    /** The edges that reach into each band of v. */
    private final double[][] bands;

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
        bands = new double[Math.min(MOST_BANDS, 1 + used / SIZE / EDGES_PER_BAND)][];
        bandsPerMetre = bands.length == 1 ? 0 : bands.length / (greatest - least) * (1 - 1e-12);
        for (int band = 0; band < bands.length; band++) {
            bands[band] = bands.length == 1 ? Arrays.copyOf(edges, used) : within(band, edges, used);
        }
    }

    private double[] within(int band, double[] edges, int count) {
        double[] kept = new double[count];
        int used = 0;
        for (int at = 0; at < count; at += SIZE) {
            if (band(edges[at]) <= band && band <= band(edges[at + 1])) {
                System.arraycopy(edges, at, kept, used, SIZE);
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
        int band = band(v);
        if (band < 0 || band >= bands.length) {
            return false;
        }
        double[] edges = bands[band];
        double turns = 0;
        for (int at = 0; at < edges.length; at += SIZE) {
            if (v >= edges[at] && v < edges[at + 1] && u < edges[at + 2] + (v - edges[at]) * edges[at + 3]) {
                turns += edges[at + 4];
            }
        }
        return turns != 0;
    }
}
