package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Shells;
import org.lintel.geometry.Vectors;
import org.lintel.model.Space;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Area;
import org.lintel.units.UnitSystem;
import org.lintel.units.Volume;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Measures each space, and tells the rooms from the spaces that are outdoors. */
final class Spaces {
    private static final double STANDING_HEIGHT = 1.2;
    private static final int SAMPLES_A_SIDE = 9;

    /** @param footprint null if the space has no shape */
    record Measured(Space space, Geometry footprint, double volume, List<Room> rooms, boolean roofless) {}

    private final Bodies<Solid> solids;
    private final Sky sky;
    private final Problems problems;

    Spaces(Bodies<Solid> solids, Problems problems) {
        this.solids = solids;
        this.problems = problems;
        sky = new Sky(new Scene(solids, new Bodies<>(List.of(), Room::shell), 0));
    }

    /** Changes nothing, so it can run on any thread. */
    Measured measure(Space space) {
        List<Shell> shells = Plugs.hasBody(space) ? Shells.of(space.getBody()) : List.of();
        List<Room> rooms = new ArrayList<>();
        List<Geometry> footprints = new ArrayList<>();
        for (Shell shell : shells) {
            Geometry footprint = Outlines.footprint(shell);
            if (!footprint.isEmpty()) {
                footprints.add(footprint);
                rooms.add(new Room(space, shell, heart(shell, footprint)));
            }
        }
        Geometry footprint =
                rooms.isEmpty() ? null : rooms.size() == 1 ? footprints.get(0) : Outlines.union(footprints);
        rooms.removeIf(room -> !room.shell().isSolid());
        // With nothing built at all, as in a model of the services alone, every room would seem roofless.
        boolean roofless = !solids.all().isEmpty() && shareOpenToSky(rooms) > 0.5;
        return new Measured(
                space, footprint, shells.stream().mapToDouble(Shell::volume).sum(), rooms, roofless);
    }

    /** Records the space's footprint, area and volume, and returns its shells if it is a room. */
    List<Room> record(Measured measured) {
        Space space = measured.space();
        if (measured.footprint() == null) {
            useStatedArea(space);
            return List.of();
        }
        space.setFootprint(measured.footprint());
        Area area = Area.SQUARE_METRES.of(space.getFootprint().getArea());
        Fact.state(space, Inputs.FLOOR_AREA, Value.of(area, Source.geometry()));
        if (measured.rooms().isEmpty()) {
            return List.of();
        }
        Fact.state(space, Inputs.VOLUME, Value.of(Volume.CUBIC_METRES.of(measured.volume()), Source.geometry()));
        return isOutdoors(space, measured) ? List.of() : measured.rooms();
    }

    private static void useStatedArea(Space space) {
        Area stated = space.getStatedArea();
        if (stated != null && stated.base() > 0) {
            Fact.state(
                    space,
                    Inputs.FLOOR_AREA,
                    Value.assumed(
                            stated,
                            "'" + Problems.label(space) + "' has no shape, so its exported area of "
                                    + stated.format(UnitSystem.SI) + " is used."));
        }
    }

    private static Vector3dc heart(Shell shell, Geometry footprint) {
        Point centre = MaximumInscribedCircle.getCenter(footprint, Math.sqrt(footprint.getArea()) / 10);
        return standing(shell, centre.getX() + 0.0131, centre.getY() + 0.0073)
                .orElse(shell.bounds().centre());
    }

    /** The point of the shell at standing height over a point of the plan. */
    private static Optional<Vector3d> standing(Shell shell, double x, double y) {
        double[] chords = shell.chords(Ray.line(new Vector3d(x, y, 0), Vectors.UP));
        return chords.length == 0
                ? Optional.empty()
                : Optional.of(new Vector3d(x, y, chords[0] + Math.min(STANDING_HEIGHT, (chords[1] - chords[0]) / 2)));
    }

    private boolean isOutdoors(Space space, Measured measured) {
        boolean namedOutdoors = Fact.of(space, Inputs.CONDITIONING)
                .filter(fact -> fact.value() == Conditioning.OUTDOORS)
                .isPresent();
        if (measured.roofless()) {
            space.setOpenToSky(true);
            Fact.state(
                    space,
                    Inputs.CONDITIONING,
                    Value.assumed(
                            Conditioning.OUTDOORS,
                            "'" + Problems.label(space) + "' is open to the sky, so it is outdoors."));
            if (!namedOutdoors) {
                problems.blocking(
                        space,
                        "'" + Problems.label(space)
                                + "' is open to the sky and is left out. If it is a room, its roof is missing; if not, enter its conditioning as outdoors.");
            }
            return true;
        }
        if (namedOutdoors
                && !solids.all().isEmpty()
                && !sky.reaches(measured.rooms().get(0).heart(), Plane.PLAN)) {
            space.getFacts().removeIf(fact -> fact.input().equals(Inputs.CONDITIONING));
            problems.note(
                    space,
                    "'" + Problems.label(space)
                            + "' is named like an outdoor place but is enclosed, so it counts as a room.");
            return false;
        }
        return namedOutdoors;
    }

    private double shareOpenToSky(List<Room> rooms) {
        int samples = 0;
        int open = 0;
        for (Room room : rooms) {
            Box box = room.shell().bounds();
            for (int i = 0; i < SAMPLES_A_SIDE * SAMPLES_A_SIDE; i++) {
                double x = box.minX() + box.size().x * (i / SAMPLES_A_SIDE + 0.487) / SAMPLES_A_SIDE;
                double y = box.minY() + box.size().y * (i % SAMPLES_A_SIDE + 0.521) / SAMPLES_A_SIDE;
                Optional<Vector3d> point = standing(room.shell(), x, y);
                samples += point.isPresent() ? 1 : 0;
                open += point.filter(at -> !solids.block(Ray.from(at, Vectors.UP)))
                                .isPresent()
                        ? 1
                        : 0;
            }
        }
        return samples == 0 ? 0 : (double) open / samples;
    }
}
