package org.lintel.codes.california.lighting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Efficacy;

/** High-efficacy lighting in the kitchens and bathrooms of dwellings and guest rooms (§130(b)). */
record DwellingRules(Inspection check, LightingDesign lighting) {
    static final Input<Efficacy> KITCHEN = Input.of(
            "kitchen-efficacy",
            "Efficacy of the kitchen's general lighting, on its most accessible switch",
            Amounts.EFFICACY,
            Scope.SPACE);
    static final Input<Efficacy> BATHROOM = Input.of(
            "bathroom-efficacy",
            "Best efficacy switched at the entrance of the bathroom or of the plumbed room next to it",
            Amounts.EFFICACY,
            Scope.SPACE);
    static final Input<Boolean> HAS_BATHROOM =
            Input.of("has-bathroom", "A guest room that includes its bathroom", Choice.YES_OR_NO, Scope.SPACE);
    static final Input<Boolean> EXEMPT = Input.of(
            "exempt-guest-room",
            "Of the tenth of guest rooms that may do without high-efficacy lighting",
            Choice.YES_OR_NO,
            Scope.SPACE);
    static final List<Input<?>> INPUTS = List.of(KITCHEN, BATHROOM, HAS_BATHROOM, EXEMPT);

    private static final Figure<Efficacy> LEAST =
            Amounts.limit("least efficacy", Efficacy.LUMENS_PER_WATT.of(40), "§130(b)");
    private static final int GUEST_ROOMS_FOR_EACH_EXEMPT = 10;

    Optional<String> whyNoDwelling() {
        return rooms().stream()
                        .allMatch(room -> lighting.isLivingQuarters(room).is(false)
                                && isBathroom(room).is(false))
                ? Optional.of("The permit has no dwelling or guest room.")
                : Optional.empty();
    }

    void kitchens() {
        test(
                KITCHEN,
                "efficacy of the kitchen's general lighting",
                "a kitchen",
                room -> Amounts.both(
                        lighting.isLivingQuarters(room),
                        lighting.design.value(room, KITCHEN).isKnown()
                                ? OneOf.just(true)
                                : use(room).map(use -> use == SpaceUse.KITCHEN)));
    }

    void bathrooms() {
        test(BATHROOM, "efficacy of the bathroom's best luminaire", "a bathroom", this::isBathroom);
    }

    private void test(Input<Efficacy> input, String name, String kind, Function<Space, OneOf<Boolean>> isSubject) {
        Map<Space, OneOf<Boolean>> subjects = new LinkedHashMap<>();
        rooms().forEach(room -> subjects.put(room, isSubject.apply(room)));
        subjects.values().removeIf(subject -> subject.is(false));
        Value<BuildingUse> building = lighting.design.setting(Settings.BUILDING_USE);
        if (!building.isKnown()
                && !subjects.isEmpty()
                && subjects.values().stream().noneMatch(subject -> subject.is(true))) {
            check.finding()
                    .given(building)
                    .undetermined("Whether there are dwellings or guest rooms depends on the building's use.");
            return;
        }
        boolean fewEnough = areFewEnoughExempt(subjects.keySet());
        subjects.forEach((room, subject) -> {
            boolean claimed = Amounts.isYes(lighting.design.value(room, EXEMPT));
            new Exemptions()
                    .when(subject.map(yes -> !yes), "The room is not " + kind + " of a dwelling or a guest room.")
                    .when(claimed && fewEnough, "It is among the 10 % of guest rooms that are exempt.")
                    .orElse(check.finding(room), finding -> {
                        subject.grounds().forEach(finding::given);
                        finding.requires(efficacy(room, input, name).atLeast(LEAST));
                        if (claimed) {
                            finding.remarking(
                                    "Its exemption is not taken: that is for no more than 10 % of a hotel's guest rooms.");
                        }
                    });
        });
    }

    /** Any of the room's luminaires may be the one on that switch, and a bathroom's may be next door. */
    private Figure<Efficacy> efficacy(Space room, Input<Efficacy> input, String name) {
        Value<Efficacy> entered = lighting.design.value(room, input);
        List<Value<Efficacy>> each = lighting.itemised(room).stream()
                .map(luminaire -> lighting.design.value(luminaire, LuminairePower.EFFICACY))
                .toList();
        if (entered.isKnown() || each.isEmpty() || !each.stream().allMatch(Value::isKnown)) {
            return Figure.of(name, entered, Efficacy.DIMENSION);
        }
        Figure<Efficacy> fitted = Figure.among(
                        name,
                        each.stream()
                                .flatMap(value -> value.optional().stream())
                                .toList(),
                        Source.calculation("the room's luminaires"))
                .given(each)
                .given(entered);
        return input.equals(BATHROOM)
                ? fitted.assuming(
                        "No high-efficacy luminaire in the next room serves a bathroom unless bathroom-efficacy is entered.")
                : fitted;
    }

    private OneOf<Boolean> isBathroom(Space room) {
        Value<Boolean> quarters = lighting.design.value(room, Title24Inputs.LIVING_QUARTERS);
        Value<Boolean> entered = lighting.design.value(room, HAS_BATHROOM);
        if (!quarters.optional().orElse(true)) {
            return OneOf.just(false);
        } else if (entered.isKnown()
                || lighting.design.value(room, BATHROOM).isKnown()
                        && lighting.isLivingQuarters(room).is(true)) {
            return Amounts.both(
                    OneOf.just(entered.optional().orElse(true)),
                    quarters.isKnown() ? OneOf.just(true) : lighting.isLodging());
        }
        return Occupancy.building(lighting.design)
                .flatMap(building -> use(room).flatMap(use -> isBathroom(room, building, use, quarters.isKnown())));
    }

    private OneOf<Boolean> isBathroom(Space room, BuildingUse building, SpaceUse use, boolean quarters) {
        boolean hotel = building == BuildingUse.HOTEL;
        boolean residential = building == BuildingUse.RESIDENTIAL;
        if (hotel
                && use == SpaceUse.BEDROOM
                && room.getNeighbours().stream().noneMatch(next -> use(next).is(SpaceUse.BATHROOM))) {
            return OneOf.just(true)
                    .assuming("A guest room with no bathroom beside it includes one, unless has-bathroom is no.");
        }
        return OneOf.just(use == SpaceUse.BATHROOM && (hotel || residential || quarters)
                || use == SpaceUse.RESTROOM && (residential || quarters));
    }

    private boolean areFewEnoughExempt(Set<Space> subjects) {
        List<Space> guestRooms = lighting.allRooms().stream()
                .filter(room -> use(room).is(SpaceUse.BEDROOM))
                .toList();
        long exempt = Math.max(countExempt(guestRooms), countExempt(List.copyOf(subjects)));
        return lighting.buildingIs(BuildingUse.HOTEL).is(true)
                && exempt * GUEST_ROOMS_FOR_EACH_EXEMPT <= guestRooms.size();
    }

    private long countExempt(List<Space> rooms) {
        return rooms.stream()
                .filter(room -> Amounts.isYes(lighting.design.value(room, EXEMPT)))
                .count();
    }

    private OneOf<SpaceUse> use(Space room) {
        return Occupancy.room(lighting.design, room);
    }

    private List<Space> rooms() {
        return LightingDesign.spaces(lighting.permitted());
    }
}
