package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Quantity;

/** Surfaces gathered by the assembly or product that they are, as a schedule on the plans lists them. */
public final class Schedule {
    /** Surfaces of one type and kind that have the same figure; it is that of the first. */
    record Line(String name, List<Surface> surfaces, Figure<?> figure) {
        Surface first() {
            return surfaces.get(0);
        }

        Draft state(Inspection check) {
            return check.finding()
                    .part(name + "/" + figure.name())
                    .listing(surfaces.stream().map(Schedule::element).toList())
                    .about(name)
                    .states(figure);
        }
    }

    private record Key(String name, Quantity<?> least, Quantity<?> most) {}

    private Schedule() {}

    /** The envelope's surfaces that have this figure. Those against the ground have no limit, and are left out. */
    static List<Line> of(Design design, Function<Surface, Optional<? extends Figure<?>>> figures) {
        Map<Key, Line> lines = new LinkedHashMap<>();
        for (Surface surface : design.surfaces()) {
            if (surface.getFacing() != Facing.GROUND) {
                figures.apply(surface)
                        .ifPresent(figure -> lines.computeIfAbsent(
                                        new Key(name(surface), figure.least(), figure.most()),
                                        key -> new Line(key.name(), new ArrayList<>(), figure))
                                .surfaces()
                                .add(surface));
            }
        }
        return List.copyOf(lines.values());
    }

    /** Its kind and its type's name: {@code wall 'Exterior - Brick'}. */
    public static String name(Surface surface) {
        Element element = element(surface);
        String type = element.getType() == null ? null : element.getType().getName();
        return Choice.word(surface.getKind()) + " "
                + (type == null || type.isBlank() ? Rooms.name(element) : "'" + type + "'");
    }

    /** For a strip, the wall or roof that it continues. */
    private static Element element(Surface surface) {
        List<Element> layers = surface.getBoundary().getLayers();
        return layers.isEmpty() ? surface.getBoundary().getElement() : layers.get(0);
    }
}
