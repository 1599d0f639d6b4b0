package org.lintel.takeoff;

import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;
import org.lintel.takeoff.Bodies.Suspect;

/** Tells outdoor air by the rays that escape from it. Rooms stop rays too, so a gap in a wall does not leak. */
final class Sky {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** Low rays are over-represented, because they are the ones that leave a porch or an undercroft. */
    private static final Vector3d[] DIRECTIONS = directions(48);

    private static final int WAYS_OUT = 7;
    private static final int GLIMPSE = 2;
    private static final int SOME_SKY = 6;
    private static final int OPEN_SKY = 10;
    /** Anything narrower is a cavity left open at one end. */
    private static final double NARROWEST_WAY = 0.3;

    private static final double WIDEST_PLACE = 6;

    private static final Vector3d[] ALL_ROUND = allRound(22);
    private static final int OPENINGS = 3;
    private static final double SHORTEST_HOP = 0.5;
    private static final double LONGEST_HOP = 6;
    private static final double EAVES_DROP = 2;
    private static final double LOW = 0.15;
    private static final double FAR_WALL = 50;

    private static final double ROOMS_NEAR = 15;

    /** One for each direction that is tried. */
    private static final class Suspects {
        private final Suspect[] ofWaysOut = Suspect.some(WAYS_OUT);
        private final Suspect[] ofSky = Suspect.some(DIRECTIONS.length);
        private final Suspect[] ofHops = Suspect.some(ALL_ROUND.length);
        private final Suspect ofDrop = new Suspect();
    }

    private final SharedVerdicts outdoors;
    private final SharedVerdicts skylit;
    private final ThreadLocal<Suspects> suspects = ThreadLocal.withInitial(Suspects::new);
    private final Scene scene;

    Sky(Scene scene) {
        this.scene = scene;
        outdoors = new SharedVerdicts(scene, this::isOutdoors);
        skylit = new SharedVerdicts(scene, this::seesSky);
    }

    /** @param face the plane that the point is near, whose axes are the likely ways out of a recess */
    boolean reaches(Vector3dc point, Plane face) {
        return outdoors.holdsNear(point, face) || hasStraightWayOut(point, face);
    }

    private boolean hasStraightWayOut(Vector3dc point, Plane face) {
        Suspect[] likely = suspects.get().ofWaysOut;
        for (int i = 0; i < WAYS_OUT; i++) {
            Vector3dc direction = wayOut(i, face);
            if (direction.z() > -0.01
                    && escapes(point, direction, room -> true, likely[i])
                    && isWide(Plane.through(point, direction, face.right()))) {
                return true;
            }
        }
        return false;
    }

    private static Vector3dc wayOut(int number, Plane face) {
        return switch (number) {
            case 0 -> face.normal();
            case 1 -> Vectors.opposite(face.normal());
            case 2 -> Vectors.UP;
            case 3 -> face.right();
            case 4 -> Vectors.opposite(face.right());
            case 5 -> face.up();
            default -> Vectors.opposite(face.up());
        };
    }

    private boolean seesSky(Vector3dc point) {
        // Where the rooms are modelled, air that is in none of them is likelier to be a shady yard than a room.
        Box storey = new Box(
                point.x() - ROOMS_NEAR,
                point.y() - ROOMS_NEAR,
                point.z() - 0.5,
                point.x() + ROOMS_NEAR,
                point.y() + ROOMS_NEAR,
                point.z() + 0.2);
        return sees(GLIMPSE, point, room -> true)
                && (!scene.rooms().meeting(storey).isEmpty() || sees(SOME_SKY, point, room -> true));
    }

    /** A pocket under the eaves or in a yard sees little sky itself, but opens in several directions onto air that does. */
    private boolean isOutdoors(Vector3dc point) {
        Suspects likely = suspects.get();
        if (seesSky(point) || opensOntoSky(point, Vectors.DOWN, EAVES_DROP, likely.ofDrop)) {
            return true;
        }
        int openings = 0;
        for (int i = 0; openings < OPENINGS && openings + ALL_ROUND.length - i >= OPENINGS; i++) {
            openings += opensOntoSky(point, ALL_ROUND[i], LONGEST_HOP, likely.ofHops[i]) ? 1 : 0;
        }
        return openings >= OPENINGS;
    }

