package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;

/** Finds all patches of a scene: those with a room behind them, and the strips that join these into a closed skin. */
final class Skin {
    private final Scene scene;
    private final Survey survey;
    private final Parallel parallel;

    Skin(Scene scene, AirFinder air, Parallel parallel) {
        this.scene = scene;
        this.parallel = parallel;
        survey = new Survey(scene, air);
    }

    List<Patch> patches() {
        List<Shell> shells = scene.solids().all().stream().map(Solid::shell).toList();
        List<Survey.Result> results = parallel.until(0.65).map(Faces.of(shells), survey::of);
        List<Patch> seeds =
                results.stream().flatMap(result -> result.patches().stream()).toList();
        Strips strips = new Strips(survey, seeds);

        List<Patch> patches = new ArrayList<>(seeds);
        List<Leftover> leftovers =
                results.stream().flatMap(result -> result.leftovers().stream()).toList();
        parallel.until(0.8).map(leftovers, strips::within).forEach(patches::addAll);

        List<Face> outerFaces = results.stream()
                .flatMap(
                        result -> result.patches().stream().filter(Skin::runsOn).limit(1))
                .map(Patch::face)
                .toList();
        List<Leftover> buried = parallel.map(outerFaces, survey::buriedNear).stream()
                .flatMap(List::stream)
                .toList();
        List<Patch> runOn = parallel.map(buried, strips::within).stream()
                .flatMap(List::stream)
                .toList();
        patches.addAll(notCountedYet(runOn, patches));
        return Posts.assigned(Scraps.removed(patches));
    }

    private static boolean runsOn(Patch patch) {
        return patch.front().isOutside() && !patch.isFilling();
    }

    /** A buried cell counts only if nothing in line with it does: cladding in front, or another buried plane. */
    private static List<Patch> notCountedYet(List<Patch> buried, List<Patch> exposed) {
        Set<Patch> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        exposed.stream().filter(patch -> patch.front().isOutside()).forEach(counted::add);
        BoxTree<Patch> tree = new BoxTree<>(
                Stream.concat(exposed.stream().filter(counted::contains), buried.stream())
                        .toList(),
                Patch::bounds);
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
