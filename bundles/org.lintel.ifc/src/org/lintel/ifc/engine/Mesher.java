package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.IfcShape;
import org.lintel.ifc.ShapeRequest;
import org.lintel.ifc.ShapeRequest.Detail;
import org.lintel.ifc.engine.Likenesses.Likeness;

/** Builds the bodies of products. */
final class Mesher {
    /** The take-off ignores structure of over 1,000, and a sample is only an estimate. */
    private static final int LATTICE_TRIANGLES = 1200;

    private final OpenFile file;
    private final Placements placements;
    private final KnownBodies bodies;
    private final Likenesses likenesses;
    private final Kernel fast;
    private final Kernel exact;
    private final Kernel cutting;
    private final Items items;
    private final Items roughItems;
    private final Carver carver;
    private final Hardware hardware;
    /** In the coordinates of their products. */
    private final Map<Likeness, Optional<Mesh>> repeatedCut = new HashMap<>();

    Mesher(OpenFile file, Placements placements, KnownBodies bodies) {
        this.file = file;
        this.bodies = bodies;
        this.placements = placements;
        likenesses = new Likenesses(file);
        exact = Kernel.exact(file);
        cutting = Kernel.cutting(file);
        fast = Kernel.fast(file);
        items = new Items(fast, exact, likenesses, placements);
        roughItems = new Items(fast, Kernel.rough(file), likenesses, placements);
        carver = new Carver(fast);
        hardware = new Hardware(placements.metres());
    }

    /** For when there is nothing else to do: the first cut is slow, as it loads the fast kernel and a schema. */
    void getReady() {
        carver.cut(List.of(Mesh.of(new Box(0, 0, 0, 2, 2, 2))), List.of(Mesh.of(new Box(1, 1, 1, 3, 3, 3))));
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
        Assembly body = assembly(detail, suspect);
        List<Entity> representations = bodies.of(product);
        Box lattice = detail == Detail.STRUCTURAL ? lattice(representations, toWorld) : Box.EMPTY;
        if (!lattice.isEmpty()) {
            return new IfcShape(product.id(), Mesh.EMPTY, lattice, "");
        }
        if (detail.isReference()) {
            Kernel kernel = detail == Detail.REFERENCE ? exact : cutting;
            body.replaceWith(representations.stream()
                    .map(each -> kernel.product(product, each))
                    .toList());
        } else {
            // Also before cutting: a kernel that is given a whole product drops a faulty item without a word.
            representations.forEach(each -> body.add(each, toWorld));
        }
        if (detail == Detail.CUT) {
            body.replaceWith(representations.stream()
                    .map(each -> cut(product, each, toWorld, suspect))
                    .toList());
        }
        return shape(body, product.id(), detail);
    }

    /** Round the items that have so many faces; empty if there is none. */
    private Box lattice(List<Entity> representations, Matrix4dc toWorld) {
        Box box = Box.EMPTY;
        for (Entity representation : representations) {
            for (Entity item : representation.entities("Items")) {
                FaceSample sample = FaceSample.of(item, placements.metres());
                box = sample.triangles() > LATTICE_TRIANGLES ? box.union(sample.bounds()) : box;
            }
        }
        return box.isEmpty() ? box : Mesh.of(box).transformed(toWorld).bounds();
    }

    private Assembly assembly(Detail detail, boolean suspect) {
        Items source = detail == Detail.BOUNDS ? roughItems : items;
        return new Assembly(
                item -> source.mesh(item, suspect),
                placements,
                detail == Detail.BARE ? Optional.of(hardware) : Optional.empty());
    }

    private Optional<Mesh> cut(Entity product, Entity representation, Matrix4dc toWorld, boolean suspect) {
        return repeatedCut
                .computeIfAbsent(likenesses.ofCut(product, representation), first -> {
                    Optional<Mesh> quick = suspect ? Optional.empty() : carved(product, representation, toWorld);
                    return quick.or(() -> cutting.unplaced(product, representation));
                })
                .map(mesh -> mesh.transformed(toWorld));
    }

    /** In the product's coordinates; empty if anything is amiss. */
    private Optional<Mesh> carved(Entity product, Entity representation, Matrix4dc toWorld) {
        Assembly body = assembly(Detail.UNCUT, false);
        body.add(representation, new Matrix4d());
        Assembly openings = assembly(Detail.UNCUT, false);
        for (Entity opening : Bodies.openings(product)) {
            Optional<Matrix4dc> placement = placements.of(opening);
            List<Entity> shapes = bodies.of(opening);
            if (placement.isEmpty() || shapes.size() != 1 || !Bodies.isCalledBody(shapes.get(0))) {
                return Optional.empty();
            }
            openings.add(shapes.get(0), toWorld.invertAffine(new Matrix4d()).mul(placement.get()));
        }
        return body.fault().isEmpty() && openings.fault().isEmpty()
                ? carver.cut(body.meshes(), openings.meshes())
                : Optional.empty();
    }

    private IfcShape shape(Assembly body, int product, Detail detail) {
        List<String> losses = file.takeLosses();
        String fault = body.fault().isEmpty() && !losses.isEmpty()
                ? "part of it is missing from the file (" + losses.get(0) + ")"
                : body.fault();
        Mesh mesh = Mesh.merged(body.meshes());
        Box bounds = mesh.bounds();
        if (mesh.isEmpty() && detail == Detail.CUT && !body.meshes().isEmpty()) {
            return new IfcShape(product, mesh, bounds, fault);
        }
        if (mesh.isEmpty() || !bounds.size().isFinite()) {
            return IfcShape.failed(product, fault.isEmpty() ? "its body is empty" : fault);
        }
        return new IfcShape(product, detail == Detail.BOUNDS ? Mesh.EMPTY : mesh, bounds, fault);
    }
}
