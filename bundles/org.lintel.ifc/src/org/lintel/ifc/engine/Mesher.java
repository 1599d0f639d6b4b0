package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.IfcShape;
import org.lintel.ifc.ShapeRequest;
import org.lintel.ifc.ShapeRequest.Detail;
import org.lintel.ifc.engine.Likenesses.Likeness;

/** Builds bodies item by item, each with the kernel that suits its kind, and an item that is repeated only once. */
final class Mesher {
    private static final int DEEPEST_MAPPING = 16;

    private final OpenFile file;
    private final Placements placements;
    private final Likenesses likenesses;
    private final Kernel fast;
    private final Kernel exact;
    private final Kernel cutting;
    private final Kernel rough;
    private final Map<Likeness, Optional<Mesh>> repeated = new HashMap<>();
    private final Map<Likeness, Optional<Mesh>> repeatedRoughly = new HashMap<>();
    /** In the coordinates of their products. */
    private final Map<Likeness, Optional<Mesh>> repeatedCut = new HashMap<>();

    Mesher(OpenFile file, Placements placements) {
        this.file = file;
        this.placements = placements;
        likenesses = new Likenesses(file);
        fast = Kernel.fast(file);
        exact = Kernel.exact(file);
        cutting = Kernel.cutting(file);
        rough = Kernel.rough(file);
    }

    /** @param suspect whether to keep it from the fast kernel */
    IfcShape build(ShapeRequest request, boolean suspect) {
        try {
            return file.scoped(() -> build(file.byId(request.product()), request.detail(), suspect));
        } catch (EngineError e) {
            return IfcShape.failed(request.product(), "the IFC engine could not read it");
        }
    }

    private IfcShape build(Entity product, Detail detail, boolean suspect) {
        Optional<Matrix4dc> placement = placements.of(product);
        if (placement.isEmpty() && product.entity("ObjectPlacement").isPresent()) {
            return IfcShape.failed(product.id(), "its placement is broken");
        }
        Matrix4dc toWorld = placement.orElseGet(Matrix4d::new);
        Assembly body = new Assembly(item -> mesh(item, detail, suspect), detail == Detail.BOUNDS);
        List<Entity> representations = Bodies.of(product);
        if (detail != Detail.REFERENCE) {
            // Also before cutting: a kernel that is given a whole product drops a faulty item without a word.
            representations.forEach(each -> body.add(each, toWorld, 0));
        }
        if (detail == Detail.CUT || detail == Detail.REFERENCE) {
            body.replaceWith(representations.stream()
                    .map(each -> detail == Detail.CUT ? cut(product, each, toWorld) : exact.product(product, each))
                    .toList());
        }
        return body.shape(product.id(), detail);
    }

    private Optional<Mesh> cut(Entity product, Entity representation, Matrix4dc toWorld) {
        return repeatedCut
                .computeIfAbsent(
                        likenesses.ofCut(product, representation), first -> cutting.unplaced(product, representation))
                .map(mesh -> mesh.transformed(toWorld));
    }

    private Optional<Mesh> mesh(Entity item, Detail detail, boolean suspect) {
        Optional<Mesh> quick = !suspect && Bodies.isPolyhedron(item) ? fast.item(item) : Optional.empty();
        return quick.or(() -> (detail == Detail.BOUNDS ? rough : exact).item(item));
    }

    /** The parts of one body, as they are gathered. */
    private final class Assembly {
        private final Function<Entity, Optional<Mesh>> kernel;
        private final Map<Likeness, Optional<Mesh>> known;
        private final List<Mesh> meshes = new ArrayList<>();
        private String fault = "";

        Assembly(Function<Entity, Optional<Mesh>> kernel, boolean roughly) {
            this.kernel = kernel;
            known = roughly ? repeatedRoughly : repeated;
        }

        void add(Entity representation, Matrix4dc toWorld, int depth) {
            for (Entity item : representation.entities("Items")) {
                if (!item.is("IfcMappedItem")) {
                    addItem(item, toWorld);
                } else if (depth < DEEPEST_MAPPING) {
                    Matrix4dc mapped = toWorld.mul(placements.ofMapped(item), new Matrix4d());
                    Bodies.source(item).forEach(source -> add(source, mapped, depth + 1));
                } else {
                    throw new EngineError("its mapped items nest without end");
                }
            }
        }

        private void addItem(Entity item, Matrix4dc toWorld) {
            if (!Bodies.isLinework(item)) {
                Optional<Mesh> mesh = known.computeIfAbsent(likenesses.of(item), first -> kernel.apply(item));
                mesh.ifPresent(built -> meshes.add(built.transformed(toWorld)));
                fault = mesh.isPresent() ? fault : "its " + item.className() + " #" + item.id() + " could not be built";
            }
        }

        void replaceWith(List<Optional<Mesh>> wholes) {
            if (wholes.stream().allMatch(Optional::isPresent)) {
                meshes.clear();
                wholes.forEach(whole -> whole.ifPresent(meshes::add));
            } else if (fault.isEmpty()) {
                fault = "its openings could not be cut";
            }
        }

        IfcShape shape(int product, Detail detail) {
            List<String> losses = file.takeLosses();
            if (fault.isEmpty() && !losses.isEmpty()) {
                fault = "part of it is missing from the file (" + losses.get(0) + ")";
            }
            Mesh mesh = Mesh.merged(meshes);
            Box bounds = mesh.bounds();
            if (mesh.isEmpty() && detail == Detail.CUT && !meshes.isEmpty()) {
                return new IfcShape(product, mesh, bounds, fault);
            }
            if (mesh.isEmpty() || !bounds.size().isFinite()) {
                return IfcShape.failed(product, fault.isEmpty() ? "its body is empty" : fault);
            }
            return new IfcShape(product, detail == Detail.BOUNDS ? Mesh.EMPTY : mesh, bounds, fault);
        }
    }
}
