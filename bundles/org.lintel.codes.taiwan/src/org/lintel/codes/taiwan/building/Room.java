package org.lintel.codes.taiwan.building;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;

/** A room as the specification classes it. With no space, it is all the enclosed parts that have no IfcSpace. */
public final class Room {
    private static final Area LARGE = Area.SQUARE_METRES.of(100);
    private static final Set<SpaceUse> NEVER_COOLED = EnumSet.of(
            SpaceUse.SHAFT,
            SpaceUse.MECHANICAL,
            SpaceUse.STAIR,
            SpaceUse.RESTROOM,
            SpaceUse.BATHROOM,
            SpaceUse.PARKING);
    private static final Set<SpaceUse> STORES = EnumSet.of(SpaceUse.STORAGE, SpaceUse.WAREHOUSE);
    /** Neither plainly habitable nor on the list of clause 3.2.12. */
    private static final Set<SpaceUse> COOLED_AS_ENTERED =
            EnumSet.of(SpaceUse.LOCKER, SpaceUse.LAUNDRY, SpaceUse.OTHER);
    /** The common uses tell neither a pantry from a kitchen nor a ward from a surgery. */
    private static final Pattern PANTRY = Pattern.compile("(?i)茶水|\\bpantry\\b|tea ?room");

    private static final Pattern WARD = Pattern.compile("(?i)病房|\\bward\\b|patient room");

    private final Design design;
    private final Space space;
    private final Value<SpaceUse> use;
    private final Value<UseGroup> group;
    private final Value.Known<Boolean> cooled;

    Room(Design design, Space space, Value<UseGroup> buildingGroup) {
        this.design = design;
        this.space = space;
        use = value(Inputs.SPACE_USE);
        group = value(TaiwanInputs.ROOM_USE_GROUP).or(() -> buildingGroup);
        cooled = cooling();
    }

    /** Null for the parts that have none. */
    public Space space() {
        return space;
    }

    public String name() {
        return space == null ? "enclosed parts with no IfcSpace" : Rooms.name(space);
    }

    public <T> Value<T> value(Input<T> input) {
        return space == null ? new Value.Unknown<>(List.of()) : design.value(space, input);
    }

    public Value<SpaceUse> use() {
        return use;
    }

    public boolean isOneOf(Set<SpaceUse> uses) {
        return use.optional().filter(uses::contains).isPresent();
    }

    /** Whether it is a conditioned space in the sense of clause 3.2.11, which does not ask for equipment. */
    public Value.Known<Boolean> cooled() {
        return cooled;
    }

    Value<UseGroup> group() {
        return group;
    }

    /** The category of its own group, before small uses join the main one. */
    Value<Category> category() {
        return group.flatMap(own -> own.isWorks() && !isStaffRoom()
                ? Value.assumed(
                        Category.OTHER,
                        "In groups C-1 and C-2, rooms with no office, sales or dining use are storage or process areas 倉儲製程區.")
                : Value.of(own.category(), Source.code("clause 5.2")));
    }

    boolean isSealed(Category category) {
        return value(TaiwanInputs.SEALED)
                        .optional()
                        .filter(kind -> kind.isListedFor(category))
                        .isPresent()
                && !value(Inputs.FLOOR_AREA).optional().orElse(Area.ZERO).isAtMost(LARGE);
    }

    /** The zone that was entered or that its use names; empty for a room that joins its surroundings. */
    Optional<Value.Known<Zone>> ownZone() {
        return value(TaiwanInputs.ZONE)
                .known()
                .or(() -> use.optional()
                        .flatMap(this::zoneOf)
                        .flatMap(zone -> use.map(named -> zone).known()));
    }

    private boolean isStaffRoom() {
        return ownZone().isPresent();
    }

    private Optional<Zone> zoneOf(SpaceUse named) {
        Zone main = group.optional().map(UseGroup::mainZone).orElse(Zone.OFFICE);
        return switch (named) {
            case OFFICE, CONFERENCE, CLASSROOM, LIBRARY, LABORATORY, AUDITORIUM, EXHIBIT, WORSHIP ->
                Optional.of(Zone.OFFICE);
            case RETAIL, DINING, BAR -> Optional.of(Zone.RETAIL);
            case MEDICAL -> Optional.of(isNamed(WARD) ? Zone.WARD : Zone.TREATMENT);
            case BEDROOM, LIVING ->
                main == Zone.TREATMENT
                        ? Optional.of(Zone.WARD)
                        : Optional.of(main).filter(Zone.GUEST_ROOM::equals);
            // Table 5.b: a hospital's lobby is treatment, whatever is beside it.
            case LOBBY -> Optional.of(main).filter(zone -> zone == Zone.TREATMENT || zone == Zone.TRANSPORT);
            case CORRIDOR,
                    STAIR,
                    STORAGE,
                    RESTROOM,
                    BATHROOM,
                    KITCHEN,
                    LOUNGE,
                    EXERCISE,
                    LOCKER,
                    LAUNDRY,
                    WORKSHOP,
                    WAREHOUSE,
                    MECHANICAL,
                    SHAFT,
                    PARKING,
                    OTHER -> Optional.empty();
        };
    }

    private Value.Known<Boolean> cooling() {
        if (space == null) {
            return Value.assumed(true, "An enclosed part of the building with no IfcSpace counts as conditioned.");
        }
        Value<Zone> zone = value(TaiwanInputs.ZONE);
        Value.Known<Conditioning> conditioning = design.conditioning(space);
        boolean equipped = conditioning.value() == Conditioning.CONDITIONED;
        Value<Boolean> cooled;
        if (zone.isKnown()) {
            cooled = zone.map(any -> true);
        } else if (isOneOf(NEVER_COOLED) || isOneOf(Set.of(SpaceUse.KITCHEN)) && isNamed(PANTRY)) {
            cooled = use.map(any -> false);
        } else if (isOneOf(STORES)) {
            cooled = conditioning.isEntered()
                    ? conditioning.map(any -> equipped)
                    : use.flatMap(any -> Value.assumed(
                            false, "A store is unconditioned 非空調區 unless its conditioning is entered as conditioned."));
        } else if (!use.isKnown() || isOneOf(COOLED_AS_ENTERED)) {
            cooled = conditioning.map(any -> equipped);
        } else {
            cooled = equipped
                    ? use.map(any -> true)
                    : use.flatMap(
                            any -> Value.assumed(
                                    true,
                                    "A habitable room, lobby or corridor is a conditioned space 空調區 even without equipment (3.2.11)."));
        }
        return cooled.known().orElseThrow();
    }

    private boolean isNamed(Pattern words) {
        return words.matcher(name()).find();
    }
}
