package org.lintel.geometry;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/** The flat faces of a mesh, to be searched by rays and by place. */
final class Flats {
    private static final double[] NONE = {};
    private static final int FEW = 14;
    private static final double CELLS_PER_FLAT = 0.15;

    final Flat[] all;
    /** Null for a few. */
    private final BoxIndex index;

    Flats(Mesh mesh) {
        all = gathered(mesh, new Adjacency(mesh));
        index = all.length <= FEW ? null : BoxIndex.of(List.of(all), Flat::bounds, CELLS_PER_FLAT);
    }

    private static Flat[] gathered(Mesh mesh, Adjacency edges) {
        int[] flatOf = new int[mesh.triangleCount()];
        int[] members = new int[flatOf.length];
        int[] rims = new int[3 * flatOf.length];
        Flat[] flats = new Flat[flatOf.length + 1];
        int count = 0;
        int used = 0;
        for (int seed = 0; seed < flatOf.length; seed++) {
            if (flatOf[seed] != 0 || !edges.hasArea(seed)) {
                continue;
            }
            flatOf[seed] = ++count;
            members[0] = seed;
            int firstEdge = used;
            Vector3d areaVector = new Vector3d();
            for (int done = 0, found = 1; done < found; done++) {
                int triangle = members[done];
                double area = edges.faces[4 * triangle + 3];
                areaVector.add(
                        area * edges.faces[4 * triangle],
                        area * edges.faces[4 * triangle + 1],
                        area * edges.faces[4 * triangle + 2]);
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                    if (!edges.isSmooth(edge)) {
                        rims[used++] = edge;
                    } else if (flatOf[edges.twins[edge] / 3] == 0) {
                        flatOf[edges.twins[edge] / 3] = count;
                        members[found++] = edges.twins[edge] / 3;
                    }
                }
            }
            int[] ends = new int[2 * (used - firstEdge)];
            for (int i = firstEdge; i < used; i++) {
                ends[2 * (i - firstEdge)] = 3 * edges.start(rims[i]);
                ends[2 * (i - firstEdge) + 1] = 3 * edges.end(rims[i]);
            }
            flats[count] = new Flat(count, mesh.coordinates, ends, areaVector);
        }
        for (int number = 1, next = 0; number <= count; number++) {
            Flat flat = flats[number];
            for (int i = 0; i < flat.neighbours.length; i++) {
                int twin = edges.twins[rims[next++]];
                flat.neighbours[i] = twin == Adjacency.FREE ? null : flats[flatOf[twin / 3]];
                flat.hasFreeEdge |= twin == Adjacency.FREE;
            }
        }
        return Arrays.copyOfRange(flats, 1, count + 1);
    }

    /** Those whose bounds meet the box; of a few, all. The array is not to be changed. */
    Flat[] near(Box box) {
        if (index == null) {
            return all;
        }
        Flat[] found = new Flat[FEW];
        int count = 0;
        BoxSearch search = index.meeting(box);
        for (int i = search.next(); i >= 0; i = search.next()) {
            found = count < found.length ? found : Arrays.copyOf(found, 4 * count);
            found[count++] = all[i];
        }
        // Without the optimising compiler, Arrays.copyOf makes such an array by reflection.
        Flat[] exact = new Flat[count];
        System.arraycopy(found, 0, exact, 0, count);
        return exact;
    }

    /** One that the ray meets, or null. */
    Flat metBy(Ray ray) {
        if (index == null) {
            for (Flat flat : all) {
                if (flat.blocks(ray)) {
                    return flat;
                }
            }
            return null;
        }
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (all[i].blocks(ray)) {
                return all[i];
            }
        }
        return null;
    }

    void narrow(Gap gap) {
        if (index == null) {
            for (Flat flat : all) {
                gap.endAt(flat.distance(gap.ray, gap.from, gap.to));
            }
            return;
        }
        RaySearch search = new RaySearch(index, gap.ray, gap.from, gap.to);
        for (int i = search.next(); i >= 0; i = search.next()) {
            gap.endAt(all[i].distance(gap.ray, gap.from, gap.to));
            search.keepTo(gap.from, gap.to);
        }
    }

    /** The distances at which the ray's whole line meets them, ascending. */
    double[] crossings(Ray ray) {
        double[] distances = NONE;
        int found = 0;
        double far = Double.POSITIVE_INFINITY;
        RaySearch search = index == null ? null : new RaySearch(index, ray, -far, far);
        for (int i = search == null ? all.length - 1 : search.next();
                i >= 0;
                i = search == null ? i - 1 : search.next()) {
            double distance = all[i].distance(ray, -far, far);
            if (!Double.isNaN(distance)) {
                if (found == distances.length) {
                    distances = found == 0 ? new double[2] : Arrays.copyOf(distances, found + 2);
                }
                int at = found++;
                for (; at > 0 && distances[at - 1] > distance; at--) {
                    distances[at] = distances[at - 1];
                }
                distances[at] = distance;
            }
        }
        return found == distances.length ? distances : Arrays.copyOf(distances, found);
    }
}