    private boolean opensOntoSky(Vector3dc point, Vector3dc direction, double farthest, Suspect suspect) {
        // Below grade there is earth, although none is modelled.
        double toGrade = direction.z() < 0 ? (scene.grade() - point.z()) / direction.z() : farthest;
        Ray way = new Ray(point, direction, 0, Math.min(farthest, toGrade));
        if (way.to() < SHORTEST_HOP || scene.solids().block(new Ray(point, direction, 0, SHORTEST_HOP), suspect)) {
            return false;
        }
        Vector3d next = way.at(0.8 * scene.solids().clearance(way).to());
        return next.z > scene.grade()
                && !scene.rooms().block(Ray.between(point, next))
                && skylit.holdsAt(next)
                && !isSlit(point, next);
    }

    /** A way that is blocked a hand's breadth to either side of it. */
    private boolean isSlit(Vector3dc from, Vector3dc to) {
        Plane across = Plane.through(from, Vectors.between(from, to).normalize());
        return isBlocked(from, to, across.right(), Column.JOINT) && isBlocked(from, to, across.right(), -Column.JOINT)
                || isBlocked(from, to, across.up(), Column.JOINT) && isBlocked(from, to, across.up(), -Column.JOINT);
    }

    private boolean isBlocked(Vector3dc from, Vector3dc to, Vector3dc aside, double offset) {
        Vector3d start = Vectors.along(from, aside, offset);
        return scene.solids().block(Ray.between(from, start))
                || scene.solids().block(Ray.between(start, Vectors.along(to, aside, offset)));
    }

    /** Whether a point within a room's shell is plainly outdoors all the same. */
    boolean isOpenOver(Vector3dc point, Room around) {
        return sees(OPEN_SKY, point, room -> room.space() != around.space());
    }

    private boolean sees(int wanted, Vector3dc point, Predicate<Room> stops) {
        Suspect[] likely = suspects.get().ofSky;
        int escaped = 0;
        for (int i = 0; i < DIRECTIONS.length && escaped < wanted; i++) {
            // A point that sees nothing in half of all directions will not see enough in the rest.
            if (escaped == 0 && i >= DIRECTIONS.length / 2) {
                return false;
            }
            Vector3d direction = DIRECTIONS[i];
            // Level with a gap under the roof, every low ray would get out.
            boolean out = escapes(point, direction, stops, likely[i])
                    && (direction.z() > LOW || !isSlit(point, Vectors.along(point, direction, FAR_WALL)));
            escaped += out ? 1 : 0;
        }
        return escaped >= wanted;
    }

    private boolean isWide(Plane across) {
        return isWideAlong(across.right(), across) && isWideAlong(across.up(), across);
    }

    /** A recess is as wide at its mouth as within; a hole in the wall of a hall is not. */
    private boolean isWideAlong(Vector3dc axis, Plane across) {
        Span<Vector3dc> free = scene.solids().clearance(Ray.through(across.origin(), axis, WIDEST_PLACE));
        double roomier = free.to() >= -free.from() ? free.to() : free.from();
        return free.length() >= NARROWEST_WAY
                && escapes(
                        Vectors.along(across.origin(), axis, roomier / 2),
                        across.normal(),
                        room -> true,
                        new Suspect());
    }

    private boolean escapes(Vector3dc point, Vector3dc direction, Predicate<Room> stops, Suspect suspect) {
        Ray ray = Ray.from(point, direction);
        return !scene.solids().block(ray, suspect) && !scene.rooms().block(ray, stops);
    }

    /** A spiral over the upper hemisphere, in an order that spreads every leading part of it evenly. */
    private static Vector3d[] directions(int count) {
        return spiral(count, i -> Math.pow((i * Math.sqrt(2) + 0.07) % 1, 2));
    }

    /** A spiral over the sphere that lingers near the horizon, where the ways out from under a canopy are. */
    private static Vector3d[] allRound(int count) {
        return spiral(count, i -> Math.pow((2 * i + 1.0) / count - 1, 3));
    }

    private static Vector3d[] spiral(int count, IntToDoubleFunction rise) {
        Vector3d[] directions = new Vector3d[count];
        for (int i = 0; i < count; i++) {
            double z = rise.applyAsDouble(i);
            double level = Math.sqrt(1 - z * z);
            double bearing = 0.3 + i * GOLDEN_ANGLE;
            directions[i] = new Vector3d(level * Math.cos(bearing), level * Math.sin(bearing), z);
        }
        return directions;
    }
}
