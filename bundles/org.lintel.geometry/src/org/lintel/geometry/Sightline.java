package org.lintel.geometry;

import org.joml.Vector3dc;
import org.locationtech.jts.geom.LineSegment;

/** A view square through a plane, which draws the outlines of what lies near it. */
public final class Sightline {
    private static final double EDGE_ON = 1e-3;

    /** An axis of the plane, spelt out for the innermost loop. */
    private record Axis(double x, double y, double z, double originX, double originY, double originZ) {
        Axis(Vector3dc axis, Vector3dc origin) {
            this(axis.x(), axis.y(), axis.z(), origin.x(), origin.y(), origin.z());
        }

        double ofPoint(double[] numbers, int at) {
            return (numbers[at] - originX) * x + (numbers[at + 1] - originY) * y + (numbers[at + 2] - originZ) * z;
        }

        int sideOf(double[] numbers, int at) {
            double cosine = numbers[at] * x + numbers[at + 1] * y + numbers[at + 2] * z;
            return cosine >= EDGE_ON ? 1 : cosine <= -EDGE_ON ? -1 : 0;
        }
    }

    private final Plane justAhead;
    private final Axis normal;
    private final Axis right;
    private final Axis up;
    private final double skin;
    private final Box reach;
    private final Cuts cuts;

    /**
     * @param skin what is this close to the plane is flush with it
     * @param reach holds every edge that is wanted
     */
    public Sightline(Plane plane, double skin, Box reach, Cuts cuts) {
        justAhead = plane.shifted(skin);
        normal = new Axis(plane.normal(), plane.origin());
        right = new Axis(plane.right(), plane.origin());
        up = new Axis(plane.up(), plane.origin());
        this.skin = skin;
        this.reach = reach;
        this.cuts = cuts;
    }

    /**
     * Adds the edges that are flush with the plane, the outline between two depths, and the section just clear of the plane.
     *
     * @param opaque whether the shell can cover a surface in the plane
     */
    public void draw(Shell shell, double behind, double ahead, boolean opaque) {
        Creases creases = shell.creases();
        double[] numbers = creases.numbers;
        for (int crease : creases.near(reach)) {
            int at = Creases.SIZE * crease;
            double start = normal.ofPoint(numbers, at);
            double end = normal.ofPoint(numbers, at + 3);
            boolean inReach = (start >= -behind || end >= -behind) && (start <= ahead || end <= ahead);
            if (Math.abs(start) <= skin && Math.abs(end) <= skin || inReach && isOutline(numbers, at)) {
                addEdge(
                        numbers,
                        at,
                        share(start, end, behind, ahead),
                        share(end, start, behind, ahead),
                        opaque && (start >= -skin || end >= -skin));
            }
        }
        // What runs right through the plane has no outline near it, only a section.
        for (LineSegment cut : shell.section(justAhead, reach)) {
            cuts.add(cut.p0, cut.p1, opaque);
        }
    }

    private boolean isOutline(double[] numbers, int at) {
        return Double.isNaN(numbers[at + 9]) || normal.sideOf(numbers, at + 6) != normal.sideOf(numbers, at + 9);
    }

    /** How much of an edge lies beyond the depths of interest at this end. */
    private static double share(double height, double otherHeight, double behind, double ahead) {
        double limit = height > ahead ? ahead : height < -behind ? -behind : height;
        return limit == height ? 0 : (limit - height) / (otherHeight - height);
    }

    private void addEdge(double[] numbers, int at, double offStart, double offEnd, boolean onSurface) {
        double x = right.ofPoint(numbers, at);
        double y = up.ofPoint(numbers, at);
        double endX = right.ofPoint(numbers, at + 3);
        double endY = up.ofPoint(numbers, at + 3);
        cuts.add(
                x + offStart * (endX - x),
                y + offStart * (endY - y),
                endX + offEnd * (x - endX),
                endY + offEnd * (y - endY),
                onSurface);
    }
}
