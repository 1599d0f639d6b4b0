package org.lintel.codes.ashrae;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;

/** The share of the walls that may be window, and of the roofs that may be skylight. Each category must meet it. */
enum GlazedAreas {
    WINDOWS("window area", "gross above-grade wall area", 40, SurfaceKind.WINDOW, SurfaceKind.WALL, SurfaceKind.DOOR),
    SKYLIGHTS("skylight area", "gross roof area", 3, SurfaceKind.SKYLIGHT, SurfaceKind.ROOF);

    private final String glazedName;
    private final String grossName;
    private final int percent;
    private final SurfaceKind[] gross;

    /**
     * Surfaces that are summed together.
     *
     * @param category empty for the conditioned rooms as a whole
     * @param doubts the unknowns that could put other rooms in it, where that would change its verdict
     */
    private record Group(Optional<Category> category, List<Surface> surfaces, List<Value<?>> doubts) {}

    /** @param gross the kinds that make up the gross area, the glazed one first */
    GlazedAreas(String glazedName, String grossName, int percent, SurfaceKind... gross) {
        this.glazedName = glazedName;
        this.grossName = grossName;
        this.percent = percent;
        this.gross = gross;
    }

    static Worksheet.Section section(Design design) {
        Parts parts = new Parts(design);
        Worksheet.Section section = new Worksheet.Section(
                "Glazed areas, §5.5.4.2", "Glazing", "Gross area", "Proposed", "Allowed", "Result");
        for (GlazedAreas limit : values()) {
            for (Group group : limit.groups(parts)) {
                Criterion<Area> criterion = limit.criterion(parts, group.surfaces());
                section.row(
                        Cell.of(limit.glazedName
                                + group.category()
                                        .map(own -> ", " + Choice.word(own))
                                        .orElse("")),
                        Cell.of(Surfaces.area(group.surfaces())),
                        Cell.of(criterion.actual()),
                        Cell.of(criterion.limit()),
                        Cell.of(group.doubts().isEmpty() ? criterion.verdict() : Verdict.UNDETERMINED));
            }
        }
        return section;
    }

    void check(Inspection check) {
        Parts parts = new Parts(check.design());
        for (Group group : groups(parts)) {
            List<Surface> all = group.surfaces();
            Criterion<Area> criterion = criterion(parts, all);
            Ratio share = criterion.actual().least().over(Surfaces.area(all));
            Draft finding = check.finding();
            group.category()
                    .map(Choice::word)
                    .ifPresent(word -> finding.part(word).about("The " + word + " rooms"));
            finding.total()
                    .listing(Surfaces.elements(all.stream()
                            .filter(surface -> parts.glass(surface).base() > 0)
                            .toList()))
                    .restingOn(all)
                    .requires(criterion)
                    .remarking("It is " + Numbers.format(share.in(Ratio.PERCENT)) + " % of the " + grossName + ".");
            if (!group.doubts().isEmpty()) {
                group.doubts().forEach(finding::given);
                finding.inDoubt("That is the worst case, while the category of some rooms is not known.");
            }
        }
    }

    private List<Group> groups(Parts parts) {
        List<Surface> conditioned = parts.exterior(false, gross);
        List<Group> groups = new ArrayList<>(List.of(new Group(Optional.empty(), conditioned, List.of())));
        groups.addAll(apart(parts, conditioned));
        groups.add(new Group(Optional.of(Category.SEMIHEATED), parts.exterior(true, gross), List.of()));
        groups.removeIf(group -> group.surfaces().isEmpty());
        return groups;
    }

    /** The residential and the nonresidential rooms, where the sum over both may hide that one has too much. */
    private List<Group> apart(Parts parts, List<Surface> conditioned) {
        Map<Surface, OneOf<Category>> categories = new IdentityHashMap<>();
        conditioned.forEach(surface -> categories.put(surface, Category.of(parts.design(), surface)));
        List<Surface> unsure = conditioned.stream()
                .filter(surface -> categories.get(surface).cases().size() > 1)
                .toList();
        Map<Boolean, List<Surface>> overGlazed = byTheirRooms(parts, unsure);
        List<Value<?>> unknowns = unsure.stream()
                .flatMap(surface -> categories.get(surface).grounds().stream())
                .distinct()
                .toList();
        List<Group> groups = new ArrayList<>();
        for (Category category : List.of(Category.NONRESIDENTIAL, Category.RESIDENTIAL)) {
            List<Surface> own = conditioned.stream()
                    .filter(surface -> categories.get(surface).is(category))
                    .toList();
            List<Surface> worst =
                    Stream.concat(own.stream(), overGlazed.get(true).stream()).toList();
            List<Surface> best =
                    Stream.concat(own.stream(), overGlazed.get(false).stream()).toList();
            if (isOver(parts, best)) {
                groups.add(new Group(Optional.of(category), best, List.of()));
            } else if (isOver(parts, worst)) {
                groups.add(new Group(Optional.of(category), worst, unknowns));
            } else if (unsure.isEmpty()) {
                groups.add(new Group(Optional.of(category), own, List.of()));
            }
        }
        boolean failsAnyway = isOver(parts, conditioned);
        groups.removeIf(group -> group.surfaces().size() == conditioned.size()
                || failsAnyway && !group.doubts().isEmpty());
        return groups;
    }

    /** Parts surfaces by whether their room, taken alone, has too much glass. */
    private Map<Boolean, List<Surface>> byTheirRooms(Parts parts, List<Surface> surfaces) {
        return surfaces.stream()
                .collect(Collectors.groupingBy(
                        surface -> Optional.ofNullable(surface.getRoom()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .collect(Collectors.partitioningBy(
                        room -> isOver(parts, room), Collectors.flatMapping(List::stream, Collectors.toList())));
    }

    private boolean isOver(Parts parts, List<Surface> surfaces) {
        return !parts.glass(surfaces).isAtMost(allowed(Surfaces.area(surfaces)));
    }

    private Area allowed(Area whole) {
        return whole.times(Ratio.PERCENT.of(percent));
    }

    private Criterion<Area> criterion(Parts parts, List<Surface> surfaces) {
        Figure<Area> allowed = Figure.exactly(grossName, Surfaces.area(surfaces), Source.geometry())
                .map("allowed " + glazedName, percent + " % of the " + grossName, this::allowed);
        return Figure.exactly(glazedName, parts.glass(surfaces), Source.geometry())
                .given(this == WINDOWS ? parts.assumedOfDoors() : List.of())
                .atMost(allowed);
    }
}
