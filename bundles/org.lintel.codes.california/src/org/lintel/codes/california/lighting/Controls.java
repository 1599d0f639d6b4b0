package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Need;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Power;

/** The lighting controls that the reviewer defined. One that lists several rooms is typical of each. */
final class Controls {
    enum Type {
        OCCUPANT_SENSOR,
        TIME_SWITCH,
        /** Any other device that shuts lights off, such as a card access system. */
        OTHER_SHUTOFF,
        MANUAL_DIMMING,
        MULTI_SCENE_DIMMING,
        LUMEN_MAINTENANCE,
        TUNING,
        DAYLIGHT_STEPPED,
        DAYLIGHT_DIMMING;

        boolean shutsOff() {
            return this == OCCUPANT_SENSOR || this == TIME_SWITCH || this == OTHER_SHUTOFF;
        }

        boolean followsDaylight() {
            return this == DAYLIGHT_STEPPED || this == DAYLIGHT_DIMMING;
        }
    }

    /**
     * @param luminaires those of its rooms that it controls; empty for all
     * @param watts what it controls in each room whose power is given as a total; empty for all
     */
    record Control(
            Item item,
            Type type,
            Set<Space> rooms,
            Optional<Set<Luminaire>> luminaires,
            Optional<Power> watts,
            boolean overridesEachRoom) {
        boolean controls(Luminaire luminaire) {
            return luminaires.map(listed -> listed.contains(luminaire)).orElse(watts.isEmpty());
        }

        /** The most that it controls of a room's total. */
        Power reach() {
            return watts.orElse(Power.WATTS.of(luminaires.isEmpty() ? Double.POSITIVE_INFINITY : 0));
        }
    }

    static final ItemKind KIND = ItemKind.of(
            "lighting-control", "Lighting control", "lighting-controls", "Automatic and dimming lighting controls");
    static final Input<Names> LISTING = KIND.listing().orElseThrow();
    static final Input<Type> TYPE = KIND.input("control-type", "Type of control", Choice.of(Type.class));
    static final Input<Names> ROOMS = KIND.input("rooms", "Rooms that it controls", Names.TYPE);
    static final Input<Names> LUMINAIRES =
            KIND.input("luminaires", "Luminaires that it controls, if not all in those rooms", Names.TYPE);
    static final Input<Power> WATTS = KIND.input(
            "controlled-watts",
            "Power that it controls in each room given by lighting-watts, if not all",
            Amounts.POWER);
    static final Input<Boolean> OVERRIDE_IN_EACH_ROOM =
            KIND.input("override-in-each-room", "Each room has a timed manual override of its own", Choice.YES_OR_NO);
    static final List<Input<?>> INPUTS = List.of(TYPE, ROOMS, LUMINAIRES, WATTS, OVERRIDE_IN_EACH_ROOM);

    private final List<Control> all = new ArrayList<>();
    private final Map<Item, Value<?>> incomplete = new LinkedHashMap<>();
    private final Value<Names> listing;

    Controls(Design design) {
        listing = design.setting(LISTING);
        for (Item item : design.items().of(KIND)) {
            Value<Type> type = design.value(item, TYPE);
            Value<List<Space>> rooms = design.items().listedBy(item, ROOMS, Space.class);
            Optional<Value<List<Luminaire>>> listed = design.value(item, LUMINAIRES)
                    .optional()
                    .map(names -> design.items().listedBy(item, LUMINAIRES, Luminaire.class));
            List<Need> needs = Stream.concat(Stream.of(type, rooms), listed.stream())
                    .flatMap(value -> value.needs().stream())
                    .toList();
            if (needs.isEmpty()) {
                all.add(new Control(
                        item,
                        type.optional().orElseThrow(),
                        new LinkedHashSet<>(rooms.optional().orElseThrow()),
                        listed.flatMap(Value::optional).map(Set::copyOf),
                        design.value(item, WATTS).optional(),
                        Amounts.isYes(design.value(item, OVERRIDE_IN_EACH_ROOM))));
            } else {
                incomplete.put(item, new Value.Unknown<>(needs));
            }
        }
    }

    /** Those that are described in full. */
    List<Control> all() {
        return all;
    }

    /** The others, with what each lacks. */
    Map<Item, Value<?>> incomplete() {
        return incomplete;
    }

    List<Control> in(Space room) {
        return all.stream().filter(control -> control.rooms().contains(room)).toList();
    }

    /** What must be entered before a room can be said to have no other control. */
    List<Value<?>> doubts() {
        return Stream.concat(Stream.of(listing), incomplete.values().stream())
                .filter(value -> !value.isKnown())
                .toList();
    }

    /** Whether such controls, between them, have all of a room's lighting. */
    boolean cover(InstalledLighting.Room room, List<Luminaire> itemised, Predicate<Control> such) {
        List<Control> present = in(room.space()).stream().filter(such).toList();
        return itemised.isEmpty()
                ? present.stream()
                        .anyMatch(control ->
                                control.reach().isAtLeast(room.power().most())
                                        || Double.isInfinite(control.reach().base()))
                : itemised.stream()
                        .allMatch(luminaire -> present.stream().anyMatch(control -> control.controls(luminaire)));
    }
}
