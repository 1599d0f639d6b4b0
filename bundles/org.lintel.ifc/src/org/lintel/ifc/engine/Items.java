package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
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
    private final Map<Likeness, Optional<Mesh>> built = new HashMap<>();
    /** By profile, an extrusion of it from a height of 0 to 1. Beams and mullions share few profiles, in many lengths. */
    private final Map<Likeness, Mesh> stock = new HashMap<>();

    Items(Kernel fast, Kernel exact, Likenesses likenesses, Placements placements) {
        this.fast = fast;
        this.exact = exact;
        this.likenesses = likenesses;
        this.placements = placements;
        carver = new Carver(fast);
        halfSpaces = new HalfSpaces(placements);
    }

    /** @param suspect whether to keep it from the fast kernel */
    Optional<Mesh> mesh(Entity item, boolean suspect) {
        Likeness likeness = likenesses.of(item);
        if (!built.containsKey(likeness)) {
            built.put(likeness, suspect ? exact.item(item) : build(item));
        }
        return built.get(likeness);
    }

    private Optional<Mesh> build(Entity item) {
        Optional<Matrix4d> sweep =
                "IfcExtrudedAreaSolid".equals(item.className()) ? placements.ofExtrusion(item) : Optional.empty();
        Optional<Likeness> profile =
                sweep.flatMap(any -> item.entity("SweptArea")).map(likenesses::of);
        if (profile.filter(stock::containsKey).isPresent()) {
            return Optional.of(stock.get(profile.get()).transformed(sweep.get()));
        }
        Optional<Mesh> mesh = quickly(item).or(() -> exact.item(item));
        profile.ifPresent(
                shared -> mesh.map(placed -> placed.transformed(sweep.get().invertAffine()))
                        .filter(Items::isOneHigh)
                        .ifPresent(unit -> stock.put(shared, unit)));
        return mesh;
    }

    /** If not, the kernel has understood its position in another way. */
    private static boolean isOneHigh(Mesh mesh) {
        return Math.abs(mesh.bounds().minZ()) + Math.abs(mesh.bounds().maxZ() - 1) < 1e-6;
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
