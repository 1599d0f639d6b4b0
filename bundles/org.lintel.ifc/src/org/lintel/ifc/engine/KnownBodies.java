package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses the body of each product once, since both reading and meshing ask for it. */
final class KnownBodies {
    private final OpenFile file;
    /** By their numbers, as an entity does not outlive its scope. */
    private final Map<Integer, List<Integer>> representations = new HashMap<>();

    KnownBodies(OpenFile file) {
        this.file = file;
    }

    List<Entity> of(Entity product) {
        int id = product.id();
        if (representations.containsKey(id)) {
            return representations.get(id).stream().map(file::byId).toList();
        }
        List<Entity> body = Bodies.of(product);
        representations.put(id, body.stream().map(Entity::id).toList());
        return body;
    }
}
