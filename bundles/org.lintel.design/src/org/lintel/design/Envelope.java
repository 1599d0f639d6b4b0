package org.lintel.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Facing;
import org.lintel.model.Filling;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Fact;
import org.lintel.model.values.FarSide;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** Picks the envelope's surfaces from a building's boundaries, given its grade, its north and what is conditioned. */
final class Envelope {
    /** A floor whose underside is this close above grade lies on fill; there is no room for air under it. */
    private static final double FILL_DEPTH = 0.3;
    /** A level surface has no bearing. */
    private static final double LEVEL = 1e-6;

    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    /**
     * The share of a boundary that is of one kind.
     *
     * @param glazed what was entered, where that parts a curtain wall into glass and spandrel
     */
    private record Piece(
            Boundary boundary, Value.Known<SurfaceKind> kind, Ratio share, Optional<Value.Known<Ratio>> glazed) {
        Piece(Boundary boundary, Value.Known<SurfaceKind> kind, Ratio share) {
            this(boundary, kind, share, Optional.empty());
        }
    }

    private final Values values;
    private final Corrections corrections;
    private final Measure measure;
    private final Conditioning least;
    private final double grade;
    private final Angle north;
    private final Map<Space, Conditioning> conditionings = new HashMap<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Boundary> outer = new ArrayList<>();
    /** The elements that have a part of their own on the envelope as measured. */
    private final Set<Element> exposed = new HashSet<>();

    private Envelope(Building building, Values values, Corrections corrections, Measure measure, Conditioning least) {
        this.least = least;
        this.values = values;
        this.corrections = corrections;
        this.measure = measure;
        grade = values.of(building, Settings.GRADE)
                .optional()
                .orElse(Length.ZERO)
                .in(Length.METRES);
        north = values.of(building, Settings.TRUE_NORTH).optional().orElse(Angle.ZERO);
    }

    static List<Surface> surfaces(
            Building building, Values values, Corrections corrections, Measure measure, Conditioning least) {
        Envelope envelope = new Envelope(building, values, corrections, measure, least);
        building.getBoundaries().stream()
                .filter(boundary -> envelope.isExposed(boundary) && !boundary.isStrip())
                .forEach(envelope.outer::add);
        envelope.outer.forEach(boundary -> envelope.exposed.addAll(boundary.getLayers()));
        building.getBoundaries().forEach(envelope::consider);
        return List.copyOf(envelope.surfaces);
    }

    /** What parts a room that is off the envelope from all but conditioned rooms. */
    static List<Surface> beyond(Space room, Building building, Values values, Corrections corrections) {
        Envelope envelope = new Envelope(building, values, corrections, Measure.OUTSIDE, Conditioning.CONDITIONED);
        building.getBoundaries().stream()
                .filter(boundary -> boundary.getRoom() == room && boundary.getFront() != room)
                .filter(boundary -> envelope.front(boundary) != Conditioning.CONDITIONED)
                .flatMap(boundary -> envelope.pieces(boundary).stream())
                .forEach(envelope::addAsMeasured);
        return List.copyOf(envelope.surfaces);
    }

    /** The outside of the rooms that are indoors but not conditioned. */
    static List<Surface> ofUnconditioned(Building building, Values values, Corrections corrections, Measure measure) {
        Envelope shell = new Envelope(building, values, corrections, measure, Conditioning.CONDITIONED);
        building.getBoundaries().stream().filter(shell::enclosesUnconditioned).forEach(shell::addExposed);
        return List.copyOf(shell.surfaces);
    }

    static boolean isLevel(Boundary boundary) {
        return Math.hypot(boundary.getNormal().x(), boundary.getNormal().y()) < LEVEL;
    }

    private void consider(Boundary boundary) {
        if (isExposed(boundary)) {
            addExposed(boundary);
        } else if (mayBeBroughtOn(boundary)) {
            Boundary outward = turned(boundary);
            corrections
                    .facingOfPartition(outward)
                    .ifPresent(entered -> pieces(outward).forEach(piece -> addAsEntered(piece, entered)));
        }
    }

    private void addExposed(Boundary boundary) {
        for (Piece piece : pieces(boundary)) {
            corrections
                    .facing(boundary, piece.kind().value())
                    .ifPresentOrElse(entered -> addAsEntered(piece, entered), () -> addAsMeasured(piece));
        }
    }

    private boolean enclosesUnconditioned(Boundary boundary) {
        Conditioning room = conditioning(boundary.getRoom());
        return room != Conditioning.CONDITIONED
                && room != Conditioning.OUTDOORS
                && front(boundary) == Conditioning.OUTDOORS;
    }

    private boolean isExposed(Boundary boundary) {
        Conditioning inside = conditioning(boundary.getRoom());
        return inside.compareTo(least) <= 0 && front(boundary).compareTo(inside) > 0;
    }

    /**
     * A partition can be corrected where it is plain which side is inside: it has a room on one side and none on the
     * other. The inner part of an outside wall stays inside.
     */
    private boolean mayBeBroughtOn(Boundary boundary) {
        Element whole = boundary.getElement() instanceof Filling filling && filling.getOpening() != null
                ? filling.getOpening().getHost()
                : null;
        return boundary.getRoom() == null
                && boundary.getFront() != null
                && !exposed.contains(whole)
                && boundary.getLayers().stream().noneMatch(exposed::contains);
    }

    /** The take-off has such a partition only as seen from the room. */
    private static Boundary turned(Boundary boundary) {
        Boundary turned = EcoreUtil.copy(boundary);
        turned.setRoom(boundary.getFront());
        turned.setFront(null);
        turned.setNormal(boundary.getNormal().negate(new Vector3d()));
        turned.setKind(
                switch (boundary.getKind()) {
                    case ROOF -> SurfaceKind.FLOOR;
                    case FLOOR -> SurfaceKind.ROOF;
                    case WALL, WINDOW, DOOR, SKYLIGHT -> boundary.getKind();
                });
        return turned;
    }

