package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;
import org.lintel.model.CurtainWall;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Structure;

/** Probes each cell of a face for what lies in front of it and behind it. */
final class Survey {
    private static final double NARROWEST_PANE = 0.2;
    /** The deepest column that can itself close a room. */
    private static final double DEEPEST_POST = 0.8;
    /** A wider void may be ventilated, so nothing beyond it is credited with resistance. */
    private static final double WIDEST_SEALED_CAVITY = 0.15;

    private static final double DEEPEST_REVEAL = 0.6;

    /** In m²: no smaller piece is cut off a cell. */
    static final double SPECK = 0.002;

    private static final double SLIVER_WIDTH = 0.04;
    private static final double SLIVER_AREA = 0.5;

    record Result(List<Patch> patches, List<Leftover> leftovers) {}

    private final Scene scene;
    private final AirFinder air;
    private final Set<Shell> mullions;
    private final Bodies<Solid> plugs;

    Survey(Scene scene, AirFinder air) {
        this.scene = scene;
        this.air = air;
        plugs = new Bodies<>(
                scene.solids().all().stream()
                        .filter(solid -> solid.plug() != null)
                        .toList(),
                Solid::shell);
        mullions = scene.solids().all().stream()
                .filter(solid -> solid.element() instanceof Frame)
                .map(Solid::shell)
                .collect(Collectors.toSet());
    }

    Result of(Face face) {
        Result result = new Result(new ArrayList<>(), new ArrayList<>());
        Cutter cutter = new Cutter(scene, face.isOf(mullions) ? Column.CONTACT : 1.0, Column.JOINT, 0, SPECK);
        for (Facet cell : cutter.cells(face, region -> isShown(face, region.probe()))) {
            probe(face, cell, result);
        }
        return withoutSlivers(result);
    }

    private void probe(Face face, Facet cell, Result result) {
        Vector3d probe = cell.probe();
        Column column = new Column(scene, air, face.plane(), probe);
        List<Span<Solid>> surface = column.atSurface();
        if (surface.isEmpty() || column.isCovered() || column.grazesPlug() || isReveal(cell, face, probe)) {
            return;
        }
        Air front = column.front();
        // An enclosed part with no space is always conditioned, so no envelope can face it.
        if (front.isOutside() || front.space() != null) {
            Span<Solid> outermost = Owners.of(column, surface);
            classify(new Leftover(face, cell, front, outermost.owner().element(), column), outermost, result);
        }
    }

    private boolean isShown(Face face, Vector3dc point) {
        return face.contains(point) && !Column.isCoveredFlat(scene, face.plane(), point);
    }

    /** The rim of a ceiling that pokes through glass has a room behind it, but must not start a floor of its own. */
    private static Result withoutSlivers(Result found) {
        List<Patch> outer = found.patches().stream()
                .filter(patch -> patch.front().isOutside() && !patch.isFilling())
                .toList();
        double area = outer.stream().mapToDouble(patch -> patch.facet().area()).sum();
        Box extent = outer.stream().map(Patch::bounds).reduce(Box.EMPTY, Box::union);
        if (!outer.isEmpty()
                && area < SLIVER_AREA
                && area < SLIVER_WIDTH * extent.size().length()) {
            found.patches().removeAll(outer);
            outer.forEach(patch -> found.leftovers()
                    .add(new Leftover(patch.face(), patch.facet(), patch.front(), patch.element(), null)));
        }
        return found;
    }

    /** How far the solid under a cell goes on in a direction along its face. */
    double runsOn(Leftover cell, Vector3dc direction) {
        Vector3d within =
                Vectors.along(cell.facet().probe(), cell.face().plane().normal(), -2 * Faces.FLUSH);
        double end = 0;
        for (Span<Solid> span : scene.solids().along(new Ray(within, direction, 0, Strips.REACH))) {
            end = span.from() <= end + Column.CONTACT ? Math.max(end, span.to()) : end;
        }
        return end;
    }

    Column column(Leftover cell) {
        return cell.column() != null
                ? cell.column()
                : new Column(scene, air, cell.face().plane(), cell.facet().probe());
    }

    private static void classify(Leftover cell, Span<Solid> outermost, Result result) {
        // A mullion counts as a strip of the glass that it holds, and so only where it faces the same way.
        if (cell.element() instanceof Frame) {
            result.leftovers().add(cell);
            return;
        }
        Column column = cell.column();
        Column.Bore bore = column.bore();
        Air beyond = bore.beyond();
        if (beyond == null || !beyond.isInside()) {
            if (cell.front().isOutside() || beyond == null) {
                result.leftovers().add(cell);
            }
            return;
        }
        if (beyond.equals(cell.front())) {
            return;
        }
        Optional<Element> filling = column.plug(bore).map(Plug::filling);
        List<Element> layers = filling.isPresent() ? List.of(filling.get()) : layers(column, bore, outermost);
        if (layers.isEmpty()) {
            result.leftovers().add(cell);
        } else {
            result.patches()
                    .add(new Patch(
                            cell.face(),
                            cell.facet(),
                            cell.front(),
                            beyond.space(),
                            layers.get(0),
                            layers,
                            bore.depth()));
        }
    }

    /** Empty if the face is the end or edge of something that stands out from the real wall or roof. */
    private static List<Element> layers(Column column, Column.Bore bore, Span<Solid> outermost) {
        Solid solid = outermost.owner();
        if (isMullion(column, outermost)) {
            return List.of();
        }
        if (!column.crossesBroadside(outermost)) {
            boolean closesRoom = solid.element() instanceof Structure
                    && bore.depth() <= DEEPEST_POST
                    && bore.spans().stream().noneMatch(column::crossesBroadside);
            return closesRoom ? List.of(solid.element()) : List.of();
        }
        if (column.strays(bore)) {
            return List.of();
        }
        List<Element> layers = new ArrayList<>(List.of(solid.element()));
        double counted = outermost.to();
        for (Span<Solid> span : bore.spans()) {
            Element element = span.owner().element();
            if (span.from() - counted > WIDEST_SEALED_CAVITY || solid.element() instanceof Panel) {
                break;
            }
            // Two elements in one place are one layer drawn twice.
            boolean further = span.to() - counted > span.length() / 2;
            if (further && span.owner().plug() == null && column.crossesBroadside(span)) {
                counted = span.to();
                if (!layers.contains(element)) {
                    layers.add(element);
                }
            }
        }
        return List.copyOf(layers);
    }

    /** Of a curtain wall that was exported as one body. */
    private static boolean isMullion(Column column, Span<Solid> span) {
        Element element = span.owner().element();
        return element instanceof CurtainWall && !column.isWiderThan(span, NARROWEST_PANE);
    }

    /** A jamb, a head or a sill: from just in front of it, the plug is straight to one side. */
    private boolean isReveal(Facet cell, Face face, Vector3dc probe) {
        Vector3d point = Vectors.along(probe, face.plane().normal(), Column.CONTACT / 2);
        for (Solid solid : plugs.meeting(Box.at(point).grown(DEEPEST_REVEAL))) {
            Plug plug = solid.plug();
            if (!plug.faces(face.plane().normal())) {
                Ray aside = Ray.through(point, plug.plane().normal(), DEEPEST_REVEAL);
                if (solid.shell().blocks(aside) && isWithinDepthOfWall(cell, plug)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells a reveal from a side wall or a soffit that the window merely touches. */
    private static boolean isWithinDepthOfWall(Facet cell, Plug plug) {
        return cell.leastHeight(plug.plane()) >= -DEEPEST_REVEAL && cell.greatestHeight(plug.plane()) <= DEEPEST_REVEAL;
    }
}
