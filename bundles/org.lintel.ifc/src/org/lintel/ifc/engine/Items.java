package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Shells;
import org.lintel.ifc.engine.Likenesses.Likeness;

/** Builds representation items, each with the kernel that suits its kind, and one that is repeated only once. */
final class Items {
    private final Kernel fast;
    private final Kernel exact;
    private final Likenesses likenesses;
    private final double metres;
    private final Map<Likeness, Optional<Mesh>> built = new HashMap<>();

    Items(Kernel fast, Kernel exact, Likenesses likenesses, double metres) {
        this.fast = fast;
        this.exact = exact;
        this.likenesses = likenesses;
        this.metres = metres;
    }

    /** @param suspect whether to keep it from the fast kernel */
    Optional<Mesh> mesh(Entity item, boolean suspect) {
        return built.computeIfAbsent(
                likenesses.of(item),
                first -> (suspect ? Optional.<Mesh>empty() : quickly(item)).or(() -> exact.item(item)));
    }

    private Optional<Mesh> quickly(Entity item) {
        if (Bodies.isPolyhedron(item)) {
            return fast.item(item);
        }
        return AdvancedBreps.asPolyhedron(item, metres)
                .flatMap(fast::of)
                .filter(mesh -> !mesh.isEmpty() && Carver.areSound(Shells.of(mesh)));
    }
}
