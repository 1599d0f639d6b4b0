package org.lintel.codes.hawaii.ventilation;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.FreeArea;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Ratio;

/** The operable openings of a room, sorted by the wall that they are in. */
final class CrossVentilation {
    enum Side {
        LEFT,
        RIGHT
    }

    static final Input<Side> WING_WALL_SIDE =
            Input.of("wing-wall-side", "Side of a wing wall", Choice.of(Side.class), Scope.WINDOW, Scope.DOOR);

    private static final String CLAUSE = "8.3(e)(1)";
    private static final Ratio FLOOR_SHARE = Ratio.PERCENT.of(12);
    private static final Ratio GREATEST_SHARE_IN_ONE_WALL = Ratio.PERCENT.of(70);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);
    /** Faces that turn less than this are one wall, as the facets of a shallow bay are. */
    private static final Angle CORNER = Angle.DEGREES.of(44);

    private final Design design;
    private final Space room;
    private final List<Figure<Area>> freeAreas = new ArrayList<>();
    private final List<Value<?>> grounds = new ArrayList<>();
    private final Figure<Area> total;

    /** @param outside the room's walls, windows and doors that face outdoors */
    CrossVentilation(Design design, Space room, List<Surface> outside) {
        this.design = design;
        this.room = room;
        List<List<Surface>> walls = byWall(outside);
        for (List<Surface> wall : walls) {
            List<Surface> openings = wall.stream().filter(this::mayOpen).toList();
            String name =
                    "free area in the wall facing " + wall.get(0).getAzimuth().format(INCH_POUND);
            boolean wingWall = walls.size() == 1
                    && openings.stream()
                            .anyMatch(opening ->
                                    design.value(opening, WING_WALL_SIDE).isKnown());
            if (wingWall) {
                grounds.add(Value.assumed(true, "An opening with no wing-wall-side is on the left of the wing wall."));
                for (Side side : Side.values()) {
                    add(
                            name + ", " + Choice.word(side) + " of the wing wall",
                            openings.stream()
                                    .filter(opening -> design.value(opening, WING_WALL_SIDE)
                                                    .optional()
                                                    .orElse(Side.LEFT)
                                            == side)
                                    .toList());
                }
            } else {
                add(name, openings);
            }
            if (walls.size() == 1 && !wingWall) {
                grounds.add(Value.assumed(true, "There is no wing wall unless wing-wall-side is entered."));
            }
        }
        if (outside.stream().anyMatch(surface -> surface.getKind() == SurfaceKind.DOOR && !mayOpen(surface))) {
            grounds.add(Value.assumed(true, "A door stays shut unless its openable-fraction is entered."));
        }
        total = Figure.sum("free operable area", freeAreas, Area.DIMENSION).given(grounds);
    }

    Criterion<Count> wallsThatOpen() {
        List<Count> range = List.of(
                Count.EACH.of(freeAreas.stream()
                        .filter(wall -> wall.least().base() > 0)
                        .count()),
                Count.EACH.of(freeAreas.stream()
                        .filter(wall -> wall.most().base() > 0)
                        .count()));
        return Figure.among("number of walls with an operable opening", range, Source.geometry())
                .given(new Value.Unknown<>(total.needs()))
                .atLeast(Figures.limit(Count.EACH.of(2), CLAUSE));
    }

    Criterion<Area> freeArea() {
        return total().atLeast(Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION)
                .map("least free area", "12 % of the floor", floor -> floor.times(FLOOR_SHARE)));
    }

    /** Empty where nothing opens. */
    Optional<Criterion<Ratio>> balance() {
        List<Figure<Area>> open =
                freeAreas.stream().filter(wall -> wall.most().base() > 0).toList();
        Ratio least = Ratio.ZERO;
        Ratio most = Ratio.ZERO;
        for (Figure<Area> wall : open) {
            Figure<Area> rest =
                    Figure.sum("", open.stream().filter(other -> other != wall).toList(), Area.DIMENSION);
            least = least.max(
                    rest.most().base() == 0
                            ? WHOLE
                            : wall.least().over(wall.least().plus(rest.most())));
            most = most.max(wall.most().over(wall.most().plus(rest.least())));
        }
        Figure<Ratio> share = Figure.among(
                        "share of the free area in one wall",
                        List.of(least, most),
                        Source.calculation("the greatest wall over all"))
                .given(new Value.Unknown<>(total.needs()));
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(share.atMost(Figures.limit(GREATEST_SHARE_IN_ONE_WALL, CLAUSE)));
    }

    Verdict verdict() {
        return Verdicts.all(List.of(
                wallsThatOpen().verdict(),
                freeArea().verdict(),
                balance().map(Criterion::verdict).orElse(FAIL)));
    }

    Figure<Area> total() {
        return total;
    }

    private void add(String name, List<Surface> openings) {
        if (!openings.isEmpty()) {
            Map<Element, List<Surface>> byElement = openings.stream()
                    .collect(Collectors.groupingBy(
                            part -> part.getBoundary().getElement(), LinkedHashMap::new, Collectors.toList()));
            freeAreas.add(Figure.sum(
                    name,
                    byElement.values().stream()
                            .map(parts -> FreeArea.of(design, parts))
                            .toList(),
                    Area.DIMENSION));
        }
    }

    private boolean mayOpen(Surface surface) {
        return FreeArea.mayOpen(design, surface);
    }

    private static List<List<Surface>> byWall(List<Surface> surfaces) {
        List<List<Surface>> walls = new ArrayList<>();
        for (Surface surface : surfaces.stream()
                .sorted(Comparator.comparing(Surface::getArea).reversed())
                .toList()) {
            Optional<List<Surface>> same = walls.stream()
                    .filter(wall -> wall.get(0)
                                    .getBoundary()
                                    .getNormal()
                                    .angle(surface.getBoundary().getNormal())
                            < CORNER.in(Angle.RADIANS))
                    .findFirst();
            same.ifPresentOrElse(wall -> wall.add(surface), () -> walls.add(new ArrayList<>(List.of(surface))));
        }
        return walls;
    }
}
