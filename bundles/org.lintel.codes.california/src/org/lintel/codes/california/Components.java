package org.lintel.codes.california;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Vector3dc;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.values.Source;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Gathers surfaces into findings: one for each element and limit, however many pieces the take-off cut it into. */
final class Components {
    /** What is asked of one surface. */
    interface Demand {
        List<Criterion<?>> criteria();

        void conclude(Draft finding);
    }

    /** The demand of a rule with one limit. */
    record Single(Criterion<?> criterion) implements Demand {
        @Override
        public List<Criterion<?>> criteria() {
            return List.of(criterion);
        }

        @Override
        public void conclude(Draft finding) {
            finding.requires(criterion);
        }
    }

    private record Piece(Surface surface, Demand demand) {}

    /** Pieces with equal amounts have the same verdict for the same reason. */
    private record Key(Element element, List<Quantity<?>> amounts) {}

    private Components() {}

    static void check(Inspection check, List<Surface> surfaces, Function<Surface, Demand> demands) {
        Map<Key, List<Piece>> groups = new LinkedHashMap<>();
        // Strips come last, so that each finds the wall or roof that it continues.
        for (Surface surface : surfaces.stream()
                .sorted(Comparator.comparing(Components::isStrip))
                .toList()) {
            Piece piece = new Piece(surface, demands.apply(surface));
            groups.computeIfAbsent(key(piece, groups.keySet()), key -> new ArrayList<>())
                    .add(piece);
        }
        Map<Element, Long> counts =
                groups.keySet().stream().collect(Collectors.groupingBy(Key::element, Collectors.counting()));
        groups.forEach((key, pieces) -> {
            Draft finding = check.finding(key.element());
            if (counts.get(key.element()) > 1) {
                finding.part(partName(pieces));
            }
            write(finding, pieces, counts.get(key.element()) > 1);
        });
    }

    private static Key key(Piece piece, Set<Key> existing) {
        List<Quantity<?>> amounts = new ArrayList<>();
        for (Criterion<?> criterion : piece.demand().criteria()) {
            amounts.addAll(List.of(
                    criterion.actual().least(),
                    criterion.actual().most(),
                    criterion.limit().least(),
                    criterion.limit().most()));
        }
        Boundary boundary = piece.surface().getBoundary();
        return boundary.getLayers().stream()
                .map(layer -> new Key(layer, amounts))
                .filter(key -> boundary.isStrip() && existing.contains(key))
                .findFirst()
                .orElseGet(() -> new Key(boundary.getElement(), amounts));
    }

    /** Where a part lies, which a change of its values leaves alone: its room and its bearing in the model. */
    private static String partName(List<Piece> pieces) {
        return pieces.stream()
                .map(Piece::surface)
                .map(surface -> {
                    Vector3dc normal = surface.getBoundary().getNormal();
                    boolean level = Math.hypot(normal.x(), normal.y()) < 1e-3;
                    long bearing = level
                            ? 0
                            : Math.floorMod(Math.round(Math.toDegrees(Math.atan2(normal.x(), normal.y()))), 360L);
                    return (surface.getRoom() == null ? "" : surface.getRoom().getGuid() + "/") + bearing;
                })
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static void write(Draft finding, List<Piece> pieces, boolean partial) {
        List<Surface> surfaces = pieces.stream().map(Piece::surface).toList();
        pieces.get(0).demand().conclude(finding);
        finding.restingOn(surfaces).given(Figure.exactly("area", Exterior.area(surfaces), Source.geometry()));
        // The same amounts may rest on the uses of several rooms.
        pieces.stream()
                .skip(1)
                .filter(piece -> !isStrip(piece.surface()))
                .forEach(piece -> piece.demand().criteria().stream().limit(1).forEach(finding::given));
        if (partial) {
            finding.remarking(
                    "This is for " + Exterior.area(surfaces).format(UnitSystem.INCH_POUND) + " of the element.");
        }
    }

    private static boolean isStrip(Surface surface) {
        return surface.getBoundary().isStrip();
    }
}
