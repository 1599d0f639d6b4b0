package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shells;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Opening;
import org.lintel.model.Panel;
import org.lintel.model.Wall;
import org.locationtech.jts.geom.Geometry;

/** Fits a plug to each window, skylight and door: to its opening if it has one to itself, else to its body. */
final class Plugs {
    private static final double PARALLEL = 0.999;
    private static final double SMALLEST = 1e-4;
    private static final double DEEPEST_FRAME = 0.9;

    /** So many faces settle which way a body looks. */
    private static final int MOST_BEARING = 400;

    private record Bearing(Vector3dc normal, double area) {}

    private final Bodies<Solid> constructions;

    Plugs(Bodies<Solid> constructions) {
        this.constructions = constructions;
    }

    Optional<Plug> fit(Filling filling) {
        Opening opening = filling.getOpening();
        if (opening != null && hasBody(opening) && (opening.getFillings().size() == 1 || !hasBody(filling))) {
            return aperture(opening)
                    .map(aperture -> new Plug(filling, aperture, true))
                    .or(() -> toBody(filling, opening.getBody()));
        }
        return hasBody(filling) ? toBody(filling, filling.getBody()) : Optional.empty();
    }

    static boolean hasBody(Element element) {
        return element.getBody() != null && !element.getBody().isEmpty();
    }

    /** The opening's section in the middle of its host; empty if it misses its host. */
    Optional<Aperture> aperture(Opening opening) {
        Mesh cut = opening.getBody();
        List<Facet> hostFaces = hostFaces(opening);
        if (hostFaces.isEmpty()) {
            return Optional.empty();
        }
        Vector3dc normal = bearings(hostFaces).get(0).normal();
        if (Math.abs(normal.z()) < 0.01) {
            normal = squaredTo(cut, normal);
        }
        Plane centred = Plane.through(cut.bounds().centre(), normal);
        Span<Element> host = hostDepth(opening, hostFaces, centred);
        double back = cut.leastHeight(centred);
        double front = cut.greatestHeight(centred);
        double inset = Math.min(0.006, (front - back) / 2);
        double middle = Math.max(back + inset, Math.min(front - inset, (host.from() + host.to()) / 2 + 1e-4));
        Plane plane = centred.shifted(middle);
        Geometry section = Outlines.section(Shells.of(cut), plane);
        Geometry outline = section.isEmpty() ? Outlines.hull(cut, plane) : section;
        return Optional.of(new Aperture(plane, outline, host.from() - middle, host.to() - middle))
                .filter(found -> outline.getArea() > SMALLEST);
    }

    private Optional<Plug> toBody(Filling filling, Mesh body) {
        List<Facet> faces = triangles(body);
        Vector3dc centre = body.bounds().centre();
        // The thinnest direction, since the largest face can be a sill or a deep lining.
        Optional<Plane> thinnest = bearings(faces).stream()
                .limit(12)
                .map(bearing -> Plane.through(centre, bearing.normal()))
                .min(Comparator.comparingDouble(plane -> thickness(body, plane)));
        if (thinnest.isEmpty()) {
            return Optional.empty();
        }
        boolean upright =
                filling instanceof Door || Math.abs(thinnest.get().normal().z()) < 0.5;
        Plane plane = Optional.of(body)
                .filter(deep -> upright && thickness(deep, thinnest.get()) > DEEPEST_FRAME)
                .flatMap(this::facadeAround)
                .orElseGet(() -> thinnest.get().shifted(paneHeight(faces, thinnest.get())));
        Geometry outline = Outlines.hull(body, plane);
        if (outline.getArea() <= SMALLEST) {
            return Optional.empty();
        }
        Aperture aperture = new Aperture(plane, outline, 0, 0);
        boolean uncut = !constructions
                .along(Ray.through(aperture.centre(), plane.normal(), 0.2))
                .isEmpty();
        return Optional.of(new Plug(filling, aperture, uncut));
    }

    /** A revolving door or a bay window has no plane of its own, so it takes that of the facade it is set in. */
    private Optional<Plane> facadeAround(Mesh body) {
        Box near = body.bounds().grown(0.05);
        List<Facet> faces =
                facesMeeting(near, solid -> solid.element() instanceof Wall || solid.element() instanceof Panel);
        return bearings(faces).stream().findFirst().map(bearing -> {
            Plane plane = Plane.through(near.centre(), bearing.normal());
            return plane.shifted(paneHeight(faces, plane));
        });
    }

