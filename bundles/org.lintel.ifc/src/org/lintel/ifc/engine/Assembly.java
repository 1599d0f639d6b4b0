package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;

/** The parts of one body, as they are gathered. */
final class Assembly {
    private final Function<Entity, Optional<Mesh>> kernel;
    private final Placements placements;
    private final Optional<Hardware> leftOut;
    private final List<Mesh> meshes = new ArrayList<>();
    private String fault = "";

    Assembly(Function<Entity, Optional<Mesh>> kernel, Placements placements, Optional<Hardware> leftOut) {
        this.kernel = kernel;
        this.placements = placements;
        this.leftOut = leftOut;
    }

    void add(Entity representation, Matrix4dc toWorld) {
        add(representation, toWorld, 0);
    }

    private void add(Entity representation, Matrix4dc toWorld, int depth) {
        List<Entity> handles = new ArrayList<>();
        Box rest = Box.EMPTY;
        for (Entity item : items(representation)) {
            if (item.is("IfcMappedItem")) {
                addMapped(item, toWorld, depth);
            } else if (leftOut.isPresent() && leftOut.get().mayBe(item)) {
                handles.add(item);
            } else if (!Bodies.isLinework(item)) {
                rest = rest.union(addItem(item, toWorld));
            }
        }
        for (Entity item : handles) {
            Optional<Mesh> standIn = leftOut.orElseThrow().standIn(item, rest);
            if (standIn.isPresent()) {
                meshes.add(standIn.get().transformed(toWorld));
            } else {
                addItem(item, toWorld);
            }
        }
    }

    private List<Entity> items(Entity representation) {
        List<Entity> items = representation.entities("Items");
        return leftOut.isEmpty()
                ? items
                : items.stream()
                        .flatMap(item -> leftOut.get().parts(item).stream())
                        .toList();
    }

    private void addMapped(Entity item, Matrix4dc toWorld, int depth) {
        if (depth == Bodies.DEEPEST_MAPPING) {
            throw new EngineError("its mapped items nest without end");
        }
        Matrix4dc mapped = toWorld.mul(placements.ofMapped(item), new Matrix4d());
        Bodies.source(item).forEach(source -> add(source, mapped, depth + 1));
    }

    /** Returns its bounds in the coordinates of its representation. */
    private Box addItem(Entity item, Matrix4dc toWorld) {
        Optional<Mesh> mesh = kernel.apply(item);
        mesh.ifPresent(built -> meshes.add(built.transformed(toWorld)));
        fault = mesh.isPresent() ? fault : "its " + item.className() + " #" + item.id() + " could not be built";
        return mesh.orElse(Mesh.EMPTY).bounds();
    }

    void replaceWith(List<Optional<Mesh>> wholes) {
        if (wholes.stream().allMatch(Optional::isPresent)) {
            meshes.clear();
            wholes.forEach(whole -> whole.ifPresent(meshes::add));
        } else if (fault.isEmpty()) {
            fault = "its openings could not be cut";
        }
    }

    List<Mesh> meshes() {
        return meshes;
    }

    /** Empty if there is none. */
    String fault() {
        return fault;
    }
}