    private Conditioning front(Boundary boundary) {
        return boundary.getExposure() == Exposure.INDOORS ? conditioning(boundary.getFront()) : Conditioning.OUTDOORS;
    }

    private List<Piece> pieces(Boundary boundary) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : asBuilt(boundary)) {
            pieces.addAll(closedUp(piece));
        }
        return pieces;
    }

    private List<Piece> closedUp(Piece piece) {
        Optional<Value.Known<Ratio>> share =
                SurfaceKinds.isGlazed(piece.kind().value()) ? corrections.infill(piece.boundary()) : Optional.empty();
        Optional<Boundary> opaque = share.flatMap(any -> Infill.of(piece.boundary(), outer));
        if (opaque.isEmpty()) {
            return List.of(piece);
        }
        Ratio closed = piece.share().times(share.orElseThrow().value());
        return Stream.of(
                        new Piece(piece.boundary(), piece.kind(), piece.share().minus(closed), piece.glazed()),
                        new Piece(
                                opaque.get(),
                                Value.of(
                                        opaque.get().getKind(),
                                        share.orElseThrow().source()),
                                closed))
                .filter(part -> !part.share().isAtMost(Ratio.ZERO))
                .toList();
    }

    /** Two for a curtain wall that is entered as partly glazed, else one. */
    private List<Piece> asBuilt(Boundary boundary) {
        Optional<Value.Known<SurfaceKind>> entered = corrections.kind(boundary);
        Optional<Value.Known<Ratio>> glazed = entered.isEmpty() ? corrections.glazedShare(boundary) : Optional.empty();
        if (glazed.isEmpty()) {
            return List.of(new Piece(boundary, entered.orElse(Value.of(boundary.getKind(), Source.geometry())), WHOLE));
        }
        SurfaceKind opaque = SurfaceKinds.bySlope(boundary.getNormal());
        SurfaceKind glass = SurfaceKinds.glazingBySlope(boundary.getNormal());
        Value.Known<Ratio> share = glazed.get();
        Optional<Value.Known<Ratio>> partly = glazed.filter(
                any -> !share.value().isAtMost(Ratio.ZERO) && !share.value().isAtLeast(WHOLE));
        return Stream.of(
                        new Piece(boundary, Value.of(glass, share.source()), share.value(), partly),
                        new Piece(boundary, Value.of(opaque, share.source()), WHOLE.minus(share.value()), partly))
                .filter(piece -> !piece.share().isAtMost(Ratio.ZERO))
                .toList();
    }

    private void addAsEntered(Piece piece, Value.Known<FarSide> side) {
        if (side.value() != FarSide.CONDITIONED) {
            boolean buriedOpening = side.value() == FarSide.GROUND
                    && !SurfaceKinds.isOpaque(piece.kind().value());
            Facing facing = buriedOpening
                    ? Facing.OUTDOORS
                    : Facing.valueOf(side.value().name());
            add(piece, facing, side.source(), piece.boundary().getFacets());
        }
    }

    private void addAsMeasured(Piece piece) {
        if (front(piece.boundary()) == Conditioning.OUTDOORS) {
            splitAtGrade(piece);
        } else {
            add(piece, Facing.UNCONDITIONED, Source.geometry(), piece.boundary().getFacets());
        }
    }

    private Conditioning conditioning(Space room) {
        return room == null
                ? Conditioning.CONDITIONED
                : conditionings.computeIfAbsent(
                        room, first -> values.conditioning(room).value());
    }

    private void splitAtGrade(Piece piece) {
        Boundary boundary = piece.boundary();
        SurfaceKind kind = piece.kind().value();
        if (!SurfaceKinds.isOpaque(kind) || boundary.getElement() instanceof Filling) {
            // Nobody buries a window: below grade it is in a light well, and leaving it out could pass a building.
            add(piece, Facing.OUTDOORS, Source.geometry(), boundary.getFacets());
            return;
        }
        double ground =
                switch (kind) {
                    case FLOOR -> grade + FILL_DEPTH + LEVEL;
                    case ROOF -> grade - FILL_DEPTH;
                    case WALL, WINDOW, DOOR, SKYLIGHT -> grade;
                };
        Facing above = boundary.getExposure() == Exposure.UNDERSIDE ? Facing.UNCONDITIONED : Facing.OUTDOORS;
        add(piece, above, Source.geometry(), part(boundary, Vectors.DOWN, -ground - LEVEL / 2));
        add(piece, Facing.GROUND, Source.geometry(), part(boundary, Vectors.UP, ground));
    }

    private static List<Facet> part(Boundary boundary, Vector3dc direction, double limit) {
        List<Facet> part = new ArrayList<>();
        for (Facet facet : boundary.getFacets()) {
            facet.clipped(direction, limit).ifPresent(part::add);
        }
        return part;
    }

    private void add(Piece piece, Facing facing, Source whyFacing, List<Facet> facets) {
        Boundary boundary = piece.boundary();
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
        surface.setKind(piece.kind().value());
        surface.setFacing(facing);
        Fact.state(surface, Inputs.SURFACE_KIND, piece.kind());
        Fact.state(surface, Inputs.FACING, Value.of(FarSide.valueOf(facing.name()), whyFacing));
        piece.glazed().ifPresent(share -> Fact.state(surface, Inputs.GLAZED_FRACTION, share));
        surface.setRoom(boundary.getRoom());
        surface.setArea(area.times(piece.share()).times(boundary.getOffsets().share(measure)));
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
