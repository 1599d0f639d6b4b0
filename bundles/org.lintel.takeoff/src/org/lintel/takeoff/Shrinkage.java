package org.lintel.takeoff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxIndex;
import org.lintel.geometry.BoxSearch;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Offsets;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.units.Ratio;

/**
 * How the skin's areas change when its planes move in to the wall centre lines or to the inside faces. Only edges
 * where two planes meet move, so windows keep their size and the change falls on the opaque parts.
 */
final class Shrinkage {
    /** One wall or roof with its strips, which can be narrower than the move. */
    private record Sheet(Face face, Element assembly) {
        static Sheet of(Patch patch) {
            return new Sheet(patch.face(), patch.layers().get(0));
        }
    }

    private record Areas(double outside, double centreLine, double inside) {
        Areas plus(Areas other) {
            return new Areas(outside + other.outside, centreLine + other.centreLine, inside + other.inside);
        }
    }

    /** @param neighbour null if no patch meets it at an angle */
    private record Edge(double length, Vector3d outwards, Patch neighbour) {}

    private final Patch[] moving;
    private final BoxIndex index;
    private final Map<Sheet, Areas> sheets = new HashMap<>();

    Shrinkage(List<Patch> patches, Parallel parallel) {
        moving = patches.stream().filter(Shrinkage::moves).toArray(Patch[]::new);
        index = BoxIndex.of(List.of(moving), Patch::bounds, 2);
        List<Areas> areas = parallel.map(List.of(moving), this::areas);
        for (int i = 0; i < moving.length; i++) {
            sheets.merge(Sheet.of(moving[i]), areas.get(i), Areas::plus);
        }
    }

    private Areas areas(Patch patch) {
        Facet facet = patch.facet();
        Edge[] edges = new Edge[facet.cornerCount()];
        for (int i = 0; i < edges.length; i++) {
            Vector3d start = facet.corner(i);
            Vector3d end = facet.corner((i + 1) % edges.length);
            Vector3d outwards =
                    Vectors.between(start, end).cross(patch.normal()).normalize();
            edges[i] = new Edge(start.distance(end), outwards, neighbour(start, end, outwards));
        }
        double area = facet.area();
        return new Areas(
                area, area + gain(patch, edges, Shrinkage::toCentreLine), area + gain(patch, edges, Patch::thickness));
    }

    Offsets of(List<Patch> patches) {
        Areas total = new Areas(0, 0, 0);
        for (Patch patch : patches) {
            Areas sheet = moves(patch) ? sheets.get(Sheet.of(patch)) : new Areas(1, 1, 1);
            double share = patch.facet().area() / sheet.outside();
            total = total.plus(new Areas(share * sheet.outside(), share * sheet.centreLine(), share * sheet.inside()));
        }
        return new Offsets(
                new Ratio(Math.max(0, total.centreLine() / total.outside())),
                new Ratio(Math.max(0, total.inside() / total.outside())));
    }

    private static boolean moves(Patch patch) {
        return patch.front().isOutside() && !patch.isFilling();
    }

    /** Centre-line measure is a rule about plans; heights stay as they are. */
    private static double toCentreLine(Patch patch) {
        return SurfaceKinds.bySlope(patch.normal()) == SurfaceKind.WALL ? patch.thickness() / 2 : 0;
    }

    /** The patch that meets an edge at an angle; null if none does. */
    private Patch neighbour(Vector3d start, Vector3d end, Vector3d outwards) {
        Vector3d middle = Vectors.lerp(start, end, 0.49);
        BoxSearch search = index.meeting(Box.at(middle).grown(Faces.FLUSH));
        for (int i = search.next(); i >= 0; i = search.next()) {
            Patch other = moving[i];
            if (Math.abs(other.normal().dot(outwards)) > 0.02
                    && Math.abs(other.face().plane().height(start)) <= Faces.FLUSH
                    && other.distanceTo(middle) <= Faces.FLUSH) {
                return other;
            }
        }
        return null;
    }

    private static double gain(Patch patch, Edge[] edges, ToDoubleFunction<Patch> inset) {
        double[] shifts = new double[edges.length];
        for (int i = 0; i < shifts.length; i++) {
            Patch other = edges[i].neighbour;
            if (other != null) {
                // Where the two moved planes now meet, measured outwards from this edge.
                double shift =
                        (inset.applyAsDouble(patch) * patch.normal().dot(other.normal()) - inset.applyAsDouble(other))
                                / other.normal().dot(edges[i].outwards);
                shifts[i] = Math.max(-Strips.REACH, Math.min(Strips.REACH, shift));
            }
        }
        double gain = 0;
        for (int i = 0; i < shifts.length; i++) {
            int next = (i + 1) % shifts.length;
            if (shifts[i] != 0) {
                double sine =
                        Vectors.cross(edges[i].outwards, edges[next].outwards).length();
                gain += shifts[i] * edges[i].length + (sine > 0.5 ? shifts[i] * shifts[next] / sine : 0);
            }
        }
        return gain;
    }
}
