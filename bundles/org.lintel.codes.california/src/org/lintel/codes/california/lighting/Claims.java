package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.TimeSpan;
import org.lintel.units.Volume;

/** The tasks, displays and chandeliers that the reviewer defined. One that lists several rooms is claimed in each. */
final class Claims {
    enum Purpose {
        TASK,
        CHANDELIER,
        SALES_WALL,
        FLOOR_DISPLAY,
        WALL_DISPLAY,
        PUBLIC_FLOOR_DISPLAY,
        PUBLIC_WALL_DISPLAY,
        VALUABLES
    }

    /** @param watts the design watts, as far as the room has that power left from earlier claims */
    record Claim(Item item, Purpose purpose, Space room, List<Luminaire> luminaires, Figure<Power> watts) {}

    static final ItemKind KIND =
            ItemKind.of("lighting-task", "Lighting task", "lighting-tasks", "Lighting tasks, displays and chandeliers");
    static final Input<Purpose> PURPOSE = KIND.input("purpose", "What is lit", Choice.of(Purpose.class));
    static final Input<Names> ROOMS = KIND.input("rooms", "Rooms that have it", Names.TYPE);
    static final Input<Names> LUMINAIRES = KIND.input("luminaires", "Luminaires assigned to it", Names.TYPE);
    static final Input<Power> DESIGN_WATTS =
            KIND.input("design-watts", "Design watts in each room, in place of luminaires", Amounts.POWER);
    static final Input<Area> AREA =
            KIND.input("task-area", "Area of the task, display, case top or chandelier's task space", Amounts.AREA);
    static final Input<Illuminance> CATEGORY = KIND.input(
            "task-category",
            "Illuminance category",
            new Choice<>(Illuminance.class, List.of(Illuminance.values()), Illuminance::label));
    static final Input<Length> THROW = KIND.input("throw-distance", "Shortest throw distance", Amounts.LENGTH);
    static final Input<Length> HEIGHT =
            KIND.input("required-height", "Height at which its luminaires must be mounted", Amounts.LENGTH);
    static final Input<Area> WALL_AREA = KIND.input("wall-area", "Area of the wall that a display is on", Amounts.AREA);
    static final Input<Volume> VOLUME = KIND.input(
            "chandelier-volume", "Volume of the chandeliers or sconces", Amount.between(0, 1000, Volume.CUBIC_METRES));
    static final Input<Boolean> SWITCHED_APART = KIND.input(
            "switched-apart", "Chandeliers are switched or dimmed apart from general lighting", Choice.YES_OR_NO);
    static final Input<Boolean> FROM_ABOVE =
            KIND.input("lit-from-above", "The case is lit from above", Choice.YES_OR_NO);
    static final Input<TimeSpan> DAILY = KIND.input(
            "daily-duration", "Time spent on an office task in a working day", Amount.between(0, 24, TimeSpan.HOURS));
    static final Input<Boolean> AFFIDAVIT = KIND.input(
            "affidavit",
            "The owner's affidavit justifies an office task whose quality cannot be improved",
            Choice.YES_OR_NO);
    static final Input<Area> WORK_AREA =
            KIND.input("work-area", "Largest private office or partitioned work area that has the task", Amounts.AREA);
    static final List<Input<?>> INPUTS = List.of(
            PURPOSE,
            ROOMS,
            LUMINAIRES,
            DESIGN_WATTS,
            AREA,
            CATEGORY,
            THROW,
            HEIGHT,
            WALL_AREA,
            VOLUME,
            SWITCHED_APART,
            FROM_ABOVE,
            DAILY,
            AFFIDAVIT,
            WORK_AREA);

    private final LightingDesign lighting;
    private final Map<Space, List<Claim>> byRoom = new HashMap<>();
    private final Map<Item, Value<?>> incomplete = new LinkedHashMap<>();
    private final Set<Luminaire> assigned = new HashSet<>();
    private final Pool<Space, Power> power = new Pool<>();

    private Claims(LightingDesign lighting) {
        this.lighting = lighting;
        for (Item item : lighting.design.items().of(KIND)) {
            Value<Purpose> purpose = lighting.design.value(item, PURPOSE);
            Value<List<Space>> rooms = lighting.design.items().listedBy(item, ROOMS, Space.class);
            Value<List<Luminaire>> listed = lighting.design.items().listedBy(item, LUMINAIRES, Luminaire.class);
            if (purpose.isKnown() && rooms.isKnown()) {
                lighting.installed.rooms().stream()
                        .filter(room -> rooms.optional().orElseThrow().contains(room.space()))
                        .forEach(room -> add(item, purpose.optional().orElseThrow(), room, listed));
            } else {
                incomplete.put(item, purpose.with(rooms, Source.geometry(), (what, where) -> what));
            }
        }
    }

    static Claims of(LightingDesign lighting) {
        return lighting.part(Claims.class, Claims::new);
    }

    List<Claim> in(Space room, Purpose... purposes) {
        return byRoom.getOrDefault(room, List.of()).stream()
                .filter(claim -> List.of(purposes).contains(claim.purpose()))
                .toList();
    }

    /** Those that lack a purpose or rooms. */
    Map<Item, Value<?>> incomplete() {
        return incomplete;
    }

    /** Whether any is for the tailored method alone. */
    boolean startTailoring() {
        return byRoom.values().stream().flatMap(List::stream).anyMatch(claim -> claim.purpose() != Purpose.CHANDELIER);
    }

    private void add(Item item, Purpose purpose, InstalledLighting.Room room, Value<List<Luminaire>> listed) {
        Value<Power> entered = lighting.design.value(item, DESIGN_WATTS);
        boolean itemised = !entered.isKnown() && listed.isKnown();
        // A luminaire lights one task, or its watts would be allowed twice.
        List<Luminaire> luminaires = itemised
                ? listed.optional().orElseThrow().stream()
                        .filter(luminaire -> luminaire.getSpace() == room.space() && assigned.add(luminaire))
                        .toList()
                : List.of();
        Figure<Power> watts = itemised
                ? lighting.luminaires.sum("design watts", luminaires)
                : Figure.of("design watts", entered, Power.DIMENSION);
        boolean general = purpose == Purpose.TASK
                && lighting.design
                        .value(item, CATEGORY)
                        .optional()
                        .filter(Illuminance::isGeneral)
                        .isPresent();
        byRoom.computeIfAbsent(room.space(), key -> new ArrayList<>())
                .add(new Claim(
                        item,
                        purpose,
                        room.space(),
                        luminaires,
                        general ? watts : power.take(room.space(), room.power(), watts)));
    }
}
