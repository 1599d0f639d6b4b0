package org.lintel.takeoff;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lintel.geometry.Arrangement;
import org.lintel.geometry.Box;
import org.lintel.geometry.Cuts;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Sightline;
import org.lintel.geometry.Vectors;
import org.locationtech.jts.geom.Envelope;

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

        Cuts cuts = new Cuts(extent);
        Sightline sight = new Sightline(plane, SKIN, reach(plane, extent), cuts);
        for (Shell shell : solids) {
            sight.draw(shell, behind, ahead, true);
        }
        for (Shell shell : rooms) {
            sight.draw(shell, behind, Math.max(ahead, ROOM_AHEAD), false);
        }
        return Arrangement.cells(plane, cuts, new Arrangement.Interest() {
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
}
