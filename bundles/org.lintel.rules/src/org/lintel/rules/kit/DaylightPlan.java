package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Outlines;
import org.lintel.model.Space;
import org.lintel.units.Length;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A room in plan with its glazing, in metres. Its zones are kept from one check to the next. */
final class DaylightPlan {
    /** @param normal outwards */
    record Pane(List<Facet> facets, Vector3dc normal) {
        Pane joined(Pane other) {
            return new Pane(
                    Stream.concat(facets.stream(), other.facets.stream()).toList(), normal);
        }

        Geometry inPlan() {
            return hull(facets);
        }

        Vector2D inwards() {
            return new Vector2D(-normal.x(), -normal.y()).normalize();
        }
    }

    private record Layout(List<Pane> windows, List<Pane> skylights) {}

    private record Reach(Length depth, Length side) {}

    private static final GeometryFactory PLAN = new GeometryFactory();
    /** A hole in the floor that is smaller than this is a column, and no partition. */
    private static final double COLUMN = 1;
    /** Pilasters and reveals this close to a window's wall do not shade it. */
    private static final double REVEAL = 0.3;
    /** The cosine of 45°. */
    private static final double FACING = 0.7;

    private static final Map<Space, DaylightPlan> KEPT = Collections.synchronizedMap(new WeakHashMap<>());

    private final Geometry floor;
    private final Layout layout;
    private final List<LineSegment> walls = new ArrayList<>();
    private final Map<Reach, DaylitZone> sidelit = new ConcurrentHashMap<>();
    private final Map<Length, DaylitZone> toplit = new ConcurrentHashMap<>();

