package org.lintel.ui.graphics.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Ray;
import org.lintel.model.Element;
import org.lintel.model.Slab;

/** The pieces that are on view, grouped by how they look. */
final class Stage {
    record Group(Batch batch, Look look) {}

    record Hit(Element element, Look.Style style, double distance) {}

    private final Map<Group, List<Batch.Piece>> groups = new LinkedHashMap<>();
    private Box bounds = Box.EMPTY;

    void add(Batch batch, Batch.Piece piece, Look look) {
        groups.computeIfAbsent(new Group(batch, look), key -> new ArrayList<>()).add(piece);
        bounds = bounds.union(piece.mesh().bounds());
    }

    Map<Group, List<Batch.Piece>> groups() {
        return groups;
    }

    Box bounds() {
        return bounds;
    }

    List<Box> selection() {
        return boxes((element, look) -> look.selected());
    }

    /** Slabs are left out where there is more, since paving can be many times the size of the building. */
    List<Box> building() {
        List<Box> upright = boxes((element, look) -> !(element instanceof Slab) || look.selected());
        return upright.isEmpty() ? boxes((element, look) -> true) : upright;
    }

    /** Around each piece that is wanted, as far as it is not cut away. */
    private List<Box> boxes(BiPredicate<Element, Look> wanted) {
        List<Box> boxes = new ArrayList<>();
        groups.forEach((group, pieces) -> pieces.stream()
                .filter(piece -> wanted.test(piece.element(), group.look()))
                .map(piece -> piece.mesh().bounds())
                .map(box -> new Box(
                        box.minX(),
                        box.minY(),
                        box.minZ(),
                        box.maxX(),
                        box.maxY(),
                        Math.min(box.maxZ(), group.look().top())))
                .forEach(boxes::add));
        return boxes;
    }

    /** The nearest piece along a line of sight; what is clear is picked only where nothing solid is behind it. */
    Optional<Hit> pick(Ray ray) {
        List<Hit> hits = new ArrayList<>();
        groups.forEach((group, pieces) -> pieces.stream()
                .filter(piece -> meets(ray, piece.mesh().bounds()))
                .forEach(piece -> distances(ray, piece.mesh())
                        .filter(distance -> distance > 0
                                && ray.at(distance).z <= group.look().top())
                        .min()
                        .ifPresent(distance ->
                                hits.add(new Hit(piece.element(), group.look().style(), distance)))));
        return hits.stream().min(Comparator.comparing(Hit::style).thenComparingDouble(Hit::distance));
    }

    private static boolean meets(Ray ray, Box tight) {
        Box box = tight.grown(1e-3);
        return Intersectiond.testRayAab(
                ray.origin(),
                ray.direction(),
                new Vector3d(box.minX(), box.minY(), box.minZ()),
                new Vector3d(box.maxX(), box.maxY(), box.maxZ()));
    }

    private static DoubleStream distances(Ray ray, Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> Intersectiond.intersectRayTriangle(
                        ray.origin(), ray.direction(), mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2), 1e-12));
    }
}
