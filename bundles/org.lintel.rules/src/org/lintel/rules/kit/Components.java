package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/**
 * Gathers surfaces into findings: one for each element and limit, however many pieces the take-off cut it into. Where
 * the pieces differ, the worst verdict stands, told by the values that most of its area has.
 */
public final class Components {
    /** What is asked of one surface. */
    public interface Demand {
        /** Names the table and the orientation that set the limit; it tells an element's findings apart. */
        String limitName();

        /** The deciding one first. */
        List<Criterion<?>> criteria();

        Verdict verdict();

        void conclude(Draft finding);
    }

    /** The demand of a rule with one criterion. */
    public record Single(String limitName, Criterion<?> criterion) implements Demand {
        @Override
        public List<Criterion<?>> criteria() {
            return List.of(criterion);
        }

        @Override
        public Verdict verdict() {
            return criterion.verdict();
        }

        @Override
        public void conclude(Draft finding) {
            finding.requires(criterion);
        }
    }

    /** @param amounts of its criteria; pieces with equal ones have the same verdict for the same reason */
    private record Piece(Surface surface, Demand demand, Verdict verdict, List<Quantity<?>> amounts) {
        static Piece of(Surface surface, Demand demand) {
            List<Quantity<?>> amounts = new ArrayList<>();
            for (Criterion<?> criterion : demand.criteria()) {
                Collections.addAll(
                        amounts,
                        criterion.actual().least(),
                        criterion.actual().most(),
                        criterion.limit().least(),
                        criterion.limit().most());
            }
            return new Piece(surface, demand, demand.verdict(), amounts);
        }

        boolean isStrip() {
            return surface.getBoundary().isStrip();
        }
    }

    private record Key(Element element, String limitName) {}

    private Components() {}

    public static void check(Inspection check, List<Surface> surfaces, Function<Surface, Demand> demands) {
        Map<Key, List<Piece>> groups = new LinkedHashMap<>();
        // Strips come last, so that each finds the wall or roof that it continues.
        surfaces.stream()
                .map(surface -> Piece.of(surface, demands.apply(surface)))
                .sorted(Comparator.comparing(Piece::isStrip))
                .forEach(piece -> groups.computeIfAbsent(key(piece, groups), key -> new ArrayList<>())
                        .add(piece));
        Map<Element, Long> counts =
                groups.keySet().stream().collect(Collectors.groupingBy(Key::element, Collectors.counting()));
        groups.forEach((key, pieces) -> {
            Draft finding = check.finding(key.element());
            boolean split = counts.get(key.element()) > 1;
            write(split ? finding.part(key.limitName()) : finding, pieces, split, check.units());
        });
    }

    /** A strip joins the element whose values it shares, and the mullions of a curtain wall are taken together. */
    private static Key key(Piece piece, Map<Key, List<Piece>> groups) {
        Boundary boundary = piece.surface().getBoundary();
        Element own = boundary.getElement();
        String limitName = piece.demand().limitName();
        for (Element layer : piece.isStrip() ? boundary.getLayers() : List.<Element>of()) {
            Key key = new Key(layer, limitName);
            if (groups.getOrDefault(key, List.of()).stream()
                    .anyMatch(other -> other.amounts().equals(piece.amounts()))) {
                return key;
            }
        }
        return new Key(own instanceof Frame && own.getParent() != null ? own.getParent() : own, limitName);
    }

    private static void write(Draft finding, List<Piece> pieces, boolean split, UnitSystem units) {
        Verdict verdict = Verdicts.all(pieces.stream().map(Piece::verdict).toList());
        List<Piece> deciding =
                pieces.stream().filter(piece -> piece.verdict() == verdict).toList();
        List<Piece> told = mostAlike(deciding);
        told.get(0).demand().conclude(finding);
        finding.given(Figure.exactly("area", area(told), Source.geometry()));
        for (Piece piece : deciding) {
            // Each piece may rest on its own room's use, or lack a value of its own layers.
            if (!piece.isStrip() || !piece.amounts().equals(told.get(0).amounts())) {
                finding.given(piece.demand().criteria().get(0));
            }
        }
        List<Surface> surfaces = surfaces(pieces);
        finding.restingOn(surfaces)
                .listing(Surfaces.elements(surfaces).stream()
                        .filter(Frame.class::isInstance)
                        .toList());
        if (split || deciding.size() < pieces.size()) {
            finding.remarking("This is for " + area(deciding).format(units) + " of the element.");
        }
    }

    /** Those with the amounts that most of the area has. */
    private static List<Piece> mostAlike(List<Piece> pieces) {
        if (pieces.size() == 1) {
            return pieces;
        }
        Map<List<Quantity<?>>, List<Piece>> alike =
                pieces.stream().collect(Collectors.groupingBy(Piece::amounts, LinkedHashMap::new, Collectors.toList()));
        return Collections.max(alike.values(), Comparator.comparing(Components::area));
    }

    private static List<Surface> surfaces(List<Piece> pieces) {
        return pieces.stream().map(Piece::surface).toList();
    }

    private static Area area(List<Piece> pieces) {
        return Surfaces.area(surfaces(pieces));
    }
}
