package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Vector3d;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Shells;
import org.lintel.geometry.Vectors;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.Terrain;
import org.lintel.model.Wall;
import org.lintel.model.values.Value;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Infers the ground's elevation: from the terrain round the walls, else from the storeys. */
final class Grade {
    private static final int SAMPLES = 40;
    private static final double UNEVEN = 1.0;
    private static final Pattern BELOW_GROUND = Pattern.compile(
            "basement|cellar|foundation|footing|\\bfdn\\b|keller|untergesch|fundament|\\bug\\b|sous-sol|fondation|kelder|地下|基礎|基础|\\bb\\d|(^|\\s)-\\s?\\d",
            Pattern.CASE_INSENSITIVE);

    private Grade() {}

    static Value.Known<Length> infer(Building building, Problems problems) {
        return fromTerrain(building, problems)
                .or(() -> fromStoreys(building))
                .orElseGet(() -> inferred(
                        bodies(building, Wall.class).stream()
                                .mapToDouble(wall -> wall.bounds().minZ())
                                .min()
                                .orElse(0),
                        "the foot of the lowest wall"));
    }

    private static Optional<Value.Known<Length>> fromTerrain(Building building, Problems problems) {
        List<Shell> terrain = Shells.of(Mesh.merged(bodies(building, Terrain.class)));
        Mesh walls = Mesh.merged(bodies(building, Wall.class));
        if (terrain.isEmpty() || walls.isEmpty()) {
            return Optional.empty();
        }
        Bodies<Shell> ground = new Bodies<>(terrain, shell -> shell);
        Geometry ring = Outlines.hull(walls, Plane.PLAN).buffer(0.3).getBoundary();
        LengthIndexedLine round = new LengthIndexedLine(ring);
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            Coordinate at = round.extractPoint(ring.getLength() * (i + 0.37) / SAMPLES);
            ground.along(Ray.line(new Vector3d(at.x, at.y, 0), Vectors.UP)).stream()
                    .map(span -> span.owner().isSolid() ? span.to() : (span.from() + span.to()) / 2)
                    .max(Comparator.naturalOrder())
                    .ifPresent(levels::add);
        }
        levels.sort(Comparator.naturalOrder());
        if (levels.size() < SAMPLES / 4
                || levels.get(levels.size() / 2) > walls.bounds().maxZ()) {
            return Optional.empty();
        }
        if (levels.get(levels.size() - 1) - levels.get(0) > UNEVEN) {
            problems.note(
                    null,
                    "The terrain round the building runs from " + metres(levels.get(0)) + " to "
                            + metres(levels.get(levels.size() - 1)) + ", but one level is used as grade; check it.");
        }
        return Optional.of(inferred(levels.get(levels.size() / 2), "the middle level of the terrain round the walls"));
    }

    /** The storey at zero is the ground floor by convention; a model set to sea level has only names to go by. */
    private static Optional<Value.Known<Length>> fromStoreys(Building building) {
        List<Storey> built = building.getStoreys().stream()
                .filter(storey -> storey.getElevation() != null)
                .filter(storey -> storey.getName() == null
                        || !BELOW_GROUND.matcher(storey.getName()).find())
                .filter(storey -> storey.getElements().stream()
                        .anyMatch(element -> element instanceof Wall || element instanceof Space))
                .toList();
        return built.stream()
                .min(Comparator.comparingDouble(
                        storey -> Math.abs(storey.getElevation().in(Length.METRES))))
                .filter(storey -> Math.abs(storey.getElevation().in(Length.METRES)) <= 1.5)
                .or(() -> built.stream().findFirst())
                .map(storey -> inferred(
                        storey.getElevation().in(Length.METRES), "the level of the storey '" + storey.getName() + "'"));
    }

    private static List<Mesh> bodies(Building building, Class<? extends Element> type) {
        return building.getElements().stream()
                .filter(type::isInstance)
                .filter(Plugs::hasBody)
                .map(Element::getBody)
                .toList();
    }

    private static Value.Known<Length> inferred(double level, String what) {
        return Value.assumed(Length.METRES.of(level), "Grade is at " + metres(level) + ", " + what + ".");
    }

    private static String metres(double level) {
        return Length.METRES.of(level).format(UnitSystem.SI);
    }
}
