package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.locationtech.jts.geom.LineSegment;

/** A view square through a plane, which draws the outlines of what lies near it. */
public final class Sightline {
    private static final double EDGE_ON = 1e-3;
    private static final int FEW = 8;

    private final Plane plane;
    private final Plane justAhead;
    private final Vector3d normal;
    private final List<LineSegment> section = new ArrayList<>();
    private final double skin;
    private final Box reach;
    private final Cuts cuts;

    /**
     * @param skin what is this close to the plane is flush with it
     * @param reach holds every edge that is wanted
     */
    public Sightline(Plane plane, double skin, Box reach, Cuts cuts) {
        justAhead = plane.shifted(skin);
        this.plane = plane;
        normal = new Vector3d(plane.normal());
        this.skin = skin;
        this.reach = reach;
        this.cuts = cuts;
    }

    /** Adds the edges that are flush with the plane, the outline up to a height, and the section just clear of the plane. */
    public void drawSurface(Shell shell, double ahead) {
        if (!plane.isNear(shell.bounds(), skin, ahead)) {
            return;
        }
        boolean runsThrough = justAhead.cuts(shell.bounds());
        for (Flat flat : shell.flatsNear(reach)) {
            drawEdges(flat, skin, ahead, true);
            // What runs right through the plane has no outline near it, only a section.
            if (runsThrough) {
                flat.section(justAhead, section);
            }
        }
        for (int i = 0; i < section.size(); i++) {
            cuts.add(section.get(i).p0, section.get(i).p1);
        }
        section.clear();
    }

    /** Adds the outline from just behind the plane down to a depth. */
    public void drawBehind(Shell shell, double behind) {
        if (plane.isNear(shell.bounds(), behind, -skin)) {
            for (Flat flat : shell.flatsNear(reach)) {
                drawEdges(flat, behind, -skin, false);
            }
        }
    }

    private void drawEdges(Flat flat, double behind, double ahead, boolean flush) {
        int side = sideOf(flat);
        // Between two faces that are seen edge on, an edge is seen end on.
        if (side == 0 && !flat.hasFreeEdge || !plane.isNear(flat.bounds(), behind, ahead)) {
            return;
        }
        for (int i = 0; i < flat.neighbours.length; i++) {
            int from = flat.ends[2 * i];
            int to = flat.ends[2 * i + 1];
            if (flat.neighbours.length > FEW && isOutOfReach(flat.coordinates, from, to)) {
                continue;
            }
            double start = plane.height(flat.coordinates, from);
            double end = plane.height(flat.coordinates, to);
            boolean inReach = Box.greatest(start, end) >= -behind && Box.least(start, end) <= ahead;
            if (flush && Math.abs(start) <= skin && Math.abs(end) <= skin
                    || inReach && (flat.neighbours[i] == null || sideOf(flat.neighbours[i]) != side)) {
                addEdge(flat.coordinates, from, to, share(start, end, behind, ahead), share(end, start, behind, ahead));
            }
        }
    }

    private boolean isOutOfReach(double[] at, int from, int to) {
        return at[from] < reach.minX() && at[to] < reach.minX()
                || at[from] > reach.maxX() && at[to] > reach.maxX()
                || at[from + 1] < reach.minY() && at[to + 1] < reach.minY()
                || at[from + 1] > reach.maxY() && at[to + 1] > reach.maxY();
    }

    private int sideOf(Flat flat) {
        double cosine = flat.normalX * normal.x + flat.normalY * normal.y + flat.normalZ * normal.z;
        return cosine >= EDGE_ON ? 1 : cosine <= -EDGE_ON ? -1 : 0;
    }

    /** How much of an edge lies beyond the depths of interest at this end. */
    private static double share(double height, double otherHeight, double behind, double ahead) {
        double limit = height > ahead ? ahead : height < -behind ? -behind : height;
        return limit == height ? 0 : (limit - height) / (otherHeight - height);
    }

    private void addEdge(double[] coordinates, int from, int to, double offStart, double offEnd) {
        double x = plane.x(coordinates, from);
        double y = plane.y(coordinates, from);
        double endX = plane.x(coordinates, to);
        double endY = plane.y(coordinates, to);
        cuts.add(
                x + offStart * (endX - x),
                y + offStart * (endY - y),
                endX + offEnd * (x - endX),
                endY + offEnd * (y - endY));
    }
}
