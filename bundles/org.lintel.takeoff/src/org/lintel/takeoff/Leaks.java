package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

    private static final double RAYS_PER_SQUARE_METRE = 4;
    private static final double FARTHEST = 100;
    private static final double LEAST_LEAK = 1;

    /** A ray inwards from a patch, by the sine of its angle to the normal and its turn round that. */
    private record Shot(Patch patch, double spread, double turn) {}

    private final Scene scene;
    private final AirFinder air;
    private final Plugs plugs;
    private final Problems problems;

    Leaks(Scene scene, AirFinder air, Plugs plugs, Problems problems) {
        this.scene = scene;
        this.plugs = plugs;
        this.problems = problems;
        this.air = air;
    }

    void report(Building building, List<Patch> patches, Parallel parallel) {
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

            building.getElements().stream()
                    .filter(Opening.class::isInstance)
                    .map(Opening.class::cast)
                    .forEach(this::emptyOpening);
        }
        if (spaceless >= 2 && !problems.blockEnvelope()) {
            daylight(patches, parallel);
        }
        if (!problems.blockEnvelope()) {
            closure(outer);
        }
        fillingsInTheOpen(
                building.getBoundaries().stream().map(Boundary::getElement).collect(Collectors.toSet()));
    }

    private static double area(Boundary boundary) {
        return boundary.getFacets().stream().mapToDouble(Facet::area).sum();
    }

    /**
     * Of the rays that leave the inside of a skin evenly, the share that escapes is the share that is open.
     */
    private void daylight(List<Patch> patches, Parallel parallel) {
        Random random = new Random(0);
        double owed = 0;
        List<Shot> shots = new ArrayList<>();
        for (Patch patch : patches) {
            boolean lining = patch.room() == null
                    && patch.front().isOutside()
                    && patch.layers().contains(patch.element());
            for (owed += lining ? patch.facet().area() * RAYS_PER_SQUARE_METRE : 0; owed >= 1; owed--) {
                shots.add(new Shot(patch, Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble()));
            }
        }
        double open = Collections.frequency(parallel.map(shots, this::escapes), true) / RAYS_PER_SQUARE_METRE;
        if (open >= LEAST_LEAK) {
            problems.blocking(
                    null,
                    "The parts of the building that have no IfcSpace are open to outdoors over about "
                            + Problems.area(open) + ": a wall or a roof is missing from the model, or stops short.");
        }
    }

    private boolean escapes(Shot shot) {
        Patch patch = shot.patch();
        Plane plane = patch.face().plane();
        Vector3d start = Vectors.along(patch.facet().probe(), plane.normal(), -patch.thickness() - Column.CONTACT);
        double spread = shot.spread();
        double turn = shot.turn();
        Vector3d direction = Vectors.scaled(plane.normal(), -Math.sqrt(1 - spread * spread))
                .fma(spread * Math.cos(turn), plane.right())
                .fma(spread * Math.sin(turn), plane.up());
        // A ray that falls to grade within the walls has found a missing floor, which is no leak.
        double toGrade = direction.z < 0 ? (scene.grade() - start.z) / direction.z : Double.POSITIVE_INFINITY;
        double free = scene.solids()
                .clearance(new Ray(start, direction, 0, Math.min(FARTHEST, toGrade)))
                .to();
        Vector3d end = Vectors.along(start, direction, free - Column.JOINT);
        return free > Column.STAND_OFF
                && !scene.solids().hold(start)
                && !scene.rooms().block(Ray.between(start, end))
                && air.unsizedAt(end, plane) == Air.OUTDOORS
                && air.at(Vectors.along(start, plane.normal(), -Column.JOINT), plane) == Air.ENCLOSED;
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
                            + (sideways > -imbalance.z ? "wall" : "roof")
                            + " is missing from the model or could not be measured.");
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
