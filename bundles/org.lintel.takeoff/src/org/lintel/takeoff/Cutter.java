package org.lintel.takeoff;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.lintel.geometry.Arrangement;
import org.lintel.geometry.Box;
import org.lintel.geometry.Crease;
import org.lintel.geometry.Cuts;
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
        return cells(face, region -> true);
    }

    /** @param shown false for a region whose cells may be left out, where the same is on and just in front of all of it */
    List<Facet> cells(Face face, Predicate<Facet> shown) {
        Plane plane = face.plane();
        Set<Shell> solids = new LinkedHashSet<>();
        Set<Shell> rooms = new LinkedHashSet<>();
        for (Box part : face.parts()) {
            Box near = swept(part, plane).grown(margin + SKIN);
            scene.solids().addShellsMeeting(near, solids);
            scene.rooms().addShellsMeeting(near, rooms);
        }
        Envelope extent = face.extent();
        extent.expandBy(margin);
        Box reach = reach(plane, extent);
        Cuts cuts = new Cuts();
        for (Shell shell : solids) {
            addCuts(shell, plane, true, reach, cuts);
        }
        for (Shell shell : rooms) {
            addCuts(shell, plane, false, reach, cuts);
        }
        return Arrangement.cells(plane, extent, cuts, new Arrangement.Interest() {
            @Override
            public boolean mayLieIn(Envelope region) {
                return region.getArea() >= smallest && (margin > 0 || face.isNear(region));
            }

            @Override
            public boolean isShown(Facet region) {
                return shown.test(region);
            }
        });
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

    private void addCuts(Shell shell, Plane plane, boolean solid, Box reach, Cuts cuts) {
        double front = solid ? ahead : Math.max(ahead, ROOM_AHEAD);
        for (Crease crease : shell.creasesNear(reach)) {
            double start = plane.height(crease.start());
            double end = plane.height(crease.end());
            boolean inReach = (start >= -behind || end >= -behind) && (start <= front || end <= front);
            boolean flush = Math.abs(start) <= SKIN && Math.abs(end) <= SKIN;
            if (flush || inReach && crease.isOutline(plane.normal())) {
                cuts.add(
                        plane.project(clamped(crease.start(), start, crease.end(), end, front)),
                        plane.project(clamped(crease.end(), end, crease.start(), start, front)),
                        solid && (start >= -SKIN || end >= -SKIN));
            }
        }
        // What runs right through the plane has no outline near it, only a section.
        for (LineSegment cut : shell.section(plane.shifted(SKIN), reach)) {
            cuts.add(cut.p0, cut.p1, solid);
        }
    }

    /** The end of an edge, drawn back to where the edge leaves the depth of interest. */
    private Vector3dc clamped(Vector3dc end, double height, Vector3dc otherEnd, double otherHeight, double front) {
        double limit = height > front ? front : height < -behind ? -behind : height;
        return limit == height ? end : Vectors.lerp(end, otherEnd, (limit - height) / (otherHeight - height));
    }
}
