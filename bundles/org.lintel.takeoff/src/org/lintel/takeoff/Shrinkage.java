package org.lintel.takeoff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxTree;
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

    private final BoxTree<Patch> outer;
    private final Map<Sheet, Areas> sheets = new HashMap<>();

    Shrinkage(List<Patch> patches, Parallel parallel) {
        List<Patch> moving = patches.stream().filter(Shrinkage::moves).toList();
        outer = new BoxTree<>(moving, Patch::bounds);
        List<Areas> areas = parallel.map(moving, this::areas);
        for (int i = 0; i < moving.size(); i++) {
            sheets.merge(Sheet.of(moving.get(i)), areas.get(i), Areas::plus);
        }
    }

    private Areas areas(Patch patch) {
        List<Optional<Patch>> neighbours = neighbours(patch);
        return new Areas(
                patch.facet().area(),
                moved(patch, neighbours, Shrinkage::toCentreLine),
                moved(patch, neighbours, Patch::thickness));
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

    /** For each edge, the patch that meets it at an angle. */
    private List<Optional<Patch>> neighbours(Patch patch) {
        List<Vector3dc> corners = patch.facet().corners();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> {
                    Vector3d middle = Vectors.lerp(corners.get(i), corners.get((i + 1) % corners.size()), 0.49);
                    Vector3d outwards = outwards(patch, i);
                    return outer.meeting(Box.at(middle).grown(Faces.FLUSH)).stream()
                            .filter(other -> Math.abs(other.normal().dot(outwards)) > 0.02)
                            .filter(other -> other.distanceTo(middle) <= Faces.FLUSH)
                            .filter(other -> Math.abs(other.face().plane().height(corners.get(i))) <= Faces.FLUSH)
                            .findFirst();
                })
                .toList();
    }

    private static Vector3d outwards(Patch patch, int edge) {
        List<Vector3dc> corners = patch.facet().corners();
        return Vectors.between(corners.get(edge), corners.get((edge + 1) % corners.size()))
                .cross(patch.normal())
                .normalize();
    }

    private static double moved(Patch patch, List<Optional<Patch>> neighbours, ToDoubleFunction<Patch> inset) {
        List<Vector3dc> corners = patch.facet().corners();
        double[] shifts = new double[corners.size()];
        for (int i = 0; i < shifts.length; i++) {
            Patch other = neighbours.get(i).orElse(null);
            if (other != null) {
                // Where the two moved planes now meet, measured outwards from this edge.
                double shift =
                        (inset.applyAsDouble(patch) * patch.normal().dot(other.normal()) - inset.applyAsDouble(other))
                                / other.normal().dot(outwards(patch, i));
                shifts[i] = Math.max(-Strips.REACH, Math.min(Strips.REACH, shift));
            }
        }
        double area = patch.facet().area();
        for (int i = 0; i < shifts.length; i++) {
            int next = (i + 1) % shifts.length;
            double sine =
                    Vectors.cross(outwards(patch, i), outwards(patch, next)).length();
            area += shifts[i] * corners.get(i).distance(corners.get(next));
            area += sine > 0.5 ? shifts[i] * shifts[next] / sine : 0;
        }
        return area;
    }
}
