package org.lintel.takeoff;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Filling;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.units.Area;

/** Says where the export's own flags, boundaries and quantities disagree with its geometry. */
record Hints(Problems problems) {
    private static final double AREA_TOLERANCE = 0.15;

    void compare(Building building) {
        // A floor on the ground is exported as internal so often that it tells nothing.
        Set<Element> onEnvelope = building.getBoundaries().stream()
                .filter(boundary ->
                        boundary.getExposure() != Exposure.INDOORS && boundary.getKind() != SurfaceKind.FLOOR)
                .flatMap(boundary -> boundary.getLayers().stream())
                .collect(Collectors.toSet());
        List<Element> judged = building.getElements().stream()
                .filter(element -> element instanceof Wall
                        || element instanceof Slab
                        || element instanceof Roof
                        || element instanceof Filling)
                .filter(Plugs::hasBody)
                .toList();
        List<Element> outside = judged.stream().filter(onEnvelope::contains).toList();
        List<Element> inside = judged.stream()
                .filter(element -> !onEnvelope.contains(element) && !(element instanceof Slab))
                .toList();
        compare("IsExternal", Element::getStatedExternal, outside, inside);
        compare("the exported space boundaries", Element::getBoundedExternally, outside, inside);

        List<Element> differing = building.getElements().stream()
                .filter(space -> space instanceof Space && space.getStatedArea() != null)
                .filter(space -> Fact.of(space, Inputs.FLOOR_AREA)
                        .filter(area -> differ(area.value(), space.getStatedArea()))
                        .isPresent())
                .toList();
        problems.noteAll(differing, "the exported floor area is more than 15 % off the geometry's, which is used.");
    }

    private void compare(
            String hint, Function<Element, Boolean> external, List<Element> outside, List<Element> inside) {
        problems.noteAll(
                outside.stream()
                        .filter(element -> Boolean.FALSE.equals(external.apply(element)))
                        .toList(),
                "internal by " + hint + ", but on the envelope by geometry, which is used.");
        problems.noteAll(
                inside.stream()
                        .filter(element -> Boolean.TRUE.equals(external.apply(element)))
                        .toList(),
                "external by " + hint + ", but not on the envelope by geometry, which is used.");
    }

    private static boolean differ(Area measured, Area stated) {
        return Math.abs(stated.over(measured).base() - 1) > AREA_TOLERANCE;
    }
}
