package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Filling;
import org.lintel.model.Opening;

/** Finds the holes that no space is there to show: {@link Enclosure} can only test a room against its own shape. */
final class Leaks {
    /** Far enough in from a hole for the sky through it to be a small part of the view. */
    private static final double WELL_INSIDE = 2.5;

    private static final double SMALLEST_HOLE = 0.2;

    private final Scene scene;
    private final AirFinder air;
    private final Plugs plugs;
    private final Problems problems;

    Leaks(Scene scene, Plugs plugs, Problems problems) {
        this.scene = scene;
        this.plugs = plugs;
        this.problems = problems;
        air = new AirFinder(scene);
    }

    void report(Building building) {
        List<Boundary> outer = building.getBoundaries().stream()
                .filter(boundary -> boundary.getExposure() != Exposure.INDOORS)
                .toList();
        double spaceless = outer.stream()
                .filter(boundary -> boundary.getRoom() == null)
                .mapToDouble(Leaks::area)
                .sum();
        if (spaceless >= 2) {
            problems.note(
                    null,
                    Problems.area(spaceless)
                            + " of the envelope encloses parts of the building that have no IfcSpace; they count as conditioned.");
            closure(outer);
            building.getElements().stream()
                    .filter(Opening.class::isInstance)
                    .map(Opening.class::cast)
                    .forEach(this::emptyOpening);
        }
        fillingsInTheOpen(
                building.getBoundaries().stream().map(Boundary::getElement).collect(Collectors.toSet()));
    }

    private static double area(Boundary boundary) {
        return boundary.getFacets().stream().mapToDouble(Facet::area).sum();
    }

    /** The area vectors of a closed skin add up to nothing. */
    private void closure(List<Boundary> outer) {
        Vector3d imbalance = new Vector3d();
        outer.forEach(boundary -> imbalance.fma(area(boundary), boundary.getNormal()));
        double noise =
                Math.max(1, 0.02 * outer.stream().mapToDouble(Leaks::area).sum());
        double sideways = Math.hypot(imbalance.x, imbalance.y);
        if (sideways > noise || -imbalance.z > noise) {
            problems.blocking(
                    null,
                    "The envelope does not close: at least " + Problems.area(Math.max(sideways, -imbalance.z)) + " of "
                            + (sideways > -imbalance.z ? "wall" : "roof") + " is missing from the model.");
        }
        if (imbalance.z > noise) {
            problems.note(
                    null,
                    "The envelope does not close below: about " + Problems.area(imbalance.z)
                            + " of floor is missing from the model.");
        }
    }

    private void emptyOpening(Opening opening) {
        if (!opening.getFillings().isEmpty() || !Plugs.hasBody(opening)) {
            return;
        }
        plugs.aperture(opening)
                .filter(aperture -> aperture.outline().getArea() >= SMALLEST_HOLE)
                .filter(aperture -> scene.solids()
                        .along(Ray.through(aperture.centre(), aperture.plane().normal(), 0.6))
                        .isEmpty())
                .filter(aperture -> {
                    List<Air> sides = List.of(farSide(aperture, 1), farSide(aperture, -1));
                    return sides.contains(Air.OUTDOORS) && sides.contains(Air.ENCLOSED);
                })
                .ifPresent(aperture -> problems.blocking(
                        opening.getHost(),
                        "'" + Problems.label(opening.getHost()) + "' has an opening of "
                                + Problems.area(aperture.outline().getArea())
                                + " to outdoors with no window or door in it."));
    }

    private Air farSide(Aperture aperture, int side) {
        Vector3dc away = Vectors.scaled(aperture.plane().normal(), side);
        double free = scene.solids()
                .clearance(new Ray(aperture.centre(), away, 0, 2 * WELL_INSIDE))
                .to();
        return air.at(Vectors.along(aperture.centre(), away, free / 2), aperture.plane());
    }

    /** A window with outdoors on both sides usually means that a storey has lost its roof. */
    private void fillingsInTheOpen(Set<Element> bounding) {
        List<Filling> windows = new ArrayList<>();
        List<Filling> doors = new ArrayList<>();
        for (Solid solid : scene.solids().all()) {
            Plug plug = solid.plug();
            if (plug != null && !bounding.contains(plug.filling()) && isOpenAir(plug, 1) && isOpenAir(plug, -1)) {
                (plug.filling() instanceof Door ? doors : windows).add(plug.filling());
            }
        }
        problems.noteAll(doors, "there is open air on both sides, so this door is left out.");
        if (!windows.isEmpty()) {
            String others = windows.size() == 1 ? " has" : " and " + (windows.size() - 1) + " more windows have";
            problems.blocking(
                    windows.get(0),
                    "'" + Problems.label(windows.get(0)) + "'" + others
                            + " open air on both sides. Such windows are left out; if rooms lie behind them, a roof or a wall is missing from the model.");
        }
    }

    private boolean isOpenAir(Plug plug, int side) {
        Vector3d centre = plug.aperture().centre();
        Plane face = Plane.through(centre, Vectors.scaled(plug.plane().normal(), side));
        return Air.OUTDOORS.equals(new Column(scene, air, face, centre).bore().beyond());
    }
}
