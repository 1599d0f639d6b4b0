package org.lintel.takeoff;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Space;

/**
 * A cell of a face that separates a room from the air in front of it.
 *
 * @param room null for an enclosed part with no space
 * @param layers the elements whose values apply, from the front inwards
 * @param thickness from the face to the room
 */
record Patch(
        Face face,
        Facet facet,
        Air front,
        Space room,
        Element element,
        List<Element> layers,
        double thickness,
        Place place) {
    /** What is asked of a facet again and again. */
    record Place(Box bounds, Vector3dc centre, Vector3dc normal) {}

    Patch(Face face, Facet facet, Air front, Space room, Element element, List<Element> layers, double thickness) {
        this(
                face,
                facet,
                front,
                room,
                element,
                layers,
                thickness,
                new Place(facet.bounds(), facet.centre(), facet.areaVector().normalize()));
    }

    Box bounds() {
        return place.bounds();
    }

    Vector3d nearestTo(Vector3dc point) {
        return facet.nearestTo(point, place.normal());
    }

    double distanceTo(Vector3dc point) {
        return nearestTo(point).distance(point);
    }

    /** The first of those that are nearest to the point; empty of none. */
    static Optional<Patch> nearest(List<Patch> patches, Vector3dc point) {
        Patch nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Patch patch : patches) {
            double distance = patch.bounds().distanceTo(point) < least ? patch.distanceTo(point) : least;
            if (distance < least) {
                least = distance;
                nearest = patch;
            }
        }
        return Optional.ofNullable(nearest);
    }

    Vector3dc normal() {
        return face.plane().normal();
    }

    Element outermost() {
        return layers.get(0);
    }

    Patch withLayers(List<Element> otherLayers) {
        return new Patch(face, facet, front, room, element, otherLayers, thickness);
    }

    Patch in(Space otherRoom) {
        return new Patch(face, facet, front, otherRoom, element, layers, thickness);
    }

    boolean isFilling() {
        return element instanceof Filling;
    }
}
