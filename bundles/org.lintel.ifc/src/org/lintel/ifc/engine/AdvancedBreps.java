package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;

/** Revit writes even a box as an advanced B-rep, which only the exact kernel takes, and slowly. */
final class AdvancedBreps {

    private final double metres;
    private final List<Vector3dc> points = new ArrayList<>();
    private final Map<Integer, Integer> pointOfVertex = new HashMap<>();

    private AdvancedBreps(double metres) {
        this.metres = metres;
    }

    static boolean hasOnlyPlanes(Entity item) {
        return "IfcAdvancedBrep".equals(item.className())
                && item.follow("Outer", "CfsFaces").stream()
                        .allMatch(face -> face.entity("FaceSurface")
                                .filter(surface -> surface.is("IfcPlane"))
                                .isPresent());
    }

    /** The same faces by their corners; empty unless all are flat, with straight edges. */
    static Optional<Sketch> asPolyhedron(Entity item, double metres) {
        if (!hasOnlyPlanes(item)) {
            return Optional.empty();
        }
        AdvancedBreps brep = new AdvancedBreps(metres);
        List<List<int[]>> faces = new ArrayList<>();
        for (Entity face : item.follow("Outer", "CfsFaces")) {
            List<int[]> loops = brep.loops(face.entities("Bounds"));
            if (loops.isEmpty()) {
                return Optional.empty();
            }
            faces.add(loops);
        }
        return Optional.of(Sketch.polyhedron(brep.points, faces));
    }

    /** The outer one first; none if one is no polygon, or the outer one is not marked. */
    private List<int[]> loops(List<Entity> bounds) {
        List<int[]> loops = new ArrayList<>();
        int outer = 0;
        for (Entity bound : bounds) {
            List<Entity> edges = bound.follow("Bound", "EdgeList");
            boolean reversed = Boolean.FALSE.equals(bound.value("Orientation"));
            int[] loop = new int[edges.size()];
            for (int i = 0; i < loop.length; i++) {
                int start = start(edges.get(reversed ? loop.length - 1 - i : i));
                if (start < 0 || loop.length < 3) {
                    return List.of();
                }
                loop[i] = start;
            }
            boolean isOuter = bounds.size() == 1 || bound.is("IfcFaceOuterBound");
            outer += isOuter && loop.length > 0 ? 1 : 0;
            loops.add(isOuter ? 0 : loops.size(), loop);
        }
        return outer == 1 ? loops : List.of();
    }

    /** The number of its first point; -1 unless it is straight. */
    private int start(Entity orientedEdge) {
        String end = Boolean.FALSE.equals(orientedEdge.value("Orientation")) ? "EdgeEnd" : "EdgeStart";
        return orientedEdge
                .entity("EdgeElement")
                .filter(edge -> edge.entity("EdgeGeometry")
                        .filter(AdvancedBreps::isStraight)
                        .isPresent())
                .flatMap(edge -> edge.entity(end))
                .map(vertex -> pointOfVertex.computeIfAbsent(vertex.id(), id -> add(vertex)))
                .orElse(-1);
    }

    private static boolean isStraight(Entity curve) {
        Entity basis = curve.entity("BasisCurve")
                .filter(any -> curve.is("IfcTrimmedCurve"))
                .orElse(curve);
        return basis.is("IfcLine")
                || basis.is("IfcPolyline") && basis.entities("Points").size() == 2;
    }

    private int add(Entity vertex) {
        Optional<Entity> point = vertex.entity("VertexGeometry").filter(found -> found.is("IfcCartesianPoint"));
        point.ifPresent(found -> points.add(Placements.point(found, metres)));
        return point.isPresent() ? points.size() - 1 : -1;
    }

    /** Round the ends, centres and control points of its edges; empty unless it is one with curved faces. */
    static Box roughBounds(Entity item, double metres) {
        if (!"IfcAdvancedBrep".equals(item.className()) || hasOnlyPlanes(item)) {
            return Box.EMPTY;
        }
        List<Entity> edges = item.follow("Outer", "CfsFaces", "Bounds", "Bound", "EdgeList", "EdgeElement");
        Box box = Box.EMPTY;
        for (Entity edge : edges) {
            List<Entity> defining = new ArrayList<>(edge.follow("EdgeStart", "VertexGeometry"));
            defining.addAll(edge.follow("EdgeEnd", "VertexGeometry"));
            for (Entity curve : edge.entities("EdgeGeometry")) {
                Entity basis = curve.entity("BasisCurve").orElse(curve);
                defining.addAll(basis.entities("ControlPointsList", "Points"));
                defining.addAll(basis.follow("Position", "Location"));
            }
            for (Entity point : defining) {
                box = box.union(Box.at(Placements.point(point, metres)));
            }
        }
        return box;
    }
}
