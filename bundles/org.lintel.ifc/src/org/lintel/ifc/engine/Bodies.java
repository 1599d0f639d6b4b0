package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows which of a product's representations are its body, and what kind of thing their items are. */
final class Bodies {
    /** From the best. Reference View gives its openings, which are not to be subtracted again, as "reference". */
    private static final List<String> IDENTIFIERS =
            List.of("body", "body-fallback", "facetation", "mesh", "reference", "");

    private static final Set<String> OTHER_PURPOSES = Set.of(
            "axis",
            "footprint",
            "box",
            "boundingbox",
            "annotation",
            "profile",
            "clearance",
            "lighting",
            "cog",
            "surface",
            "surveypoints",
            "plan");
    private static final Set<String> FACETED = Set.of(
            "IfcFacetedBrep",
            "IfcFaceBasedSurfaceModel",
            "IfcShellBasedSurfaceModel",
            "IfcPolygonalFaceSet",
            "IfcTriangulatedFaceSet");
    private static final Pattern DRAWING = Pattern.compile("(.*PLAN|SECTION|ELEVATION)_VIEW");
    static final int DEEPEST_MAPPING = 16;
    private static final int NO_BODY = Integer.MAX_VALUE;

    private Bodies() {}

    /** The best representations. There are several only where an exporter split a body within one context. */
    static List<Entity> of(Entity product) {
        List<Entity> best = new ArrayList<>();
        int bestRank = NO_BODY;
        for (Entity representation : product.follow("Representation", "Representations")) {
            int rank = rank(representation);
            if (rank < bestRank) {
                best.clear();
                best.add(representation);
                bestRank = rank;
            } else if (rank == bestRank && rank != NO_BODY && context(representation) == context(best.get(0))) {
                best.add(representation);
            }
        }
        return best;
    }

    /** Its own, and those of the wholes that it is a part of. */
    static List<Entity> openings(Entity product) {
        List<Entity> openings = new ArrayList<>();
        List<Entity> hosts = List.of(product);
        for (int depth = 0; depth < DEEPEST_MAPPING && hosts.size() == 1; depth++) {
            openings.addAll(hosts.get(0).follow("HasOpenings", "RelatedOpeningElement"));
            hosts = hosts.get(0).follow("Decomposes", "RelatingObject");
        }
        return openings;
    }

    static boolean isCalledBody(Entity representation) {
        return "Body".equals(representation.text("RepresentationIdentifier"));
    }

    private static int rank(Entity representation) {
        String identifier = representation.text("RepresentationIdentifier").toLowerCase(Locale.ROOT);
        if (OTHER_PURPOSES.contains(identifier) || !hasSurface(representation, 0)) {
            return NO_BODY;
        }
        int rank = IDENTIFIERS.indexOf(IDENTIFIERS.contains(identifier) ? identifier : "");
        boolean forDrawings = representation
                .entity("ContextOfItems")
                .filter(context -> DRAWING.matcher(context.text("TargetView")).matches())
                .isPresent();
        return forDrawings ? rank + IDENTIFIERS.size() : rank;
    }

    private static int context(Entity representation) {
        return representation.entity("ContextOfItems").map(Entity::id).orElse(0);
    }

    private static boolean hasSurface(Entity representation, int depth) {
        return depth < DEEPEST_MAPPING
                && representation.entities("Items").stream()
                        .anyMatch(item -> item.is("IfcMappedItem")
                                ? source(item).stream().anyMatch(source -> hasSurface(source, depth + 1))
                                : !isLinework(item));
    }

    /** The representation that a mapped item repeats. */
    static List<Entity> source(Entity mappedItem) {
        return mappedItem.follow("MappingSource", "MappedRepresentation");
    }

    /** Curves, points and text, which some exporters leave in a body. */
    static boolean isLinework(Entity item) {
        if (item.is("IfcGeometricSet")) {
            return item.entities("Elements").stream().noneMatch(element -> element.is("IfcSurface"));
        }
        return List.of(
                        "IfcCurve",
                        "IfcPoint",
                        "IfcTextLiteral",
                        "IfcAnnotationFillArea",
                        "IfcStyledItem",
                        "IfcBoundingBox",
                        "IfcLightSource")
                .stream()
                .anyMatch(item::is);
    }

    /** Whether it lists its faces one by one. */
    static boolean isMesh(Entity item) {
        return FACETED.contains(item.className());
    }

    /** Whether it has only flat faces and straight edges, and no boolean operation: what the fast kernel gets right. */
    static boolean isPolyhedron(Entity item) {
        if ("IfcExtrudedAreaSolid".equals(item.className())) {
            return item.entity("SweptArea").filter(Bodies::isPolygon).isPresent();
        }
        // A surface model may hold curved faces.
        boolean isShell = item.is("IfcConnectedFaceSet");
        return (isShell || isMesh(item))
                && (isShell ? List.of(item) : item.entities("FbsmFaces", "SbsmBoundary"))
                        .stream()
                                .flatMap(shell -> shell.entities("CfsFaces").stream())
                                .noneMatch(face -> face.is("IfcFaceSurface"));
    }

    private static boolean isPolygon(Entity profile) {
        return "IfcRectangleProfileDef".equals(profile.className())
                || profile.is("IfcArbitraryClosedProfileDef")
                        && profile.entities("OuterCurve", "InnerCurves").stream()
                                .allMatch(Bodies::isPolyline);
    }

    private static boolean isPolyline(Entity curve) {
        return curve.is("IfcPolyline")
                || curve.is("IfcIndexedPolyCurve")
                        && curve.entities("Segments").stream().allMatch(segment -> segment.is("IfcLineIndex"));
    }
}
