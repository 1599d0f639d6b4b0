package org.lintel.takeoff;

import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxIndex;
import org.lintel.geometry.BoxSearch;
import org.lintel.geometry.Flat;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;
import org.locationtech.jts.geom.Envelope;

/**
 * The neighbouring faces of one or more shells that lie in one plane and look the same way. Treating them as one is
 * what makes overlapping elements count once.
 */
final class Face {
    private final Plane plane;
    private final List<Shell> shells;
    private final List<Box> parts;
    private final Envelope extent = new Envelope();
    private final Flat[] flats;

    /** Of the flats, by their bounds in the plane's coordinates. */
    private final BoxIndex index;

    /** @param parts the bounds of each shell's share */
    Face(Plane plane, List<Shell> shells, List<Box> parts, List<Flat> flats) {
        this.plane = plane;
        this.shells = shells;
        this.parts = parts;
        this.flats = flats.toArray(new Flat[0]);
        index = BoxIndex.of(flats, flat -> {
            Envelope bounds = flat.extent(plane);
            extent.expandToInclude(bounds);
            return flat(bounds, 0);
        });
    }

    Plane plane() {
        return plane;
    }

    boolean isOf(Set<Shell> kind) {
        return kind.containsAll(shells);
    }

    List<Box> parts() {
        return parts;
    }

    /** In the plane's coordinates. */
    Envelope extent() {
        return new Envelope(extent);
    }

    private static Box flat(Envelope bounds, double margin) {
        return new Box(
                bounds.getMinX() - margin,
                bounds.getMinY() - margin,
                0,
                bounds.getMaxX() + margin,
                bounds.getMaxY() + margin,
                0);
    }

    /** Whether a point of the plane is on the face, and not beside it or in a hole. */
    boolean contains(Vector3dc point) {
        BoxSearch search = index.meeting(flat(new Envelope(plane.project(point)), Faces.FLUSH));
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (flats[i].covers(point)) {
                return true;
            }
        }
        return false;
    }
}
