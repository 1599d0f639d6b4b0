package org.lintel.codes.taiwan.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.plans.Floor;
import org.lintel.codes.taiwan.plans.FloorPlans;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** What each part of a building is for, and how much floor it has. */
public final class Uses {
    /** The size above which Art. 298(3) covers a use that is not residential, a school or a large space. */
    public static final Area THRESHOLD = Area.SQUARE_METRES.of(1000);

    /** A floor that lies deeper than this has most of its storey below the ground. */
    private static final Length BASEMENT = Length.METRES.of(2);

    private static final Set<SpaceUse> ON_ROOFS = EnumSet.of(SpaceUse.STAIR, SpaceUse.MECHANICAL, SpaceUse.SHAFT);
    private static final Set<SpaceUse> BESIDE_THEM = EnumSet.of(SpaceUse.CORRIDOR, SpaceUse.STORAGE);
    private static final Ratio PENTHOUSE_SHARE = Ratio.PERCENT.of(25);

    private final Design design;
    private final Value<UseGroup> group;
    private final Map<Space, Room> rooms = new LinkedHashMap<>();
    private final List<Floor> floors;
    private final Set<Floor.Level> penthouses;
    private final Map<Room, Value<Category>> categories = new HashMap<>();

    Uses(Design design, List<Surface> envelope) {
        this.design = design;
        group = design.setting(TaiwanInputs.USE_GROUP)
                .or(() -> design.setting(Settings.BUILDING_USE)
                        .flatMap(use -> Value.assumed(
                                UseGroup.of(use),
                                "A building of use '" + Choice.word(use) + "' is in the use group 建築類組 "
                                        + UseGroup.of(use).label() + ", unless use-group is entered.")));
        design.rooms().forEach(space -> rooms.put(space, new Room(design, space, group)));
        floors = FloorPlans.of(design.building(), design.rooms(), envelope).stream()
                .map(this::asEntered)
                .filter(floor -> floor.area().base() > 0)
                .toList();
        penthouses = penthouses();
        classify();
    }

    public Value<UseGroup> group() {
        return group;
    }

    /** Those that are in the model. */
    public List<Room> rooms() {
        return rooms.values().stream().filter(room -> room.space() != null).toList();
    }

    /** @param space null for the parts that have none */
    public Room room(Space space) {
        return rooms.computeIfAbsent(space, key -> new Room(design, key, group));
    }

    public List<Floor> floors(Predicate<Room> wanted) {
        return floors.stream().filter(floor -> wanted.test(room(floor.room()))).toList();
    }

    /** The floor area that Art. 298(3) counts: above the ground, and without roof projections. */
    public Area size(Predicate<Room> wanted) {
        Length lowest =
                design.setting(Settings.GRADE).optional().orElse(Length.ZERO).minus(BASEMENT);
        return Floor.area(floors(wanted.and(room -> !projection(room).value())).stream()
                .filter(floor -> floor.level().elevation().isAtLeast(lowest))
                .toList());
    }

    public Value<Category> category(Room room) {
        return categories.computeIfAbsent(room, Room::category);
    }

    public boolean isIn(Room room, Category category) {
        return category(room).optional().equals(Optional.of(category));
    }

    /** Unknown while the building's use is. */
    public Value<Set<Category>> categories() {
        Set<Category> found = EnumSet.noneOf(Category.class);
        Stream.concat(rooms().stream(), floors.stream().map(floor -> room(floor.room())))
                .forEach(room -> category(room).optional().ifPresent(found::add));
        return group.map(own -> found.isEmpty() ? Set.of(own.category()) : found);
    }

    /** Whether it is a sealed space that its category's index leaves out. */
    public boolean isSealed(Room room) {
        return category(room).optional().filter(room::isSealed).isPresent();
    }

    /** Whether it is part of a roof projection. */
    public Value.Known<Boolean> projection(Room room) {
        return room.value(TaiwanInputs.ROOF_PROJECTION).known().orElseGet(() -> {
            boolean onRoof = !penthouses.isEmpty()
                    && floors.stream()
                            .anyMatch(floor -> floor.room() == room.space() && penthouses.contains(floor.level()));
            return onRoof
                    ? Value.assumed(
                            true,
                            "A small top level of stairs and plant rooms is a roof projection 屋頂突出物, unless roof-projection is entered.")
                    : Value.of(false, Source.geometry());
        });
    }

    private Floor asEntered(Floor floor) {
        Room room = room(floor.room());
        Value<Area> stated = room.value(Inputs.FLOOR_AREA);
        Area area = stated.isEntered() ? stated.optional().orElseThrow() : floor.area();
        Area perimeter = room.value(TaiwanInputs.PERIMETER_AREA).optional().orElse(floor.perimeter());
        return new Floor(floor.room(), floor.level(), area, perimeter.min(area));
    }

    private Set<Floor.Level> penthouses() {
        Map<Floor.Level, List<Floor>> levels =
                floors.stream().collect(Collectors.groupingBy(Floor::level, LinkedHashMap::new, Collectors.toList()));
        Area largest = levels.values().stream().map(Floor::area).reduce(Area.ZERO, Area::max);
        List<Floor.Level> downwards = new ArrayList<>(levels.keySet());
        Collections.reverse(downwards);
        return downwards.stream()
                .takeWhile(level -> isPenthouse(levels.get(level), largest))
                .collect(Collectors.toSet());
    }

    private boolean isPenthouse(List<Floor> level, Area largest) {
        List<Room> own = level.stream().map(floor -> room(floor.room())).toList();
        return Floor.area(level).isAtMost(largest.times(PENTHOUSE_SHARE))
                && own.stream().anyMatch(room -> room.isOneOf(ON_ROOFS))
                && own.stream().allMatch(room -> room.isOneOf(ON_ROOFS) || room.isOneOf(BESIDE_THEM));
    }

    /** Art. 314: an air-conditioned use that is too small to be covered by itself joins the largest other one. */
    private void classify() {
        Area cooled = size(room -> isIn(room, Category.AIR_CONDITIONED));
        Optional<Category> main = categories().optional().orElse(Set.of()).stream()
                .filter(category -> category != Category.AIR_CONDITIONED)
                .max(Comparator.comparing(category -> size(room -> isIn(room, category))))
                .filter(category -> !size(room -> isIn(room, category)).isAtMost(cooled));
        if (main.isPresent() && cooled.isAtMost(THRESHOLD)) {
            Value<Category> joined = Value.assumed(
                    main.get(),
                    "The air-conditioned uses do not exceed 1,000 m², so they are checked with the "
                            + main.get().label() + " part (Art. 314 第314條).");
            room(null);
            rooms.values().stream()
                    .filter(room -> isIn(room, Category.AIR_CONDITIONED))
                    .forEach(room -> categories.put(room, joined));
        }
    }
}
