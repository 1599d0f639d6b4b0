package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.engine.Likenesses.Likeness;

/** Beams, mullions and walls share few profiles, in many lengths, so a profile is meshed once and then stretched. */
final class Extrusions {
    /** Every rectangular profile is this one, scaled. */
    private static final Mesh SQUARE = Mesh.of(new Box(-0.5, -0.5, 0, 0.5, 0.5, 1));

    private final Likenesses likenesses;
    private final Placements placements;
    /** By profile, an extrusion of it from a height of 0 to 1. */
    private final Map<Likeness, Mesh> stock = new HashMap<>();

    Extrusions(Likenesses likenesses, Placements placements) {
        this.likenesses = likenesses;
        this.placements = placements;
    }

    /** @param kernel builds any other item, and the first with each profile */
    Optional<Mesh> mesh(Entity item, Function<Entity, Optional<Mesh>> kernel) {
        Optional<Matrix4d> sweep =
                "IfcExtrudedAreaSolid".equals(item.className()) ? placements.ofExtrusion(item) : Optional.empty();
        Optional<Entity> profile = sweep.flatMap(any -> item.entity("SweptArea"));
        if (profile.isEmpty()) {
            return kernel.apply(item);
        }
        Optional<Matrix4d> rectangle = placements.ofRectangle(profile.get());
        if (rectangle.isPresent()) {
            return Optional.of(SQUARE.transformed(sweep.get().mul(rectangle.get())));
        }
        Likeness shape = likenesses.of(profile.get());
        if (stock.containsKey(shape)) {
            return Optional.of(stock.get(shape).transformed(sweep.get()));
        }
        Optional<Mesh> mesh = kernel.apply(item);
        mesh.map(placed -> placed.transformed(sweep.get().invertAffine()))
                .filter(Extrusions::isOneHigh)
                .ifPresent(unit -> stock.put(shape, unit));
        return mesh;
    }

    /** If not, the kernel has understood its position in another way. */
    private static boolean isOneHigh(Mesh mesh) {
        return Math.abs(mesh.bounds().minZ()) + Math.abs(mesh.bounds().maxZ() - 1) < 1e-6;
    }
}
