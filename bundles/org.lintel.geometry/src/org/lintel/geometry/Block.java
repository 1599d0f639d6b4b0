package org.lintel.geometry;

/** A convex solid, as the space behind its planes. Most elements are one, and a ray is clipped by it in one short loop. */
final class Block {
    private static final int MOST_FACES = 12;
    private static final double ROUNDING = 1e-7;
    /** A ray that runs along a face must be this far inside it. */
    private static final double GRAZING = 1e-9;

    private static final double[] NONE = {};

    /** The outward normal and the offset of each face. */
    private final double[] planes;

    private Block(double[] planes) {
        this.planes = planes;
    }

    /**
     * Null if the closed mesh is not convex, or has many faces.
     *
     * @param outwards 1 if it is wound outwards, -1 if inwards
     */
    static Block of(Mesh mesh, Flat[] flats, double outwards) {
        if (flats.length > MOST_FACES) {
            return null;
        }
        double[] planes = new double[4 * flats.length];
        double[] points = mesh.coordinates;
        for (int i = 0; i < flats.length; i++) {
            double x = outwards * flats[i].normalX;
            double y = outwards * flats[i].normalY;
            double z = outwards * flats[i].normalZ;
            double offset = outwards * flats[i].offset;
            for (int at = 0; at < points.length; at += 3) {
                if (x * points[at] + y * points[at + 1] + z * points[at + 2] > offset + ROUNDING) {
                    return null;
                }
            }
            System.arraycopy(new double[] {x, y, z, offset}, 0, planes, 4 * i, 4);
        }
        return new Block(planes);
    }

    /** Where the ray's whole line enters and leaves; empty for a miss. */
    double[] chord(Ray ray) {
        double[] all = planes;
        double in = Double.NEGATIVE_INFINITY;
        double out = Double.POSITIVE_INFINITY;
        for (int at = 0; at < all.length; at += 4) {
            double cosine = all[at] * ray.dx + all[at + 1] * ray.dy + all[at + 2] * ray.dz;
            double depth = all[at + 3] - (all[at] * ray.x + all[at + 1] * ray.y + all[at + 2] * ray.z);
            if (cosine >= Flat.EDGE_ON) {
                out = Box.least(out, depth / cosine);
            } else if (cosine <= -Flat.EDGE_ON) {
                in = Box.greatest(in, depth / cosine);
            } else if (depth < GRAZING) {
                return NONE;
            }
        }
        return in < out ? new double[] {in, out} : NONE;
    }

    boolean blocks(Ray ray) {
        double[] chord = chord(ray);
        return chord.length > 0
                && (chord[0] >= ray.from() && chord[0] <= ray.to() || chord[1] >= ray.from() && chord[1] <= ray.to());
    }
}
