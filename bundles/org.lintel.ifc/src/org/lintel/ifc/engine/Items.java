package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Shells;
import org.lintel.ifc.engine.Likenesses.Likeness;

/** Builds representation items, each with the kernel that suits its kind, and one that is repeated only once. */
final class Items {
    private static final int MOST_CLIPPINGS = 50;

    private final Kernel fast;
    private final Kernel exact;
    private final Likenesses likenesses;
    private final Placements placements;
    private final Carver carver;
    private final HalfSpaces halfSpaces;
    private final Extrusions extrusions;
    private final Map<Likeness, Optional<Mesh>> built = new HashMap<>();
    private final Map<Integer, Optional<Mesh>> byId = new HashMap<>();

    Items(Kernel fast, Kernel exact, Likenesses likenesses, Placements placements) {
        this.fast = fast;
        this.exact = exact;
        this.likenesses = likenesses;
        this.placements = placements;
        carver = new Carver(fast);
        halfSpaces = new HalfSpaces(placements);
        extrusions = new Extrusions(likenesses, placements);
    }

    /** @param suspect whether to keep it from the fast kernel */
    Optional<Mesh> mesh(Entity item, boolean suspect) {
        int id = item.id();
        if (!byId.containsKey(id)) {
            byId.put(id, suspect ? exact.item(item) : extrusions.mesh(item, this::build));
        }
        return byId.get(id);
    }

    private Optional<Mesh> build(Entity item) {
        Likeness likeness = likenesses.of(item);
        if (!built.containsKey(likeness)) {
            built.put(likeness, quickly(item).or(() -> exact.item(item)));
        }
        return built.get(likeness);
    }

    private Optional<Mesh> quickly(Entity item) {
        if (Bodies.isPolyhedron(item)) {
            return fast.item(item);
        }
        if (item.is("IfcBooleanResult")) {
            return clipped(item);
        }
        return AdvancedBreps.asPolyhedron(item, placements.metres())
                .flatMap(fast::of)
                .filter(mesh -> !mesh.isEmpty() && Shells.of(mesh).stream().allMatch(Shell::isSound));
    }

    /** Empty unless it is a polyhedron less some half-spaces, of which something is left. */
    private Optional<Mesh> clipped(Entity item) {
        List<Entity> removed = new ArrayList<>();
        Optional<Entity> base = Optional.of(item);
        while (removed.size() < MOST_CLIPPINGS && base.filter(Items::isClipping).isPresent()) {
            removed.add(base.get().entity("SecondOperand").orElseThrow());
            base = base.get().entity("FirstOperand");
        }
        return base.filter(Bodies::isPolyhedron)
                .flatMap(whole -> mesh(whole, false))
                .flatMap(body -> {
                    List<Mesh> prisms = new ArrayList<>();
                    removed.forEach(
                            solid -> halfSpaces.asPrism(solid, body.bounds()).ifPresent(prisms::add));
                    return prisms.size() == removed.size() ? carver.cut(List.of(body), prisms) : Optional.empty();
                })
                .filter(left -> !left.isEmpty());
    }

    private static boolean isClipping(Entity item) {
        return "DIFFERENCE".equals(item.text("Operator"))
                && item.entity("SecondOperand")
                        .filter(second -> second.is("IfcHalfSpaceSolid"))
                        .isPresent();
    }
}
