package org.lintel.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Exposure;
import org.lintel.model.Facing;
import org.lintel.model.Filling;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Settings;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;

/** Picks the envelope's surfaces from a building's boundaries, given its grade, its north and what is conditioned. */
final class Envelope {
    /** A floor whose underside is this close above grade lies on fill; there is no room for air under it. */
    private static final double FILL_DEPTH = 0.3;
    /** A level surface has no bearing. */
    private static final double LEVEL = 1e-6;

    private final Values values;
    private final Measure measure;
    private final double grade;
    private final Angle north;
    private final List<Surface> surfaces = new ArrayList<>();

    private Envelope(Building building, Values values, Measure measure) {
        this.values = values;
        this.measure = measure;
        grade = values.of(building, Settings.GRADE)
                .optional()
                .orElse(Length.ZERO)
                .in(Length.METRES);
        north = values.of(building, Settings.TRUE_NORTH).optional().orElse(Angle.ZERO);
    }

    static List<Surface> surfaces(Building building, Values values, Measure measure) {
        Envelope envelope = new Envelope(building, values, measure);
        building.getBoundaries().forEach(envelope::consider);
        return List.copyOf(envelope.surfaces);
    }

    private void consider(Boundary boundary) {
        if (conditioning(boundary.getRoom()) != Conditioning.CONDITIONED) {
            return;
        }
        Conditioning front =
                boundary.getExposure() == Exposure.INDOORS ? conditioning(boundary.getFront()) : Conditioning.OUTDOORS;
        if (front == Conditioning.OUTDOORS) {
            splitAtGrade(boundary);
        } else if (front != Conditioning.CONDITIONED) {
            add(boundary, Facing.UNCONDITIONED, boundary.getFacets());
        }
    }

    private Conditioning conditioning(Space room) {
        return room == null
                ? Conditioning.CONDITIONED
                : values.conditioning(room).value();
    }

    private void splitAtGrade(Boundary boundary) {
        SurfaceKind kind = boundary.getKind();
        boolean opaque = kind == SurfaceKind.WALL || kind == SurfaceKind.ROOF || kind == SurfaceKind.FLOOR;
        if (!opaque || boundary.getElement() instanceof Filling) {
            // Nobody buries a window: below grade it is in a light well, and leaving it out could pass a building.
            add(boundary, Facing.OUTDOORS, boundary.getFacets());
            return;
        }
        double ground =
                switch (kind) {
                    case FLOOR -> grade + FILL_DEPTH + LEVEL;
                    case ROOF -> grade - FILL_DEPTH;
                    case WALL, WINDOW, DOOR, SKYLIGHT -> grade;
                };
        Facing above = boundary.getExposure() == Exposure.UNDERSIDE ? Facing.UNCONDITIONED : Facing.OUTDOORS;
        add(boundary, above, part(boundary, Vectors.DOWN, -ground - LEVEL / 2));
        add(boundary, Facing.GROUND, part(boundary, Vectors.UP, ground));
    }

    private static List<Facet> part(Boundary boundary, Vector3dc direction, double limit) {
        return boundary.getFacets().stream()
                .map(facet -> facet.clipped(direction, limit))
                .flatMap(Optional::stream)
                .toList();
    }

    private void add(Boundary boundary, Facing facing, List<Facet> facets) {
        Area area =
                Area.SQUARE_METRES.of(facets.stream().mapToDouble(Facet::area).sum());
        if (area.isAtMost(Area.SQUARE_METRES.of(1e-4))) {
            return;
        }
        Vector3dc normal = boundary.getNormal();
        double level = Math.hypot(normal.x(), normal.y());
        Surface surface = ModelFactory.eINSTANCE.createSurface();
        surface.setName(boundary.getElement().getName());
        surface.setBoundary(boundary);
        surface.setFacing(facing);
        surface.setRoom(boundary.getRoom());
        surface.setArea(area.times(boundary.getOffsets().share(measure)));
        surface.setTilt(Angle.RADIANS.of(Math.atan2(level, normal.z())).asBearing());
        surface.setAzimuth(
                level < LEVEL
                        ? Angle.ZERO
                        : Angle.RADIANS
                                .of(Math.atan2(normal.x(), normal.y()))
                                .minus(north)
                                .asBearing());
        surface.getFacets().addAll(facets);
        surfaces.add(surface);
    }
}
