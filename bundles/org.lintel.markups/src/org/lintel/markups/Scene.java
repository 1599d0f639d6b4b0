package org.lintel.markups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Vectors;
import org.lintel.model.Building;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Shade;
import org.lintel.model.markup.Camera;

/** The solid parts of a building, and how much of each can be seen from each side. */
public final class Scene {
    private static final int BEARINGS = 8;
    private static final int SURVEY_WIDTH = 400;

    /** @param liking how readily this height is chosen; a view from below is for what no other shows */
    private record Side(Vector3dc direction, double liking, Map<Element, Integer> pixels) {}

    private final List<Body> bodies;
    private final List<Side> sides = new ArrayList<>();

    public Scene(Building building) {
        bodies = building.getElements().stream()
                .filter(element ->
                        element instanceof Construction || element instanceof Filling || element instanceof Shade)
                .filter(Body::hasMesh)
                .map(element -> new Body(element, element.getBody()))
                .toList();
        for (int i = 0; i < BEARINGS; i++) {
            // Off the axes, so that a facade is seen with its depth.
            double bearing = 25 + 360.0 * i / BEARINGS;
            survey(bearing, 22, 1);
            if (i % 2 == 0) {
                survey(bearing, 50, 0.9);
            }
            if (i % 4 == 0) {
                survey(bearing, -35, 0.4);
            }
        }
    }

    List<Body> bodies() {
        return bodies;
    }

    /** A camera on these bodies from the side that shows most of them; on the whole building if there are none. */
    Camera cameraOn(List<Body> subject) {
        List<Box> boxes = boxes(subject.isEmpty() ? bodies : subject);
        Box around = boxes.stream().reduce(Box.EMPTY, Box::union);
        Vector3dc whole = boxes(bodies).stream().reduce(Box.EMPTY, Box::union).centre();
        // What no side shows is looked down on from the side that it is nearest to.
        Vector3d inwards = Vectors.between(around.centre(), whole);
        inwards.set(inwards.x, inwards.y, -2 * inwards.length() - 1);
        Side best = sides.stream()
                .max(Comparator.comparingDouble((Side side) -> score(side, subject))
                        .thenComparingDouble(side -> side.direction().dot(inwards)))
                .orElseThrow();
        double margin = Math.max(0.5, 3.5 - around.size().length() / 5);
        return Camera.framing(boxes, margin, best.direction());
    }

    /** The root prefers seeing many elements to seeing much of one. */
    private static double score(Side side, List<Body> subject) {
        return side.liking()
                * subject.stream()
                        .mapToDouble(body -> Math.sqrt(side.pixels().getOrDefault(body.element(), 0)))
                        .sum();
    }

    private void survey(double bearing, double elevation, double liking) {
        Vector3dc direction =
                new Vector3d(0, 1, 0).rotateX(Math.toRadians(-elevation)).rotateZ(Math.toRadians(bearing));
        Raster raster = new Raster(bodies, Camera.framing(boxes(bodies), 0.1, direction), SURVEY_WIDTH);
        Map<Element, Integer> pixels = new HashMap<>();
        for (int pixel = 0; pixel < raster.size(); pixel++) {
            if (raster.owner(pixel) != Raster.NOTHING) {
                pixels.merge(raster.body(pixel).element(), 1, Integer::sum);
            }
        }
        sides.add(new Side(direction, liking, pixels));
    }

    private static List<Box> boxes(List<Body> bodies) {
        return bodies.isEmpty()
                ? List.of(Box.at(new Vector3d()))
                : bodies.stream().map(body -> body.mesh().bounds()).toList();
    }
}
