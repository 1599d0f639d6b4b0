package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;

/** Finds where an outer face may run on unseen. */
record BuriedCells(Scene scene, AirFinder air) {
    /** The cells where a face's plane runs on through solid, such as a roof's under a parapet, or over an open joint. */
    List<Leftover> near(Face face) {
        List<Leftover> buried = new ArrayList<>();
        for (Facet cell : new Cutter(scene, Column.CONTACT, 1.0, Strips.REACH, Survey.SPECK)
                .cells(face, region -> mayBeBuried(face, region))) {

            Column column = new Column(scene, air, face.plane(), cell.probe());
            List<Span<Solid>> behind = column.behindSurface();
            if (!behind.isEmpty() && column.isCovered()) {
                buried.add(new Leftover(
                        face, cell, null, Owners.of(column, behind).owner().element(), column));
            } else if (behind.isEmpty() && column.atSurface().isEmpty()) {
                besideJoint(face, cell)
                        .ifPresent(element -> buried.add(new Leftover(face, cell, null, element, column)));
            }
        }
        return buried;
    }

    private boolean mayBeBuried(Face face, Facet region) {
        Column column = new Column(scene, air, face.plane(), region.probe());
        return column.behindSurface().isEmpty() ? isNarrow(region) : !column.isClearAhead();
    }

    private static boolean isNarrow(Facet cell) {
        return cell.area() <= Column.JOINT * cell.bounds().size().length();
    }

    /** If the cell is an open joint between two solids, the wall or else the other element that it adjoins. */
    private Optional<Element> besideJoint(Face face, Facet cell) {
        if (!isNarrow(cell)) {
            return Optional.empty();
        }
        Vector3d within = Vectors.along(cell.probe(), face.plane().normal(), -2 * Faces.FLUSH);
        for (Vector3dc across : List.of(face.plane().right(), face.plane().up())) {
            Ray ray = Ray.through(within, across, Column.JOINT);
            if (scene.solids().clearance(ray).length() < Column.JOINT) {
                return scene.solids().along(ray).stream()
                        .filter(span -> span.owner().plug() == null)
                        .map(span -> span.owner().element())
                        .min(Comparator.comparingInt(Owners::rank));
            }
        }
        return Optional.empty();
    }
}
