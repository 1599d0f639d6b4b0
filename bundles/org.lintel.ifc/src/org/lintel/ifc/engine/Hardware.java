package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;

/** Tells the handles of a door, which take many times as long to build as its leaf and add nothing to its outline. */
final class Hardware {
    private static final double WIDEST = 0.25;

    private static final double BARELY = 0.025;

    private final double metres;
    private final Map<Integer, Box> bounds = new HashMap<>();

    Hardware(double metres) {
        this.metres = metres;
    }

    /** The shells of a surface model if any may be a handle; else the item itself. */
    List<Entity> parts(Entity item) {
        List<Entity> shells = item.entities("FbsmFaces", "SbsmBoundary");
        return shells.stream().anyMatch(this::mayBe) ? shells : List.of(item);
    }

    /** Whether it is slender, and curved or finely faceted. */
    boolean mayBe(Entity item) {
        Box box = boundsOf(item);
        Vector3d size = box.size();
        return !box.isEmpty() && size.x + size.y + size.z - size.get(size.maxComponent()) < WIDEST;
    }

    /**
     * What takes its place: nothing within the leaf's outline, and its box if it barely stands out, as a threshold does.
     * Empty if it has to be built.
     *
     * @param leaf round the other items of its representation
     */
    Optional<Mesh> standIn(Entity item, Box leaf) {
        Vector3d size = leaf.size();
        Vector3d growth = leaf.union(boundsOf(item)).size().sub(size);
        double beyond = growth.setComponent(size.minComponent(), 0).length();
        if (leaf.isEmpty() || beyond > BARELY) {
            return Optional.empty();
        }
        return Optional.of(beyond == 0 ? Mesh.EMPTY : Mesh.of(boundsOf(item)));
    }

    private Box boundsOf(Entity item) {
        return bounds.computeIfAbsent(
                item.id(),
                id -> item.is("IfcAdvancedBrep")
                        ? AdvancedBreps.roughBounds(item, metres)
                        : FaceSample.of(item, metres).bounds());
    }
}
