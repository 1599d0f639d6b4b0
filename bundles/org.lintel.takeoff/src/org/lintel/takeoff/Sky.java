package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;

/** Tells outdoor air by the rays that escape from it. Rooms stop rays too, so a gap in a wall does not leak. */
final class Sky {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** Low rays are over-represented, because they are the ones that leave a porch or an undercroft. */
    private static final List<Vector3dc> DIRECTIONS = directions(48);

    private static final int SOME_SKY = 6;
    private static final int OPEN_SKY = 10;
    /** Anything narrower is a cavity left open at one end. */
    private static final double NARROWEST_WAY = 0.3;

    private static final double WIDEST_PLACE = 6;

    private final Scene scene;

    Sky(Scene scene) {
        this.scene = scene;
    }

    /** @param face the plane that the point is near, whose axes are the likely ways out of a recess */
    boolean reaches(Vector3dc point, Plane face) {
        List<Vector3dc> waysOut = List.of(
                face.normal(),
                Vectors.opposite(face.normal()),
                Vectors.UP,
                face.right(),
                Vectors.opposite(face.right()),
                face.up(),
                Vectors.opposite(face.up()));
        for (Vector3dc direction : waysOut) {
            if (direction.z() > -0.01 && isWayOut(Plane.through(point, direction, face.right()))) {
                return true;
            }
        }
        return sees(SOME_SKY, point, room -> true);
    }

    /** Whether a point within a room's shell is plainly outdoors all the same. */
    boolean isOpenOver(Vector3dc point, Room around) {
        return sees(OPEN_SKY, point, room -> room.space() != around.space());
    }

    private boolean sees(int wanted, Vector3dc point, Predicate<Room> stops) {
        int escaped = 0;
        for (int i = 0; i < DIRECTIONS.size() && escaped < wanted; i++) {
            // A point that sees nothing in half of all directions will not see enough in the rest.
            if (escaped == 0 && i >= DIRECTIONS.size() / 2) {
                return false;
            }
            escaped += escapes(point, DIRECTIONS.get(i), stops) ? 1 : 0;
        }
        return escaped >= wanted;
    }

    private boolean isWayOut(Plane across) {
        return escapes(across.origin(), across.normal(), room -> true)
                && isWideAlong(across.right(), across)
                && isWideAlong(across.up(), across);
    }

    /** A recess is as wide at its mouth as within; a hole in the wall of a hall is not. */
    private boolean isWideAlong(Vector3dc axis, Plane across) {
        Span<Vector3dc> free = scene.solids().clearance(Ray.through(across.origin(), axis, WIDEST_PLACE));
        double roomier = free.to() >= -free.from() ? free.to() : free.from();
        return free.length() >= NARROWEST_WAY
                && escapes(Vectors.along(across.origin(), axis, roomier / 2), across.normal(), room -> true);
    }

    private boolean escapes(Vector3dc point, Vector3dc direction, Predicate<Room> stops) {
        Ray ray = Ray.from(point, direction);
        return !scene.solids().block(ray) && !scene.rooms().block(ray, stops);
    }

    /** A spiral over the upper hemisphere, in an order that spreads every leading part of it evenly. */
    private static List<Vector3dc> directions(int count) {
        List<Vector3dc> directions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double rise = Math.pow((i * Math.sqrt(2) + 0.07) % 1, 2);
            double level = Math.sqrt(1 - rise * rise);
            double bearing = 0.3 + i * GOLDEN_ANGLE;
            directions.add(new Vector3d(level * Math.cos(bearing), level * Math.sin(bearing), rise));
        }
        return List.copyOf(directions);
    }
}
