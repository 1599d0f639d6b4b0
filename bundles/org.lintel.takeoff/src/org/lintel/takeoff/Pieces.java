package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private final List<Patch> near;
    private final List<Patch> sharers;

    Pieces(Leftover cell, List<Patch> near) {
        this.cell = cell;
        this.near = near;
        Box around = cell.facet().bounds().grown(0.5);
        List<Patch> beside = near.stream()
                .filter(seed -> seed.face() == cell.face() && seed.bounds().meets(around))
                .toList();
        sharers = beside.stream().anyMatch(seed -> seed.room() != beside.get(0).room()) ? beside : List.of();
    }

    List<Facet> cut() {
        List<Facet> pieces = List.of(cell.facet());
        Set<Face> done = new HashSet<>();
        for (Patch seed : near) {
            if (Strips.isBarrier(seed, cell) && done.add(seed.face())) {
                List<Facet> parts = new ArrayList<>();
                pieces.forEach(piece -> parts.addAll(piece.split(seed.face().plane())));
                pieces = parts;
            }
        }
        Plane plane = cell.face().plane();
        for (Vector3dc axis : List.of(plane.right(), plane.up())) {
            List<Facet> shortened = new ArrayList<>();
            pieces.forEach(piece -> halve(piece, axis, shortened));
            pieces = shortened;
        }
        return pieces;
    }

    private void halve(Facet piece, Vector3dc axis, List<Facet> pieces) {
        Vector3d centre = piece.centre();
        Plane across = Plane.through(centre, axis);
        DoubleSummaryStatistics ends =
                piece.corners().stream().mapToDouble(across::height).summaryStatistics();
        double length = ends.getMax() - ends.getMin();
        boolean shared = length > SHORTEST
                && nearestRoom(Vectors.along(centre, axis, 0.9 * ends.getMin()))
                        != nearestRoom(Vectors.along(centre, axis, 0.9 * ends.getMax()));
        if (length > LONGEST || shared) {
            piece.split(across).forEach(half -> halve(half, axis, pieces));
        } else {
            pieces.add(piece);
        }
    }

    private Space nearestRoom(Vector3dc point) {
        Space room = null;
        double least = Double.POSITIVE_INFINITY;
        for (Patch seed : sharers) {
            double distance = seed.bounds().distanceTo(point) < least ? seed.distanceTo(point) : least;
            if (distance < least) {
                least = distance;
                room = seed.room();
            }
        }
        return room;
    }
}
