package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;
import org.lintel.model.Space;

/** Cuts a leftover cell into pieces that one probe can judge. */
final class Pieces {
    private static final double LONGEST = 2;
    /** How finely a strip is shared between the rooms that it runs past. */
    private static final double SHORTEST = 0.15;

    private final Leftover cell;

    private final List<Patch> sharers;

    Pieces(Leftover cell, List<Patch> near) {
        this.cell = cell;
        Box around = cell.facet().bounds().grown(0.5);
        List<Patch> beside = new ArrayList<>();
        boolean shared = false;
        for (Patch seed : near) {
            if (seed.face() == cell.face() && seed.bounds().meets(around)) {
                beside.add(seed);
                shared |= seed.room() != beside.get(0).room();
            }
        }
        sharers = shared ? beside : List.of();
    }

    List<Facet> cut(List<Barrier> barriers) {
        List<Facet> pieces = List.of(cell.facet());
        Box bounds = cell.facet().bounds();
        for (Barrier barrier : barriers) {
            if (barrier.plane().cuts(bounds)) {
                List<Facet> parts = new ArrayList<>();
                for (Facet piece : pieces) {
                    parts.addAll(piece.split(barrier.plane()));
                }
                pieces = parts;
            }
        }
        Plane plane = cell.face().plane();
        for (Vector3dc axis : List.of(plane.right(), plane.up())) {
            List<Facet> shortened = new ArrayList<>();
            for (Facet piece : pieces) {
                halve(piece, axis, shortened);
            }
            pieces = shortened;
        }
        return pieces;
    }

    private void halve(Facet piece, Vector3dc axis, List<Facet> pieces) {
        Vector3d centre = piece.centre();
        Plane across = Plane.through(centre, axis);
        double back = piece.leastHeight(across);
        double forth = piece.greatestHeight(across);
        double length = forth - back;
        boolean shared = length > SHORTEST
                && nearestRoom(Vectors.along(centre, axis, 0.9 * back))
                        != nearestRoom(Vectors.along(centre, axis, 0.9 * forth));
        if (length > LONGEST || shared) {
            piece.split(across).forEach(half -> halve(half, axis, pieces));
        } else {
            pieces.add(piece);
        }
    }

    private Space nearestRoom(Vector3dc point) {
        return Patch.nearest(sharers, point).map(Patch::room).orElse(null);
    }
}
