package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A flat convex polygon, wound anticlockwise about its normal. Any surface is a list of these. */
public record Facet(List<Vector3dc> corners) {
    private static final double GRAZING = 5e-4;

    public Facet {
        corners = List.copyOf(corners);
    }

    /** The normal, as long as the area. */
    public Vector3d areaVector() {
        Vector3dc first = corners.get(0);
        double x = 0;
        double y = 0;
        double z = 0;
        double earlierX = 0;
        double earlierY = 0;
        double earlierZ = 0;
        for (int i = 1, count = corners.size(); i < count; i++) {
            Vector3dc corner = corners.get(i);
            double laterX = corner.x() - first.x();
            double laterY = corner.y() - first.y();
            double laterZ = corner.z() - first.z();
            x += earlierY * laterZ - earlierZ * laterY;
            y += earlierZ * laterX - earlierX * laterZ;
            z += earlierX * laterY - earlierY * laterX;
            earlierX = laterX;
            earlierY = laterY;
            earlierZ = laterZ;
        }
        return new Vector3d(x / 2, y / 2, z / 2);
    }

    public double area() {
        return areaVector().length();
    }

    /** The mean of the corners, which lies inside. */
    public Vector3d centre() {
        Vector3d sum = new Vector3d();
        for (int i = 0, count = corners.size(); i < count; i++) {
            sum.add(corners.get(i));
        }
        return sum.div(corners.size());
    }

    /** A point well inside but off centre, so that a ray from it does not run along a diagonal of the mesh. */
    public Vector3d probe() {
        return centre().mul(0.9517).fma(0.0314, corners.get(0)).fma(0.0169, corners.get(1));
    }

    /** The parts on either side of a plane; the facet itself if the plane only grazes it. */
    public List<Facet> split(Plane plane) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0, count = corners.size(); i < count; i++) {
            double height = plane.height(corners.get(i));
            least = height < least ? height : least;
            most = height > most ? height : most;
        }
        if (least > -GRAZING || most < GRAZING) {
            return List.of(this);
        }
        double limit = plane.normal().dot(plane.origin());
        Optional<Facet> back = clipped(plane.normal(), limit);
        Optional<Facet> front = clipped(Vectors.opposite(plane.normal()), -limit);
        return back.isPresent() && front.isPresent()
                ? List.of(back.get(), front.get())
                : Stream.concat(back.stream(), front.stream()).toList();
    }

    public Box bounds() {
        return Box.around(corners);
    }

    /** The part whose points have {@code direction · point <= limit}, if it has any area. */
    public Optional<Facet> clipped(Vector3dc direction, double limit) {
        int within = 0;
        for (int i = 0, count = corners.size(); i < count; i++) {
            within += direction.dot(corners.get(i)) <= limit ? 1 : 0;
        }
        if (within == 0 || within == corners.size()) {
            return within >= 3 && area() > 1e-9 ? Optional.of(this) : Optional.empty();
        }
        List<Vector3dc> kept = new ArrayList<>();
        Vector3dc from = corners.get(corners.size() - 1);
        for (Vector3dc to : corners) {
            double before = direction.dot(from) - limit;
            double after = direction.dot(to) - limit;
            if (before * after < 0) {
                kept.add(Vectors.lerp(from, to, before / (before - after)));
            }
            if (after <= 0) {
                kept.add(to);
            }
            from = to;
        }
        return kept.size() < 3 ? Optional.empty() : Optional.of(new Facet(kept)).filter(part -> part.area() > 1e-9);
    }

    /** Whether the point is straight in front of this facet, on it or straight behind it. */
    public boolean covers(Vector3dc point) {
        Vector3d normal = areaVector();
        Vector3dc from = corners.get(corners.size() - 1);
        for (int i = 0, count = corners.size(); i < count; i++) {
            Vector3dc to = corners.get(i);
            if (turn(from, to, point, normal) < -1e-12) {
                return false;
            }
            from = to;
        }
        return true;
    }

    /** Positive if the point is to the left of the edge, seen against the normal. */
    private static double turn(Vector3dc from, Vector3dc to, Vector3dc point, Vector3dc normal) {
        double edgeX = to.x() - from.x();
        double edgeY = to.y() - from.y();
        double edgeZ = to.z() - from.z();
        double x = point.x() - from.x();
        double y = point.y() - from.y();
        double z = point.z() - from.z();
        return (edgeY * z - edgeZ * y) * normal.x()
                + ((edgeZ * x - edgeX * z) * normal.y() + (edgeX * y - edgeY * x) * normal.z());
    }

    public double distanceTo(Vector3dc point) {
        return nearestTo(point).distance(point);
    }

    /** The point of this facet that is nearest to the given one. */
    public Vector3d nearestTo(Vector3dc point) {
        return nearestTo(point, areaVector().normalize());
    }

    /** The same for a caller that has this facet's normal at hand. */
    public Vector3d nearestTo(Vector3dc point, Vector3dc normal) {
        Vector3dc first = corners.get(0);
        double depth = (first.x() - point.x()) * normal.x()
                + ((first.y() - point.y()) * normal.y() + (first.z() - point.z()) * normal.z());
        Vector3d nearest = Vectors.along(point, normal, depth);
        double least = Double.POSITIVE_INFINITY;
        Vector3dc from = corners.get(corners.size() - 1);
        for (int i = 0, count = corners.size(); i < count; i++) {
            Vector3dc to = corners.get(i);
            if (turn(from, to, point, normal) < 0) {
                double edgeX = to.x() - from.x();
                double edgeY = to.y() - from.y();
                double edgeZ = to.z() - from.z();
                double along = (point.x() - from.x()) * edgeX
                        + ((point.y() - from.y()) * edgeY + (point.z() - from.z()) * edgeZ);
                double square = edgeX * edgeX + (edgeY * edgeY + edgeZ * edgeZ);
                double share = along < 0 ? 0 : along > square ? 1 : along / square;
                double x = from.x() + share * edgeX;
                double y = from.y() + share * edgeY;
                double z = from.z() + share * edgeZ;
                double gap = point.distanceSquared(x, y, z);
                if (gap < least) {
                    least = gap;
                    nearest.set(x, y, z);
                }
            }
            from = to;
        }
        return nearest;
    }
}
