package org.lintel.codes.california.lighting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.codes.california.Occupancy;
import org.lintel.design.Design;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.DaylitAreas;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;

/** The lighting that is in the permit, as every lighting rule of one check sees it. */
final class LightingDesign {
    static final Input<Boolean> UNFINISHED =
            Input.of("unfinished", "To be lit under a later permit", Choice.YES_OR_NO, Scope.SPACE);

    private static final Source EXEMPT = Source.code("§146(a)3");

    final Design design;
    final LightingTables tables;
    final LuminairePower luminaires;
    /** What counts against an allowance. */
    final InstalledLighting installed;

    final Controls controls;
    final Daylight daylight;

    private final List<InstalledLighting.Room> permitted;
    private final Map<Space, OneOf<String>> functions = new HashMap<>();
    private final Map<Space, OneOf<Boolean>> quarters = new HashMap<>();
    private final Map<Class<?>, Object> parts = new HashMap<>();

    private LightingDesign(Inspection check, LightingTables tables) {
        this.tables = tables;
        design = check.design();
        luminaires = new LuminairePower(design);
        installed = new InstalledLighting(
                design,
                room -> isOutsidePermit(room).flatMap(out -> out ? OneOf.just(true) : isLivingQuarters(room)),
                EXEMPT,
                luminaires::counted);
        permitted = quarters.values().stream().anyMatch(room -> room.is(true))
                ? new InstalledLighting(design, this::isOutsidePermit, EXEMPT, luminaires::counted).rooms()
                : installed.rooms();
        controls = new Controls(design);
        daylight = new Daylight(design, DaylitAreas.of(check));
    }

    static LightingDesign of(Inspection check, LightingTables tables) {
        return check.shared(LightingDesign.class, design -> new LightingDesign(check, tables));
    }

    /** A calculation on this design that is made once. */
    <T> T part(Class<T> type, Function<LightingDesign, T> calculation) {
        if (!parts.containsKey(type)) {
            parts.put(type, calculation.apply(this));
        }
        return type.cast(parts.get(type));
    }

    /** With guest rooms and living quarters, to which the mandatory measures apply. */
    List<InstalledLighting.Room> permitted() {
        return permitted;
    }

    /** The conditioned and semi-conditioned rooms, in the permit or not. */
    List<Space> allRooms() {
        return Rooms.of(design, Conditioning.CONDITIONED, Conditioning.SEMI_CONDITIONED);
    }

    OneOf<Boolean> isOutsidePermit(Space room) {
        if (Amounts.isYes(design.value(room, UNFINISHED))) {
            return OneOf.just(true);
        }
        Value<Work.Status> status = Work.status(design, room);
        return status.isKnown()
                ? OneOf.just(status.optional().orElseThrow() == Work.Status.EXISTING)
                : OneOf.just(false).assuming("A room's lighting is in the permit unless its work-status is existing.");
    }

    OneOf<Boolean> isLivingQuarters(Space room) {
        return quarters.computeIfAbsent(room, key -> Occupancy.livingQuarters(design, room));
    }

    /** Whether the reviewer set this method as the path. */
    boolean isChosen(Method method) {
        return design.setting(Settings.LIGHTING_PATH).optional().equals(Optional.of(method.id()));
    }

    /** Its row of Table 5-4. */
    OneOf<String> function(Space room) {
        return functions.computeIfAbsent(room, key -> tables.functions.rows(design, room));
    }

    OneOf<Boolean> hasFunction(Space room, String... rows) {
        return function(room).map(List.of(rows)::contains);
    }

    OneOf<Boolean> buildingIs(BuildingUse... uses) {
        return Occupancy.building(design).map(List.of(uses)::contains);
    }

    /** Hotels and high-rise residential buildings. */
    OneOf<Boolean> isLodging() {
        return buildingIs(BuildingUse.HOTEL, BuildingUse.RESIDENTIAL);
    }

    Figure<Area> floorArea(Space room) {
        return Figure.of("floor area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION);
    }

    Figure<Area> floorArea(String name, List<Space> rooms) {
        return Figure.sum(name, rooms.stream().map(this::floorArea).toList(), Area.DIMENSION);
    }

    /** The luminaires that make up a room's power; none where that was given as a total. */
    List<Luminaire> itemised(Space room) {
        return InstalledLighting.stated(design, room, Inputs.LIGHTING_WATTS).isKnown()
                ? List.of()
                : InstalledLighting.luminairesIn(room);
    }

    static List<Space> spaces(List<InstalledLighting.Room> rooms) {
        return rooms.stream().map(InstalledLighting.Room::space).toList();
    }
}
