package org.lintel.ifc.engine;

import java.util.List;
import org.lintel.geometry.Box;

/**
 * What a few faces tell of a finely faceted item. Reading them all would take as long as building it.
 *
 * @param bounds empty for any other item
 * @param triangles about as many as its mesh would have; 0 for any other item
 */
record FaceSample(Box bounds, int triangles) {
    /** No leaf or frame of a door needs so many. */
    private static final int MANY_FACES = 100;

    private static final int SIZE = 24;

    static FaceSample of(Entity item, double metres) {
        List<Entity> faces = item.entity("Outer").orElse(item).entities("CfsFaces");
        Box box = Box.EMPTY;
        int triangles = 0;
        for (int i = 0; faces.size() >= MANY_FACES && i < SIZE; i++) {
            List<Entity> corners =
                    faces.get(i * (faces.size() - 1) / (SIZE - 1)).follow("Bounds", "Bound", "Polygon");
            for (Entity corner : corners) {
                box = box.union(Box.at(Placements.point(corner, metres)));
            }
            // The one face with many corners, such as a column's top, says nothing of the others.
            triangles += Math.max(0, Math.min(2, corners.size() - 2));
        }
        return new FaceSample(box, triangles * faces.size() / SIZE);
    }
}