    private List<Facet> hostFaces(Opening opening) {
        return facesMeeting(opening.getBody().bounds().grown(0.05), solid -> isHost(solid, opening));
    }

    private List<Facet> facesMeeting(Box near, Predicate<Solid> counts) {
        return constructions.meeting(near).stream()
                .filter(counts)
                .flatMap(solid -> triangles(solid.shell().mesh()).stream())
                .filter(face -> face.bounds().meets(near))
                .toList();
    }

    private static boolean isHost(Solid solid, Opening opening) {
        return opening.getHost() != null
                && (solid.element() == opening.getHost() || solid.element().getParent() == opening.getHost());
    }

    /** From the host's back face to its front face, as heights over the plane. */
    private Span<Element> hostDepth(Opening opening, List<Facet> hostFaces, Plane plane) {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (Span<Solid> span : constructions.along(Ray.through(plane.at(0.0131, 0.0073), plane.normal(), 1))) {
            if (isHost(span.owner(), opening)) {
                heights.accept(span.from());
                heights.accept(span.to());
            }
        }
        if (heights.getCount() == 0 || heights.getMax() - heights.getMin() < 0.02) {
            // The opening is cut already, or all but a skin of it.
            hostFaces.stream()
                    .filter(face -> Math.abs(face.areaVector().normalize().dot(plane.normal())) > 0.95)
                    .forEach(face -> heights.accept(plane.height(face.nearestTo(plane.origin()))));
        }
        return heights.getCount() == 0
                ? new Span<>(opening.getHost(), 0, 0)
                : new Span<>(opening.getHost(), heights.getMin(), heights.getMax());
    }

    /** In a curved wall the opening's own axis is truer than any one facet's. */
    private static Vector3dc squaredTo(Mesh opening, Vector3dc hostNormal) {
        return bearings(triangles(opening)).stream()
                .map(Bearing::normal)
                .filter(normal -> Math.abs(normal.dot(hostNormal)) > 0.9)
                .findFirst()
                .orElse(hostNormal);
    }

    /** Where the glass or the leaf is: the mean height of the faces parallel to the plane, by area. */
    private static double paneHeight(List<Facet> faces, Plane plane) {
        double area = 0;
        double moment = 0;
        for (Facet face : faces) {
            double shown = Math.abs(face.areaVector().dot(plane.normal()));
            area += shown;
            moment += shown * plane.height(face.centre());
        }
        return moment / area;
    }

    /** The directions that faces look in, front and back as one, by the area that does so. */
    private static List<Bearing> bearings(List<Facet> faces) {
        List<Bearing> bearings = new ArrayList<>();
        for (Vector3d vector : largest(faces)) {
            double area = vector.length();
            vector.normalize();
            int known = 0;
            while (known < bearings.size()
                    && Math.abs(bearings.get(known).normal().dot(vector)) < PARALLEL) {
                known++;
            }
            if (known == bearings.size()) {
                bearings.add(new Bearing(vector, area));
            } else {
                bearings.set(
                        known,
                        new Bearing(
                                bearings.get(known).normal(),
                                bearings.get(known).area() + area));
            }
        }
        bearings.sort(Comparator.comparingDouble(bearing -> -bearing.area()));
        return bearings;
    }

    /** Their area vectors, from the largest. */
    private static List<Vector3d> largest(List<Facet> faces) {
        double[] areas = new double[faces.size()];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = faces.get(i).area();
        }
        Arrays.sort(areas);
        double least = areas.length <= MOST_BEARING ? 0 : areas[areas.length - MOST_BEARING];
        List<Vector3d> largest = new ArrayList<>();
        for (Facet face : faces) {
            if (face.area() >= least) {
                largest.add(face.areaVector());
            }
        }
        largest.sort((first, second) -> Double.compare(second.lengthSquared(), first.lengthSquared()));
        return largest.subList(0, Math.min(largest.size(), MOST_BEARING));
    }

    private static double thickness(Mesh mesh, Plane plane) {
        return mesh.greatestHeight(plane) - mesh.leastHeight(plane);
    }

    private static List<Facet> triangles(Mesh mesh) {
        List<Facet> triangles = new ArrayList<>(mesh.triangleCount());
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Facet triangle = mesh.triangle(i);
            if (triangle.area() > 1e-10) {
                triangles.add(triangle);
            }
        }
        return triangles;
    }
}