    private DaylightPlan(Geometry floor, Layout layout, List<Facet> partitions) {
        this.floor = floor;
        this.layout = layout;
        for (Polygon part : Outlines.polygons(floor)) {
            addWalls(part.getExteriorRing());
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                if (PLAN.createPolygon(part.getInteriorRingN(i)).getArea() >= COLUMN) {
                    addWalls(part.getInteriorRingN(i));
                }
            }
        }
        partitions.forEach(facet -> addWalls(hull(List.of(facet))));
    }

    /** A room without a body has no daylit zone. */
    static DaylightPlan of(Space room, List<Pane> windows, List<Pane> skylights, Supplier<List<Facet>> partitions) {
        Layout layout = new Layout(windows, skylights);
        if (room.getFootprint() == null || room.getFootprint().isEmpty()) {
            return new DaylightPlan(PLAN.createPolygon(), new Layout(List.of(), List.of()), List.of());
        }
        return KEPT.compute(
                room,
                (key, kept) -> kept != null && kept.layout.equals(layout)
                        ? kept
                        : new DaylightPlan(room.getFootprint(), layout, partitions.get()));
    }

    DaylitZone besideWindows(Length depth, Length side) {
        return sidelit.computeIfAbsent(
                new Reach(depth, side),
                reach -> zone(layout.windows(), pane -> beside(pane, depth.base(), side.base())));
    }

    DaylitZone underSkylights(Length spread) {
        return toplit.computeIfAbsent(spread, key -> zone(layout.skylights(), pane -> under(pane, spread.base())));
    }

    private static DaylitZone zone(List<Pane> panes, Function<Pane, Geometry> lit) {
        return new DaylitZone(Outlines.union(panes.stream().map(lit).toList()));
    }

    private Geometry beside(Pane window, double depth, double side) {
        Vector2D in = window.inwards();
        Vector2D along = in.rotateByQuarterCircle(1);
        Geometry sill = window.inPlan();
        double face = most(sill, in) + sill.distance(floor);
        double left = -most(sill, along.negate()) - side;
        double right = most(sill, along) + side;
        Geometry reach = rectangle(in, face, face + depth, left, right);
        List<Geometry> shade = new ArrayList<>();
        for (LineSegment wall : walls) {
            double nearest = Math.min(in.dot(new Vector2D(wall.p0)), in.dot(new Vector2D(wall.p1)));
            if (nearest > face + REVEAL && nearest < face + depth) {
                shade.add(shadow(wall, point -> in.multiply(depth)));
            }
        }
        return unshaded(reach, shade);
    }

    private Geometry under(Pane skylight, double spread) {
        Geometry opening = MinimumAreaRectangle.getMinimumRectangle(skylight.inPlan());
        if (opening.getArea() == 0) {
            return PLAN.createPolygon();
        }
        Coordinate[] corners = opening.getCoordinates();
        Vector2D first = new Vector2D(corners[0], corners[1]).normalize();
        double[] edges = new double[4];
        for (int side = 0; side < edges.length; side++) {
            Vector2D out = first.rotateByQuarterCircle(side);
            edges[side] = most(opening, out) + Math.min(spread, gapToWindow(opening, out, spread) / 2);
        }
        Geometry reach = rectangle(first, -edges[2], edges[0], -edges[3], edges[1]);
        Geometry within = intersection(opening, floor);
        Coordinate centre =
                (within.isEmpty() ? opening : within).getInteriorPoint().getCoordinate();
        // Far enough that a shadow's end is outside the zone even when the wall is seen at nearly 180°.
        double far = 1000 * reach.getLength();
        List<Geometry> shade = walls.stream()
                .filter(wall ->
                        wall.distance(centre) > 0 && wall.toGeometry(PLAN).intersects(reach))
                .map(wall -> shadow(
                        wall, point -> new Vector2D(centre, point).normalize().multiply(far)))
                .toList();
        return Outlines.union(List.of(unshaded(reach, shade), within));
    }

    /** To the nearest window that looks at this side of a skylight. */
    private double gapToWindow(Geometry opening, Vector2D out, double spread) {
        Vector2D along = out.rotateByQuarterCircle(1);
        double gap = Double.POSITIVE_INFINITY;
        for (Pane window : layout.windows()) {
            Geometry sill = window.inPlan();
            boolean across = most(sill, along) + most(opening, along.negate()) + spread > 0
                    && most(opening, along) + most(sill, along.negate()) + spread > 0;
            double distance = -most(sill, out.negate()) - most(opening, out);
            if (across && distance >= 0 && -window.inwards().dot(out) > FACING) {
                gap = Math.min(gap, distance);
            }
        }
        return gap;
    }

    private Geometry unshaded(Geometry reach, List<Geometry> shade) {
        Geometry lit = intersection(reach, floor);
        for (Geometry shadow : shade) {
            if (shadow.getDimension() == 2 && shadow.getEnvelopeInternal().intersects(lit.getEnvelopeInternal())) {
                lit = areas(OverlayNGRobust.overlay(lit, shadow, OverlayNG.DIFFERENCE));
            }
        }
        return lit;
    }

    private void addWalls(Geometry line) {
        Coordinate[] points = line.getCoordinates();
        for (int i = 1; i < points.length; i++) {
            walls.add(new LineSegment(points[i - 1], points[i]));
        }
    }

    private static Geometry shadow(LineSegment wall, Function<Coordinate, Vector2D> away) {
        return hull(Stream.of(wall.p0, wall.p1)
                .flatMap(end -> Stream.of(end, away.apply(end).translate(end))));
    }

    /** Between two distances along an axis, and two along the axis to its left. */
    private static Geometry rectangle(Vector2D axis, double from, double to, double right, double left) {
        Vector2D across = axis.rotateByQuarterCircle(1);
        return hull(Stream.of(from, to)
                .flatMap(x -> Stream.of(right, left)
                        .map(y -> axis.multiply(x).add(across.multiply(y)).toCoordinate())));
    }

    private static double most(Geometry shape, Vector2D direction) {
        return Stream.of(shape.getCoordinates())
                .mapToDouble(point -> direction.dot(new Vector2D(point)))
                .max()
                .orElseThrow();
    }

    private static Geometry intersection(Geometry first, Geometry second) {
        return areas(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
    }

    private static Geometry areas(Geometry shape) {
        return PLAN.createMultiPolygon(Outlines.polygons(shape).toArray(Polygon[]::new));
    }

    private static Geometry hull(List<Facet> facets) {
        return hull(facets.stream()
                .flatMap(facet -> facet.corners().stream())
                .map(corner -> new Coordinate(corner.x(), corner.y())));
    }

    private static Geometry hull(Stream<Coordinate> points) {
        return PLAN.createMultiPointFromCoords(points.toArray(Coordinate[]::new))
                .convexHull();
    }
}
