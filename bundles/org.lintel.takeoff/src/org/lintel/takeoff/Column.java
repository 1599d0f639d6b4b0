package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.Panel;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Structure;
import org.lintel.model.Wall;

/** A core drilled square through a face at one point. Distances are depths: positive into the solid. */
final class Column {
    /** How far from a face its air is judged, where there is that much room. */
    static final double STAND_OFF = 0.5;
    /** Solids this close touch. */
    static final double CONTACT = 0.02;
    /** Air this thin is a cavity, whatever it is open to. */
    static final double JOINT = 0.1;
    /** The thickest wall, floor or roof, with its cavities. */
    private static final double DEEPEST = 2.5;

    private static final double TIE = 1e-3;
    private static final double PARALLEL = Math.cos(Math.toRadians(12));
    private static final double WEDGE = Math.cos(Math.toRadians(47));
    private static final double SKIN = Faces.FLUSH * 1.25;

    /**
     * What the core meets on its way in.
     *
     * @param beyond the air on the far side; null if the core is still in the construction at its full depth
     */
    record Bore(List<Span<Solid>> spans, Air beyond, double depth) {
        /** Whether it goes through something and comes out outdoors again. */
        boolean isFreeStanding() {
            return !spans.isEmpty() && beyond != null && beyond.isOutside();
        }
    }

    private final AirFinder air;
    private final Plane plane;
    private final Ray ray;
    private final List<Span<Solid>> spans;
    private final List<Span<Solid>> atSurface = new ArrayList<>(2);
    private Bore bore;

    Column(Scene scene, AirFinder air, Plane plane, Vector3dc point) {
        this.air = air;
        this.plane = plane;
        ray = new Ray(point, Vectors.opposite(plane.normal()), -2 * STAND_OFF, DEEPEST);
        spans = scene.solids().along(ray);
        for (Span<Solid> span : spans) {
            if (Math.abs(span.from()) <= SKIN) {
                atSurface.add(span);
            }
        }
    }

    /** The solids whose surface this point is on. */
    List<Span<Solid>> atSurface() {
        return atSurface;
    }

    /** The solids just behind this point, whether or not it is on their surface. */
    List<Span<Solid>> behindSurface() {
        List<Span<Solid>> behind = new ArrayList<>(2);
        for (Span<Solid> span : spans) {
            if (span.from() <= SKIN && span.to() > SKIN) {
                behind.add(span);
            }
        }
        return behind;
    }

    boolean isCovered() {
        return clearAhead() < JOINT;
    }

    boolean isClearAhead() {
        return clearAhead() >= 2 * STAND_OFF;
    }

    /** Covered by what touches the face or is parallel to it, and so for as far as that thing's outline goes. */
    static boolean isCoveredFlat(Scene scene, Plane plane, Vector3dc point) {
        Ray ahead = new Ray(point, plane.normal(), SKIN, JOINT - SKIN);
        for (Span<Solid> span : scene.solids().along(ahead)) {
            Shell shell = span.owner().shell();
            if (shell.isSolid() && (span.from() < SKIN || shell.incidence(ahead, span.from()) > 1 - 1e-9)) {
                return true;
            }
        }
        return false;
    }

    /** In a curved wall, a facet all but flush with the flat plug that covers it. */
    boolean grazesPlug() {
        for (Span<Solid> span : atSurface) {
            Plug plug = span.owner().plug();
            if (plug != null
                    && plug.faces(plane.normal())
                    && Math.abs(plug.plane().normal().dot(plane.normal())) < Faces.ALIGNED) {
                return true;
            }
        }
        return false;
    }

    private double clearAhead() {
        double clear = 2 * STAND_OFF;
        for (Span<Solid> span : spans) {
            clear = span.from() < -SKIN ? Math.min(clear, Math.max(0, -span.to())) : clear;
        }
        return clear;
    }

    /** An enclosed part is given as a cavity. */
    Air front() {
        return air.unsizedAt(ray.at(-clearAhead() / 2), plane);
    }

    Vector3d at(double depth) {
        return ray.at(depth);
    }

    /** Drills on through cavities until it comes out into a room or outdoors. */
    Bore bore() {
        bore = bore == null ? drill() : bore;
        return bore;
    }

