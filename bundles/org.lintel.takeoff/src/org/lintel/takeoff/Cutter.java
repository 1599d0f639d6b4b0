package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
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
 * @param margin how far past the face's own edges its plane is cut too
 * @param smallest no less area is cut off by what is on the face or in front of it
 */
record Cutter(Scene scene, double behind, double ahead, double margin, double smallest) {
    /** Sections are taken just clear of whatever is flush with the face. */
    private static final double SKIN = Faces.FLUSH * 1.25;
    /** A probe stands this far off a face, so a room that starts within it must make a cut. */
    private static final double ROOM_AHEAD = Column.STAND_OFF;
    /** How many times as large a piece must be for a room, or a solid behind the face, to cut it off. */
    private static final double COARSER_BEHIND = 5;

    /**
     * Cuts by the solids on and in front of the face first, since that settles most of it.
     *
     * @param wanted false for a region that needs no cells, where the same solids are on and in front of all of it
     */
    List<Facet> cells(Face face, Predicate<Facet> wanted) {
        Plane plane = face.plane();
        Envelope extent = face.extent();
        extent.expandBy(margin);
        Cuts onSurface = new Cuts(extent);
        Sightline front = new Sightline(plane, SKIN, swept(rectangle(plane, extent), plane, SKIN, ahead), onSurface);
        for (Shell shell : shells(scene.solids(), face, SKIN, ahead)) {
            front.drawSurface(shell, ahead);
        }
        List<Facet> regions = new ArrayList<>();
        Envelope rest = new Envelope();
        for (Facet region : Arrangement.cells(plane, onSurface, smallest)) {
            if (wanted.test(region)) {
                regions.add(region);
                for (int i = 0; i < region.cornerCount(); i++) {
                    rest.expandToInclude(plane.project(region.corner(i)));
                }
            }
        }
        double smallestBehind = COARSER_BEHIND * smallest;
        return regions.stream().allMatch(region -> region.area() <= 2 * smallestBehind)
                ? regions
                : Arrangement.refined(regions, plane, furtherCuts(face, rest), smallestBehind);
    }

    private Cuts furtherCuts(Face face, Envelope extent) {
        Plane plane = face.plane();
        double roomAhead = Math.max(ahead, ROOM_AHEAD);
        Cuts cuts = new Cuts(extent);
        Sightline sight = new Sightline(plane, SKIN, swept(rectangle(plane, extent), plane, behind, roomAhead), cuts);
        for (Shell shell : shells(scene.solids(), face, behind, 0)) {
            sight.drawBehind(shell, behind);
        }
        for (Shell shell : shells(scene.rooms(), face, behind, roomAhead)) {
            sight.drawSurface(shell, roomAhead);
            sight.drawBehind(shell, behind);
        }
        return cuts;
    }

    private List<Shell> shells(Bodies<?> bodies, Face face, double back, double forth) {
        List<Box> near = new ArrayList<>();
        for (Box part : face.parts()) {
            near.add(swept(part, face.plane(), back, forth).grown(margin));
        }
        return bodies.shellsMeeting(near);
    }

    private static Box rectangle(Plane plane, Envelope extent) {
        return Box.around(List.of(
                plane.at(extent.getMinX(), extent.getMinY()),
                plane.at(extent.getMaxX(), extent.getMinY()),
                plane.at(extent.getMaxX(), extent.getMaxY()),
                plane.at(extent.getMinX(), extent.getMaxY())));
    }

    private static Box swept(Box box, Plane plane, double back, double forth) {
        return box.moved(Vectors.scaled(plane.normal(), -back))
                .union(box.moved(Vectors.scaled(plane.normal(), forth)))
                .grown(SKIN);
    }
}
