package org.lintel.codes.taiwan.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Exposure;
import org.locationtech.jts.geom.Geometry;

/** The outline of a building at one level, on the centre lines of its outside walls. */
final class Plate {
    /** The height above a floor at which its plan is cut. */
    static final double CUT = 1.2;

    /** The cosine of 80 degrees: anything steeper is façade. */
    private static final double FACADE_SLOPE = Math.cos(Math.toRadians(80)) + 1e-6;

    private static final double SILL = 0.3;
    private static final double HEAD = 2.0;

    private record Sheet(Facet facet, boolean facesUp, double height) {}

    private Plate() {}

    /** A point is inside where the nearest skin above it faces up. That holds even if the walls do not close. */
    static Geometry at(Building building, double elevation) {
        List<Sheet> above = new ArrayList<>();
        CentreLines walls = new CentreLines();
        for (Boundary skin : building.getBoundaries()) {
            if (skin.getExposure() == Exposure.INDOORS) {
                continue;
            }
            if (isUpright(skin)) {
                walls.add(
                        skin,
                        skin.getFacets().stream()
                                .filter(facet -> stands(facet, elevation))
                                .toList());
            } else {
                skin.getFacets().stream()
                        .flatMap(facet -> facet.clipped(Vectors.DOWN, -elevation - CUT).stream())
                        .forEach(facet -> above.add(new Sheet(
                                facet, skin.getNormal().z() > 0, facet.centre().z())));
            }
        }
        above.sort(Comparator.comparingDouble(sheet -> -sheet.height()));
        Geometry inside = Shapes.NONE;
        List<Facet> alike = new ArrayList<>();
        for (int i = 0; i < above.size(); i++) {
            boolean facesUp = above.get(i).facesUp();
            alike.add(above.get(i).facet());
            if (i + 1 == above.size() || above.get(i + 1).facesUp() != facesUp) {
                Geometry shadow = Shapes.shadow(alike);
                inside = facesUp ? Shapes.union(List.of(inside, shadow)) : Shapes.without(inside, shadow);
                alike.clear();
            }
        }
        return Shapes.without(inside, walls.outerHalves());
    }

    static boolean isUpright(Boundary boundary) {
        return Math.abs(boundary.getNormal().z()) <= FACADE_SLOPE;
    }

    /** Whether a piece of wall is beside someone who stands on this floor. */
    static boolean stands(Facet facet, double elevation) {
        Box box = facet.bounds();
        return box.maxZ() > elevation + SILL && box.minZ() < elevation + HEAD;
    }
}
