package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Shells;

/**
 * Has the fast kernel cut openings out of a body. It gets both as finished meshes, since what it gets wrong is building
 * them, and its result is drilled through and compared with them.
 */
final class Carver {
    /** An opening that is flush with a face would leave a film of it, as thick as a rounding error. No round figure, which a file might fall short by. */
    private static final double OVERSIZE = 1.07e-5;
    /** Whether anything thinner is meant is left to the exact kernel and the file's own precision. */
    private static final double THINNEST = 1e-3;

    private static final double SAME = 1e-6;

    private final Kernel kernel;

    Carver(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Empty if the kernel fails or cannot be trusted with these. */
    Optional<Mesh> cut(List<Mesh> items, List<Mesh> openings) {
        List<Mesh> grown =
                openings.stream().map(opening -> opening.grown(OVERSIZE)).toList();
        List<Mesh> results = new ArrayList<>();
        for (Mesh item : items) {
            List<Mesh> near = grown.stream()
                    .filter(opening -> opening.bounds().meets(item.bounds()))
                    .toList();
            Optional<Mesh> result = near.isEmpty() ? Optional.of(item) : cut(item, near);
            if (result.isEmpty()) {
                return result;
            }
            results.add(result.get());
        }
        return Optional.of(Mesh.merged(results));
    }

    private Optional<Mesh> cut(Mesh item, List<Mesh> openings) {
        List<Shell> body = Shells.of(item);
        List<Shell> holes = Shells.of(Mesh.merged(openings));
        if (body.size() != 1 || holes.size() != openings.size() || !areSound(body) || !areSound(holes)) {
            return Optional.empty();
        }
        return kernel.of(Sketch.difference(item, openings)).filter(result -> isRight(Shells.of(result), body, holes));
    }

    private static boolean areSound(List<Shell> shells) {
        return shells.stream().allMatch(Shell::isSound);
    }

    private static boolean isRight(List<Shell> result, List<Shell> body, List<Shell> holes) {
        Box whole = body.get(0).bounds();
        List<Box> places = new ArrayList<>(List.of(whole));
        holes.forEach(hole -> places.add(hole.bounds().common(whole)));
        for (Box place : places) {
            Vector3dc point = place.centre().add(place.size().mul(0.0131, 0.0173, 0.0197));
            for (int axis = 0; axis < 3; axis++) {
                if (!isRight(Ray.line(point, new Vector3d().setComponent(axis, 1)), result, body, holes)) {
                    return false;
                }
            }
        }
        return areSound(result) && result.stream().noneMatch(Carver::hasFilm);
    }

    private static boolean hasFilm(Shell shell) {
        for (Facet face : shell.faces()) {
            if (face.area() > THINNEST
                    && shell.blocks(new Ray(face.probe(), face.areaVector().normalize(-1), SAME / 100, THINNEST))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRight(Ray line, List<Shell> result, List<Shell> body, List<Shell> holes) {
        double[] left = chords(result, line);
        double[] solid = chords(body, line);
        double[] removed = chords(holes, line);
        double[] ends = DoubleStream.concat(
                        DoubleStream.concat(Arrays.stream(left), Arrays.stream(solid)), Arrays.stream(removed))
                .sorted()
                .toArray();
        for (int i = 1; i < ends.length; i++) {
            double middle = (ends[i - 1] + ends[i]) / 2;
            if (ends[i] - ends[i - 1] > SAME
                    && holds(left, middle) != (holds(solid, middle) && !holds(removed, middle))) {
                return false;
            }
        }

        return true;
    }

    private static double[] chords(List<Shell> shells, Ray line) {
        return shells.stream()
                .flatMapToDouble(shell -> Arrays.stream(shell.chords(line)))
                .toArray();
    }

    private static boolean holds(double[] chords, double distance) {
        for (int i = 0; i < chords.length; i += 2) {
            if (chords[i] < distance && distance < chords[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
