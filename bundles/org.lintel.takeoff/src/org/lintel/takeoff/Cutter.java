package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;
import org.lintel.geometry.Arrangement;
import org.lintel.geometry.Box;
import org.lintel.geometry.Crease;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Cuts a face into cells, over each of which the same things lie in front and behind.
 *
 * @param behind how deep behind the face an outline still makes a cut
 * @param ahead the same in front
 * @param margin how far past the face's own edges its plane is cut too; with none, cells beside the face may be left out
 * @param smallest the area below which a cell may be left out
 */
record Cutter(Scene scene, double behind, double ahead, double margin, double smallest) {
    /** Sections are taken just clear of whatever is flush with the face. */
    private static final double SKIN = Faces.FLUSH * 1.25;
    /** A probe stands this far off a face, so a room that starts within it must make a cut. */
    private static final double ROOM_AHEAD = Column.STAND_OFF;

    List<Facet> cells(Face face) {
        Plane plane = face.plane();
        Set<Shell> solids = new LinkedHashSet<>();
        Set<Shell> rooms = new LinkedHashSet<>();
        for (Box part : face.parts()) {
            Box near = swept(part, plane).grown(margin + SKIN);
            solids.addAll(scene.solids().shellsMeeting(near));
            rooms.addAll(scene.rooms().shellsMeeting(near));
        }
        Envelope extent = face.extent();
        extent.expandBy(margin);
        Box reach = reach(plane, extent);
        List<LineSegment> cuts = new ArrayList<>();
        solids.forEach(shell -> addCuts(shell, plane, ahead, reach, cuts));
        rooms.forEach(shell -> addCuts(shell, plane, Math.max(ahead, ROOM_AHEAD), reach, cuts));
        return Arrangement.cells(
                plane, extent, cuts, region -> region.getArea() >= smallest && (margin > 0 || face.isNear(region)));
    }

    /** Holds every edge that can cut this part of a plane. */
    private Box reach(Plane plane, Envelope extent) {
        Box flat = Box.around(List.of(
                plane.at(extent.getMinX(), extent.getMinY()),
                plane.at(extent.getMaxX(), extent.getMinY()),
                plane.at(extent.getMaxX(), extent.getMaxY()),
                plane.at(extent.getMinX(), extent.getMaxY())));
        return swept(flat, plane).grown(Column.CONTACT);
    }

    private Box swept(Box box, Plane plane) {
        return box.moved(Vectors.scaled(plane.normal(), -behind))
                .union(box.moved(Vectors.scaled(plane.normal(), Math.max(ahead, ROOM_AHEAD))));
    }

    private void addCuts(Shell shell, Plane plane, double front, Box reach, List<LineSegment> cuts) {
        for (Crease crease : shell.creasesNear(reach)) {
            double start = plane.height(crease.start());
            double end = plane.height(crease.end());
            boolean inReach = (start >= -behind || end >= -behind) && (start <= front || end <= front);
            boolean flush = Math.abs(start) <= SKIN && Math.abs(end) <= SKIN;
            if (flush || inReach && crease.isOutline(plane.normal())) {
                cuts.add(new LineSegment(
                        plane.project(clamped(crease.start(), start, crease.end(), end, front)),
                        plane.project(clamped(crease.end(), end, crease.start(), start, front))));
            }
        }
        // What runs right through the plane has no outline near it, only a section.
        cuts.addAll(shell.section(plane.shifted(SKIN), reach));
    }

    /** The end of an edge, drawn back to where the edge leaves the depth of interest. */
    private Vector3dc clamped(Vector3dc end, double height, Vector3dc otherEnd, double otherHeight, double front) {
        double limit = height > front ? front : height < -behind ? -behind : height;
        return limit == height ? end : Vectors.lerp(end, otherEnd, (limit - height) / (otherHeight - height));
    }
}
