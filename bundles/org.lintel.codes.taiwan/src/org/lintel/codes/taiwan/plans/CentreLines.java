package org.lintel.codes.taiwan.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The centre lines of outside walls, joined into straight runs. */
final class CentreLines {
    /** Deeper than this, a body turns a corner or curves, and its outside face stands for its centre line. */
    private static final double THICKEST_WALL = 1.2;
    /** A run goes on past a mullion, a column or the end of a partition. */
    private static final double WIDEST_BREAK = 0.5;
    /** How far a roof may stand out from the wall's face and still be cut back to its centre line. */
    private static final double VERGE = 0.3;

    private static final int SEGMENTS_TO_A_QUADRANT = 16;

    /** An endless line, by its outward direction and its distance from the origin, to the nearest centimetre. */
    private record Line(long bearing, long offset) {}

    /** @param centre the distance of the centre line from the origin, along {@code out}; {@code face} likewise */
    private record Run(Vector3dc out, double centre, double face, double from, double to) {
        Coordinate at(double along, double offset) {
            return new Coordinate(out.x() * offset - out.y() * along, out.y() * offset + out.x() * along);
        }

        Geometry line() {
            return Shapes.FACTORY.createLineString(new Coordinate[] {at(from, centre), at(to, centre)});
        }

        Geometry outerHalf() {
            return Shapes.FACTORY.createPolygon(new Coordinate[] {
                at(from, centre), at(to, centre), at(to, face + VERGE), at(from, face + VERGE), at(from, centre)
            });
        }
    }

    private final Map<Line, List<Run>> pieces = new LinkedHashMap<>();

    /** A strip has no line of its own, so each run is drawn on by half a wall to reach the corner. */
    void add(Boundary wall, List<Facet> facets) {
        if (wall.isStrip() || facets.isEmpty()) {
            return;
        }
        Vector3dc out = new Vector3d(wall.getNormal().x(), wall.getNormal().y(), 0).normalize();
        Vector3dc along = new Vector3d(-out.y(), out.x(), 0);
        DoubleSummaryStatistics depth = depth(wall, out);
        boolean straight = depth.getCount() > 0 && depth.getMax() - depth.getMin() <= THICKEST_WALL;
        for (Facet facet : facets) {
            double face = straight ? depth.getMax() : facet.centre().dot(out);
            double centre = straight ? (depth.getMin() + face) / 2 : face;
            DoubleSummaryStatistics span =
                    facet.corners().stream().mapToDouble(along::dot).summaryStatistics();
            Line line = new Line(Math.round(Math.atan2(out.x(), out.y()) * 1e4), Math.round(centre * 100));
            pieces.computeIfAbsent(line, key -> new ArrayList<>())
                    .add(new Run(out, centre, face, span.getMin() - (face - centre), span.getMax() + face - centre));
        }
    }

    /** All that lies within this distance of a line. */
    Geometry within(Length distance) {
        return Shapes.union(runs().stream()
                .map(run -> run.line().buffer(distance.in(Length.METRES), SEGMENTS_TO_A_QUADRANT))
                .toList());
    }

    /** The parts of the walls that lie outside their centre lines. */
    Geometry outerHalves() {
        return Shapes.union(runs().stream()
                .filter(run -> run.to() > run.from())
                .map(Run::outerHalf)
                .toList());
    }

    /** A window's line is that of the wall that it is in. */
    private static DoubleSummaryStatistics depth(Boundary wall, Vector3dc out) {
        List<Element> layers = wall.getElement() instanceof Filling filling
                        && filling.getOpening() != null
                        && filling.getOpening().getHost() != null
                ? List.of(filling.getOpening().getHost())
                : wall.getLayers();
        return layers.stream()
                .map(Element::getBody)
                .filter(Objects::nonNull)
                .flatMap(body -> IntStream.range(0, body.vertexCount()).mapToObj(body::vertex))
                .mapToDouble(out::dot)
                .summaryStatistics();
    }

    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (List<Run> line : pieces.values()) {
            line.sort(Comparator.comparingDouble(Run::from));
            Run run = line.get(0);
            for (Run next : line) {
                if (next.from() > run.to() + WIDEST_BREAK) {
                    runs.add(run);
                    run = next;
                } else {
                    run = new Run(run.out(), run.centre(), run.face(), run.from(), Math.max(run.to(), next.to()));
                }
            }
            runs.add(run);
        }
        return runs;
    }
}
