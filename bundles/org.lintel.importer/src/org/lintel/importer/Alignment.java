package org.lintel.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Box;
import org.lintel.ifc.IfcGeoreference.MapConversion;

/**
 * Brings a further model into the coordinates of the leading one. Exporters disagree on which of their statements of
 * position they mean, so each is tried, and the first under which the model lies in the building is taken.
 */
final class Alignment {
    /** @param basis what was matched */
    private record Candidate(Matrix4dc matrix, String basis) {}

    private static final double BESIDE_ROOM = 1;
    private static final double BESIDE_BUILDING = 5;
    private static final double AS_GOOD = 0.1;
    private static final double MOSTLY = 0.5;
    private static final int SAMPLE = 500;

    private final Model leader;
    private final Model model;

    private Alignment(Model leader, Model model) {
        this.leader = leader;
        this.model = model;
    }

    static void align(Model model, Model leader, ProblemList problems) {
        Alignment alignment = new Alignment(leader, model);
        List<Candidate> candidates = alignment.candidates();
        List<Double> fits =
                candidates.stream().map(each -> alignment.fit(each.matrix())).toList();
        double best = fits.stream().max(Double::compare).orElseThrow();
        int chosen = 0;
        while (best >= MOSTLY && fits.get(chosen) < best - AS_GOOD) {
            chosen++;
        }
        Candidate candidate = candidates.get(chosen);
        model.move(candidate.matrix());
        String apart = "it lies mostly outside " + leader.fileName() + ". Export both with the same coordinates.";
        if (best < MOSTLY && model.fabric().isEmpty()) {
            problems.note(model, apart);
        } else if (best < MOSTLY) {
            problems.block(model, apart);
        } else if (chosen > 0) {
            problems.note(
                    model, "it was placed in " + leader.fileName() + " by matching their " + candidate.basis() + ".");
        }
        North own = North.of(model);
        North leading = North.of(leader);
        if (candidate.matrix().equals(new Matrix4d(), 0) && own.isStated() && own.differsFrom(leading)) {
            problems.note(
                    model,
                    "its north, " + North.text(own.bearing().value()) + ", is not used: " + leader.fileName()
                            + " gives " + North.text(leading.bearing().value()) + ".");
        }
    }

    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        onMap(leader).ifPresent(map -> onMap(model).ifPresent(own -> candidates.add(matching(map, own, "maps"))));
        candidates.add(new Candidate(new Matrix4d(), "world coordinates"));
        candidates.add(matching(leader.placementOf("IfcSite"), model.placementOf("IfcSite"), "site placements"));
        candidates.add(matching(
                onMap(leader).orElseGet(Matrix4d::new), onMap(model).orElseGet(Matrix4d::new), "map coordinates"));
        candidates.add(
                matching(leader.placementOf("IfcBuilding"), model.placementOf("IfcBuilding"), "building placements"));
        candidates.add(matching(fromNorth(leader), fromNorth(model), "true norths"));
        return candidates;
    }

    private static Candidate matching(Matrix4dc leading, Matrix4dc own, String basis) {
        return new Candidate(
                leading.equals(own, 1e-9)
                        ? new Matrix4d()
                        : new Matrix4d(leading).mul(own.invertAffine(new Matrix4d())),
                basis);
    }

    private static Matrix4d fromNorth(Model model) {
        return new Matrix4d()
                .rotateZ(-Math.toRadians(North.of(model).bearing().value().base()));
    }

    /** From the map's coordinates to the model's. */
    private static Optional<Matrix4d> onMap(Model model) {
        return model.ifc().georeference().mapConversion().map(Alignment::fromMap);
    }

    private static Matrix4d fromMap(MapConversion map) {
        return new Matrix4d().rotateZ(-map.rotation()).translate(-map.eastings(), -map.northings(), -map.height());
    }

    /** From 0 to 1. Equipment belongs in the rooms; a model with rooms or walls of its own need only adjoin them. */
    private double fit(Matrix4dc matrix) {
        Box building = leader.fabric().stream().reduce(Box.EMPTY, Box::union);
        List<Box> fixtures = model.places(Role::isFixture);
        List<Box> fabric = model.fabric();
        if (building.isEmpty() || fixtures.isEmpty() && fabric.isEmpty()) {
            return 1;
        }
        if (!fabric.isEmpty()) {
            Box near = building.grown(BESIDE_BUILDING);
            return fabric.stream().anyMatch(place -> near.meets(moved(place, matrix))) ? 1 : 0;
        }
        List<Box> rooms = leader.places(role -> role == Role.SPACE);
        // Outside a room but in the building counts too, for the parts that have no IfcSpace.
        double sum = 0;
        int count = 0;
        for (int i = 0; i < fixtures.size(); i += fixtures.size() / SAMPLE + 1) {
            Box point = moved(fixtures.get(i), matrix).grown(BESIDE_ROOM);
            sum += rooms.stream().anyMatch(point::meets) ? 1 : building.meets(point) ? 0.75 : 0;
            count++;
        }
        return sum / count;
    }

    private static Box moved(Box place, Matrix4dc matrix) {
        return place.moved(matrix.transformPosition(place.centre()).sub(place.centre()));
    }
}
