package org.lintel.ifc.engine;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.lintel.geometry.Mesh;

/** A small IFC file of one shape, its last entity, since a kernel takes nothing but entities. */
final class Sketch {
    /** The fast kernel swells what it subtracts by 0.1 mm, unevenly, which warps its faces. At this scale that is nothing. */
    static final double SCALE = 1 << 16;

    private final StringBuilder data = new StringBuilder();
    private int last;

    private Sketch() {}

    static Sketch difference(Mesh body, List<Mesh> openings) {
        Sketch sketch = new Sketch();
        int result = sketch.add(body);
        for (Mesh opening : openings) {
            result = sketch.add("IFCBOOLEANRESULT(.DIFFERENCE.,#" + result + ",#" + sketch.add(opening) + ")");
        }
        return sketch;
    }

    /** @param faces for each, its outer loop and then its holes, as numbers of points from 0 */
    static Sketch polyhedron(List<Vector3dc> points, List<List<int[]>> faces) {
        Sketch sketch = new Sketch();
        StringJoiner all = list();
        for (List<int[]> loops : faces) {
            StringJoiner holes = list();
            loops.subList(1, loops.size()).forEach(hole -> holes.add(indices(hole)));
            String outer = indices(loops.get(0));
            all.add("#"
                    + sketch.add(
                            loops.size() == 1
                                    ? "IFCINDEXEDPOLYGONALFACE(" + outer + ")"
                                    : "IFCINDEXEDPOLYGONALFACEWITHVOIDS(" + outer + "," + holes + ")"));
        }
        sketch.add("IFCPOLYGONALFACESET(#" + sketch.add(points) + ",.T.," + all + ",$)");
        return sketch;
    }

    private int add(Mesh mesh) {
        StringJoiner triangles = list();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            triangles.add(indices(mesh.index(i, 0), mesh.index(i, 1), mesh.index(i, 2)));
        }
        int points = add(IntStream.range(0, mesh.vertexCount())
                .<Vector3dc>mapToObj(mesh::vertex)
                .toList());
        return add("IFCTRIANGULATEDFACESET(#" + points + ",$,.T.," + triangles + ",$)");
    }

    private int add(List<Vector3dc> points) {
        StringJoiner all = list();
        for (Vector3dc point : points) {
            all.add("(" + SCALE * point.x() + "," + SCALE * point.y() + "," + SCALE * point.z() + ")");
        }
        return add("IFCCARTESIANPOINTLIST3D(" + all + ")");
    }

    private int add(String entity) {
        data.append('#').append(++last).append('=').append(entity).append(';');
        return last;
    }

    private static String indices(int... fromZero) {
        StringJoiner all = list();
        for (int index : fromZero) {
            all.add(Integer.toString(index + 1));
        }
        return all.toString();
    }

    private static StringJoiner list() {
        return new StringJoiner(",", "(", ")");
    }

    int shape() {
        return last;
    }

    String text() {
        return "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
                + "FILE_SCHEMA(('IFC4'));ENDSEC;DATA;" + data + "ENDSEC;END-ISO-10303-21;";
    }
}
