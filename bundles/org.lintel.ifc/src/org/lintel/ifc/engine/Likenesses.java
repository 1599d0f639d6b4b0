package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.ifc.engine.Python.Handle;

/** Tells which shapes are the same, however often an exporter has written them out. */
final class Likenesses {
    private static final int DEEPEST = 500;
    private static final double NEGLIGIBLE = 1e-9;

    /** Two entities have the same one only if all their values are the same to nine decimals, and those of all that they refer to. */
    static final class Likeness {}

    private final OpenFile file;
    private final Map<Integer, Likeness> byId = new HashMap<>();
    private final Map<List<Object>, Likeness> byContent = new HashMap<>();

    Likenesses(OpenFile file) {
        this.file = file;
    }

    Likeness of(Entity item) {
        try {
            return of(item, 0);
        } catch (EngineError unreadable) {
            return new Likeness();
        }
    }

    /** Of a product's body with its openings cut, wherever the product stands. */
    Likeness ofCut(Entity product, Entity body) {
        Optional<Integer> frame = product.entity("ObjectPlacement").map(Entity::id);
        // The engine also cuts a part by the openings of its whole.
        if (frame.isEmpty() || !product.entities("Decomposes").isEmpty()) {
            return new Likeness();
        }
        List<Object> content = new ArrayList<>(List.of(items(body)));
        for (Entity opening : product.follow("HasOpenings", "RelatedOpeningElement")) {
            Optional<Entity> placement = opening.entity("ObjectPlacement");
            if (!placement
                    .flatMap(own -> own.entity("PlacementRelTo"))
                    .map(Entity::id)
                    .equals(frame)) {
                return new Likeness();
            }
            content.add(opening.className());
            content.add(
                    placement.flatMap(own -> own.entity("RelativePlacement")).map(this::of));
            for (Entity shape : opening.follow("Representation", "Representations")) {
                content.add(items(shape));
            }
        }
        return shared(content);
    }

    private List<Object> items(Entity shape) {
        return List.of(
                shape.entity("ContextOfItems").map(Entity::id),
                shape.text("RepresentationIdentifier"),
                shape.text("RepresentationType"),
                shape.entities("Items").stream().map(this::of).toList());
    }

    private Likeness of(Entity entity, int depth) {
        int id = entity.id();
        Likeness known = byId.get(id);
        if (known != null) {
            return known;
        }
        Likeness likeness = new Likeness();
        // A typed value has no number. An entity is unlike all others until it is read, so a loop ends.
        if (id != 0) {
            byId.put(id, likeness);
        }
        // Comparing a mesh would take as long as building it.
        if (depth < DEEPEST
                && !Bodies.isMesh(entity)
                && !(depth == 0 && entity.is("IfcConnectedFaceSet"))
                && !AdvancedBreps.hasOnlyPlanes(entity)) {
            List<Object> content = new ArrayList<>();
            content.add(entity.className());
            for (int i = 0; i < Math.max(1, entity.declaration().attributes().size()); i++) {
                content.add(content(entity.valueAt(i), depth));
            }
            likeness = shared(content);
        }
        if (id != 0) {
            byId.put(id, likeness);
        }
        return likeness;
    }

    private Object content(Object value, int depth) {
        if (value instanceof Handle handle) {
            return of(new Entity(file, handle), depth + 1);
        }
        if (value instanceof List<?> items) {
            List<Object> contents = new ArrayList<>(items.size());
            for (Object item : items) {
                contents.add(content(item, depth));
            }
            return contents;
        }
        // Revit works a profile out anew for each beam, with other rounding errors. Adding 0 takes the sign off a zero.
        return value instanceof Double number ? Math.rint(number / NEGLIGIBLE) + 0.0 : value;
    }

    private Likeness shared(List<Object> content) {
        return byContent.computeIfAbsent(content, first -> new Likeness());
    }
}
