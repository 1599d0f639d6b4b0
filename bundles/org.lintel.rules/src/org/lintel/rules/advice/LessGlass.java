package org.lintel.rules.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Target;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** Puts wall or roof in the place of a share of some glazing. */
record LessGlass(String name, List<Surface> glass, List<Move> parts, UnitSystem units) implements Move {
    /** In per cent. Beyond this it is another building. */
    private static final int MOST = 70;

    static List<Move> of(Design design, UnitSystem units) {
        List<Surface> windows = whole(design, SurfaceKind.WINDOW);
        Map<Orientation, List<Surface>> sides = design.setting(Settings.TRUE_NORTH)
                        .isKnown()
                ? windows.stream()
                        .collect(Collectors.groupingBy(
                                window -> Orientation.of(window.getAzimuth()), TreeMap::new, Collectors.toList()))
                : Map.of();
        List<Move> parts = sides.entrySet().stream()
                .sorted(Comparator.comparing(
                        side -> -Surfaces.area(side.getValue()).base()))
                .<Move>map(
                        side -> new LessGlass(Choice.word(side.getKey()) + " glass", side.getValue(), List.of(), units))
                .toList();
        return Stream.of(
                        new LessGlass("window", windows, parts, units),
                        new LessGlass("skylight", whole(design, SurfaceKind.SKYLIGHT), List.of(), units))
                .filter(move -> !move.glass.isEmpty())
                .map(Move.class::cast)
                .toList();
    }

    @Override
    public int steps() {
        return MOST;
    }

    @Override
    public List<Change> at(int percent) {
        List<Element> elements = Surfaces.elements(glass).stream().distinct().toList();
        Area area = Surfaces.area(glass).times(Ratio.PERCENT.of(percent));
        return List.of(new Change(
                "Remove " + area.format(units) + " of " + name + " (" + percent + " %)",
                elements,
                elements.stream()
                        .map(element -> new Entry(
                                new Target(Target.Level.GUID, element.getGuid()),
                                Inputs.INFILL_FRACTION.key(),
                                Integer.toString(percent),
                                "%",
                                "",
                                Change.ORIGIN))
                        .toList()));
    }

    private static List<Surface> whole(Design design, SurfaceKind kind) {
        return design.surfaces(kind, Facing.OUTDOORS).stream()
                .filter(surface ->
                        !design.value(surface, Inputs.INFILL_FRACTION).isKnown())
                .toList();
    }
}