    private Bore drill() {
        List<Span<Solid>> passed = new ArrayList<>();
        double depth = 0;
        for (Span<Solid> span : spans) {
            if (span.to() <= SKIN && span.from() < -SKIN) {
                continue;
            }
            double gap = span.from() - depth;
            Air between = gap >= JOINT ? air.at(at(depth + Math.min(gap / 2, STAND_OFF)), plane) : Air.CAVITY;
            if (between != Air.CAVITY) {
                return new Bore(passed, between, depth);
            }
            passed.add(span);
            depth = Math.max(depth, span.to());
        }
        Air last =
                depth >= DEEPEST ? Air.CAVITY : air.at(at(depth + Math.min((DEEPEST - depth) / 2, STAND_OFF)), plane);
        return new Bore(passed, last == Air.CAVITY ? null : last, depth);
    }

    /** The window or door in line with this point, even if the wall was never cut for it. */
    Optional<Plug> plug(Bore bore) {
        double reach = Math.min(bore.depth(), 1.0);
        for (Span<Solid> span : spans) {
            Plug plug = span.owner().plug();
            if (plug != null
                    && plug.faces(plane.normal())
                    && span.from() >= -SKIN
                    && span.from() <= (plug.rough() ? reach + 0.1 : SKIN)
                    && span.owner()
                            .shell()
                            .blocks(Ray.line(ray.origin(), plug.plane().normal()))) {
                return Optional.of(plug);
            }
        }
        return Optional.empty();
    }

    /** A pane that runs on through the edge of a slab or a ceiling, which was drawn a little too far. */
    Optional<Element> piercedPane() {
        for (Span<Solid> span : spans) {
            if (span.from() > SKIN
                    && span.from() < JOINT
                    && span.owner().element() instanceof Panel pane
                    && crossesBroadside(span)) {
                return Optional.of(pane);
            }
        }
        return Optional.empty();
    }

    /** Whether the core crosses this solid the short way, and not aslant or along a fin, a slab or a parapet. */
    boolean crossesBroadside(Span<Solid> span) {
        Solid solid = span.owner();
        if (solid.plug() != null) {
            return solid.plug().faces(plane.normal());
        }
        boolean alongWall =
                solid.element() instanceof Wall && Math.abs(plane.normal().z()) > 0.98;
        boolean acrossBar = solid.element() instanceof Structure
                && span.length() > 1.25 * solid.shell().meanThickness();
        // What is as deep as it is high or wide is a pier if it is a wall, and else a rim, such as a slab's round a
        // stair.
        double tie = solid.element() instanceof Wall ? -TIE : TIE;
        return !alongWall && !acrossBar && isSquare(span) && isWiderThan(span, span.length() + tie);
    }

    /**
     * Whether the core reaches its room by a way of its own, through a wall from the eaves over it or along a slab
     * to a stairwell. Such a room is not this face's.
     */
    boolean strays(Bore bore) {
        double depth = 0;
        for (Span<Solid> span : bore.spans()) {
            Element element = span.owner().element();
            boolean enclosing = element instanceof Wall || element instanceof Slab || element instanceof Roof;
            if (enclosing && span.to() > depth + CONTACT && !crossesBroadside(span)) {
                return true;
            }
            depth = Math.max(depth, span.to());
        }
        return false;
    }

    /** An inner layer must be parallel to the face. The outermost may be a wedge, as a solid pitched roof is. */
    private boolean isSquare(Span<Solid> span) {
        Shell shell = span.owner().shell();
        return span.from() <= SKIN
                ? shell.incidence(ray, span.to()) > WEDGE
                : shell.incidence(ray, span.from()) > PARALLEL && shell.incidence(ray, span.to()) > PARALLEL;
    }

    /** Whether the solid is at least this wide and this high where the core passes. */
    boolean isWiderThan(Span<Solid> span, double width) {
        Shell shell = span.owner().shell();
        Vector3d middle = at((span.from() + span.to()) / 2);
        return !shell.isSolid()
                || shell.chordThrough(middle, plane.right()) >= width
                        && shell.chordThrough(middle, plane.up()) >= width;
    }
}
