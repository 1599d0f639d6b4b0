package org.lintel.takeoff;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;

/** Decides what kind of air a point is in. */
final class AirFinder {
    private static final double FAR = 1000;
    /** A void with no floor is a storey, not a crawl space, if its top is this far above grade. */
    private static final double HEADROOM = 1.8;

    private static final double CRAWL_HEIGHT = 0.6;
    /** The least height and width of a void that is a part of the building and not of its construction. */
    private static final double ROOM_HEIGHT = 1.2;

    private static final double ROOM_WIDTH = 0.8;
    private static final double WIDEST_VOID = 6;
    /** How far a space may stop short of its wall. */
    private static final double SHORTFALL = 1.0;

    private static final Vector3d[] COMPASS = {
        level(0.1), level(0.1 + Math.PI / 2), level(0.1 + Math.PI / 4), level(0.1 + 3 * Math.PI / 4)
    };

    private final Scene scene;
    private final Sky sky;

    AirFinder(Scene scene) {
        this.scene = scene;
        sky = new Sky(scene);
    }

    /** @param face the plane that the point is near */
    Air at(Vector3dc point, Plane face) {
        Air air = unsizedAt(point, face);
        return air == Air.CAVITY && isRoomSized(point) ? Air.ENCLOSED : air;
    }

    /** The same, but takes an enclosed part for a cavity, since telling them apart costs many rays. */
    Air unsizedAt(Vector3dc point, Plane face) {
        Room around = smallestRoomAround(point);
        if (around != null) {
            return overshoots(around, point) ? Air.OUTDOORS : Air.in(around);
        }
        Span<Vector3dc> upright = scene.solids()
                .clearance(Ray.through(point, Vectors.UP, FAR), solid -> !solid.isCeiling() && !solid.isFooting());
        boolean roofed = upright.to() < FAR;
        Room under = roomWithin(point, upright);
        if (roofed && under != null && isPlenum(under, point)) {
            return Air.in(under);
        }
        double ceiling = point.z() + upright.to();
        boolean floorless = roofed && upright.from() <= -FAR;
        if (ceiling <= scene.grade() && (floorless || isCrawlSpace(point, upright))) {
            return Air.UNDERSIDE;
        }
        if (sky.reaches(point, face)) {
            return Air.OUTDOORS;
        }
        Room beside = under != null ? under : roomNear(point, face);
        if (beside != null) {
            return Air.in(beside);
        }
        return isUnderFloor(floorless, ceiling) ? Air.UNDERSIDE : Air.CAVITY;
    }

    private boolean isUnderFloor(boolean floorless, double ceiling) {
        return floorless && ceiling < scene.grade() + HEADROOM;
    }

    /** Too high for a raised floor, too low for a room, and with nothing under its own floor. */
    private boolean isCrawlSpace(Vector3dc point, Span<Vector3dc> upright) {
        if (upright.length() < CRAWL_HEIGHT || upright.length() >= ROOM_HEIGHT) {
            return false;
        }
        Ray down = new Ray(point, Vectors.DOWN, 0, FAR);
        double depth = -upright.from();
        for (Span<Solid> span : scene.solids().along(down)) {
            if (span.from() > depth + Column.JOINT && !span.owner().isFooting()) {
                return false;
            }
            depth = Math.max(depth, span.to());
        }
        return !scene.rooms().block(down);
    }

    /** Null if the point is in none. */
    private Room smallestRoomAround(Vector3dc point) {
        Room smallest = null;
        for (Span<Room> span : scene.rooms().along(Ray.through(point, Vectors.UP, 0))) {
            if (smallest == null
                    || span.owner().shell().volume() < smallest.shell().volume()) {
                smallest = span.owner();
            }
        }
        return smallest;
    }

    /** The air over a room is its plenum, unless the room's shell overshoots a wall to get under it. */
    private boolean isPlenum(Room room, Vector3dc point) {
        return !scene.solids().block(Ray.between(point, room.heart()), solid -> !solid.isCeiling())
                || point.z() > room.heart().z() && room.isWellWithinPlan(point);
    }

    /** Whether the room's shell runs out through a wall or a roof to reach this point. */
    boolean overshoots(Room room, Vector3dc point) {
        return scene.solids().block(Ray.between(point, room.heart())) && sky.isOpenOver(point, room);
    }

    /** Null if there is none. */
    private Room roomNear(Vector3dc point, Plane face) {
        for (Vector3dc axis : List.of(face.normal(), face.right(), face.up())) {
            Ray ray = Ray.through(point, axis, SHORTFALL);
            Room room =
                    scene.rooms().block(ray) ? roomWithin(point, scene.solids().clearance(ray)) : null;
            if (room != null) {
                return room;
            }
        }
        return null;
    }

    /** The nearest room that the free stretch runs into, or null: a plenum belongs to the room under it. */
    private Room roomWithin(Vector3dc point, Span<Vector3dc> free) {
        double margin = 0.02;
        Room nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Span<Room> span :
                scene.rooms().along(new Ray(point, free.owner(), free.from() + margin, free.to() - margin))) {
            double distance = Math.max(span.from(), -span.to());
            if (distance < least) {
                least = distance;
                nearest = span.owner();
            }
        }
        return nearest;
    }

    private boolean isRoomSized(Vector3dc point) {
        if (isRoomSizedAt(point)) {
            return true;
        }
        // In a corner or under the eaves, judge from the middle of the void.
        Span<Vector3dc> longest = new Span<>(COMPASS[0], 0, 0);
        for (Vector3d axis : COMPASS) {
            Span<Vector3dc> chord = scene.solids().clearance(Ray.through(point, axis, WIDEST_VOID));
            longest = chord.length() > longest.length() ? chord : longest;
        }
        return isRoomSizedAt(Vectors.along(point, longest.owner(), (longest.from() + longest.to()) / 2));
    }

    private boolean isRoomSizedAt(Vector3dc point) {
        return isFree(point, Vectors.UP, ROOM_HEIGHT)
                && (isFree(point, COMPASS[0], ROOM_WIDTH) && isFree(point, COMPASS[1], ROOM_WIDTH)
                        || isFree(point, COMPASS[2], ROOM_WIDTH) && isFree(point, COMPASS[3], ROOM_WIDTH));
    }

    private boolean isFree(Vector3dc point, Vector3dc axis, double length) {
        return scene.solids().clearance(Ray.through(point, axis, length)).length() >= length;
    }

    private static Vector3d level(double angle) {
        return new Vector3d(Math.cos(angle), Math.sin(angle), 0);
    }
}
