package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Structure;
import org.lintel.model.Wall;

/** Finds all patches of a scene: those with a room behind them, and the strips that join these into a closed skin. */
final class Skin {
    private final Scene scene;
    private final Survey survey;
    private final Runnable checkCancelled;

    Skin(Scene scene, Runnable checkCancelled) {
        this.scene = scene;
        this.checkCancelled = checkCancelled;
        survey = new Survey(scene);
    }

    List<Patch> patches() {
        List<Shell> shells = scene.solids().all().stream().map(Solid::shell).toList();
        List<Survey.Result> results = Parallel.map(Faces.of(shells), checkCancelled, survey::of);
        List<Patch> seeds = withPostsAssigned(
                results.stream().flatMap(result -> result.patches().stream()).toList());
        Strips strips = new Strips(survey, seeds);

        List<Patch> patches = new ArrayList<>(seeds);
        List<Leftover> leftovers =
                results.stream().flatMap(result -> result.leftovers().stream()).toList();
        Parallel.map(leftovers, checkCancelled, strips::within).forEach(patches::addAll);

        List<Face> outerFaces = results.stream()
                .flatMap(
                        result -> result.patches().stream().filter(Skin::runsOn).limit(1))
                .map(Patch::face)
                .toList();
        List<Leftover> buried = Parallel.map(outerFaces, checkCancelled, survey::buriedNear).stream()
                .flatMap(List::stream)
                .toList();
        List<Patch> runOn = Parallel.map(buried, checkCancelled, strips::within).stream()
                .flatMap(List::stream)
                .toList();
        patches.addAll(notCountedYet(runOn, patches));
        return patches;
    }

    private static boolean runsOn(Patch patch) {
        return patch.front().isOutside() && !patch.isFilling() && !(patch.element() instanceof Frame);
    }

    /** A mullion counts with the nearest panel; a column between two walls takes the values of the nearer. */
    private static List<Patch> withPostsAssigned(List<Patch> patches) {
        BoxTree<Patch> tree = new BoxTree<>(patches, patch -> patch.facet().bounds());
        return patches.parallelStream()
                .map(patch -> {
                    boolean mullion = patch.element() instanceof Frame;
                    if (!mullion && !(patch.element() instanceof Structure)) {
                        return patch;
                    }
                    Predicate<Patch> fits = mullion
                            ? other -> other.element() instanceof Panel
                            : other -> other.element() instanceof Wall;
                    Vector3d probe = patch.facet().probe();
                    Patch nearest = tree.meeting(Box.at(probe).grown(Strips.REACH)).stream()
                            .filter(fits.and(other -> other.normal().dot(patch.normal()) > 0.5))
                            .min(Comparator.comparingDouble(
                                    other -> other.facet().distanceTo(probe)))
                            .orElse(patch);
                    Element element = mullion ? nearest.element() : patch.element();
                    return new Patch(
                            patch.face(),
                            patch.facet(),
                            patch.front(),
                            patch.room(),
                            element,
                            nearest.layers(),
                            patch.thickness());
                })
                .toList();
    }

    /** A buried cell counts only if nothing in line with it does: cladding in front, or another buried plane. */
    private static List<Patch> notCountedYet(List<Patch> buried, List<Patch> exposed) {
        Set<Patch> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        exposed.stream().filter(patch -> patch.front().isOutside()).forEach(counted::add);
        BoxTree<Patch> tree = new BoxTree<>(
                Stream.concat(exposed.stream().filter(counted::contains), buried.stream())
                        .toList(),
                patch -> patch.facet().bounds());
        List<Patch> kept = new ArrayList<>();
        for (Patch patch : buried) {
            Ray line = Ray.through(patch.facet().probe(), patch.normal(), Strips.REACH);
            if (!tree.anyAlong(line, other -> counted.contains(other) && isInLine(other, line))) {
                counted.add(patch);
                kept.add(patch);
            }
        }
        return kept;
    }

    private static boolean isInLine(Patch patch, Ray line) {
        double alignment = patch.normal().dot(line.direction());
        if (alignment < 0.9) {
            return false;
        }
        double distance = -patch.face().plane().height(line.origin()) / alignment;
        return patch.facet().distanceTo(Vectors.along(line.origin(), line.direction(), distance)) < 1e-6;
    }
}
