package org.lintel.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An edge where a mesh folds or ends.
 *
 * @param second the normal of the other face; null where the mesh ends
 */
public record Crease(Vector3dc start, Vector3dc end, Vector3dc first, Vector3dc second) {
    private static final double FLAT = 1 - 1e-9;

    public static List<Crease> of(Mesh mesh) {
        List<Crease> creases = new ArrayList<>();
        Map<Long, Crease> unpaired = new LinkedHashMap<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vector3d normal = mesh.areaVector(i);
            for (int corner = 0; normal.length() > 1e-12 && corner < 3; corner++) {
                int start = mesh.index(i, corner);
                int end = mesh.index(i, (corner + 1) % 3);
                long key = (long) Math.min(start, end) * mesh.vertexCount() + Math.max(start, end);
                Crease twin = unpaired.remove(key);
                if (twin == null) {
                    unpaired.put(key, new Crease(mesh.vertex(start), mesh.vertex(end), normal.normalize(), null));
                } else if (twin.first.dot(normal.normalize()) < FLAT) {
                    creases.add(new Crease(twin.start, twin.end, twin.first, normal));
                }
            }
        }
        creases.addAll(unpaired.values());
        return creases;
    }
}
