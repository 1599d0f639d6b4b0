package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lintel.geometry.Shell;

/** Finds all patches of a scene: those with a room behind them, and the strips that join these into a closed skin. */
final class Skin {
    private final Scene scene;
    private final Survey survey;
    private final BuriedCells buriedCells;
    private final Parallel parallel;

    Skin(Scene scene, AirFinder air, Parallel parallel) {
        this.scene = scene;
        this.parallel = parallel;
        survey = new Survey(scene, air);
        buriedCells = new BuriedCells(scene, air);
    }

    List<Patch> patches() {
        List<Shell> shells = scene.solids().all().stream().map(Solid::shell).toList();
        List<Survey.Result> results = parallel.until(0.65)
                .mapByPlace(Faces.of(shells), face -> face.parts().get(0), survey::of);
        List<Patch> seeds =
                results.stream().flatMap(result -> result.patches().stream()).toList();
        Strips strips = new Strips(survey, seeds);

        List<Patch> patches = new ArrayList<>(seeds);
        List<Leftover> leftovers =
                results.stream().flatMap(result -> result.leftovers().stream()).toList();
        parallel.until(0.8)
                .mapByPlace(leftovers, cell -> cell.face().parts().get(0), cell -> strips.within(cell, piece -> true))
                .forEach(patches::addAll);

        List<Face> outerFaces = results.stream()
                .flatMap(
                        result -> result.patches().stream().filter(Skin::runsOn).limit(1))
                .map(Patch::face)
                .toList();
        List<Leftover> buried = parallel.map(outerFaces, buriedCells::near).stream()
                .flatMap(List::stream)
                .toList();
        // A buried cell counts only if nothing in line with it does: cladding in front, or another buried plane.
        Patches exposed = new Patches(
                patches.stream().filter(patch -> patch.front().isOutside()).toList());
        List<Patch> runOn = parallel
                .map(
                        buried,
                        cell -> strips.within(
                                cell,
                                piece -> !exposed.anyInLine(
                                        piece.probe(), cell.face().plane().normal(), any -> true)))
                .stream()
                .flatMap(List::stream)
                .toList();
        patches.addAll(countedOnce(runOn));
        return Posts.assigned(Scraps.removed(patches));
    }

    private static boolean runsOn(Patch patch) {
        return patch.front().isOutside() && !patch.isFilling();
    }

    /** The first of those that are in line with one another. */
    private static List<Patch> countedOnce(List<Patch> buried) {
        Patches all = new Patches(buried);
        BitSet counted = new BitSet();
        for (int i = 0; i < buried.size(); i++) {
            counted.set(
                    i,
                    !all.anyInLine(buried.get(i).facet().probe(), buried.get(i).normal(), counted::get));
        }
        return counted.stream().mapToObj(buried::get).toList();
    }
}
