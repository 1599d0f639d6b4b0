package org.lintel.codes.hawaii;

import java.util.List;
import java.util.function.Predicate;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Length;

/** The kinds of building that the code tells apart. A hotel is formally high-rise residential, but has rules of its own. */
public enum BuildingClass {
    LOW_RISE_RESIDENTIAL,
    HIGH_RISE_RESIDENTIAL,
    HOTEL,
    NONRESIDENTIAL;

    static final Input<BuildingClass> SETTING =
            Input.setting("building-class", "Building class", Choice.of(BuildingClass.class));

    private static final int MOST_LOW_RISE_STOREYS = 3;
    /** A storey whose floor is further below grade than this is a basement. */
    private static final Length HALF_STOREY = Length.FEET.of(5);

    public boolean isResidential() {
        return this == LOW_RISE_RESIDENTIAL || this == HIGH_RISE_RESIDENTIAL;
    }

    static OneOf<BuildingClass> of(Design design) {
        Value<BuildingClass> entered = design.setting(SETTING);
        Value<BuildingUse> use = design.setting(Settings.BUILDING_USE);
        if (entered.isKnown() || !use.isKnown()) {
            return entered.isKnown() ? OneOf.from(entered, List.of()) : OneOf.of(List.of(values()), use);
        }
        return switch (use.optional().orElseThrow()) {
            case RESIDENTIAL -> byStoreys(design).given(use);
            case HOTEL -> OneOf.just(HOTEL, use);
            default -> OneOf.just(NONRESIDENTIAL, use);
        };
    }

    /** A room of unknown use may or may not make its storey a habitable one. */
    private static OneOf<BuildingClass> byStoreys(Design design) {
        long least = storeys(design, room -> Uses.isHabitable(design, room).is(true));
        long most = storeys(design, room -> !Uses.isHabitable(design, room).is(false));
        boolean placed = design.rooms().stream().allMatch(room -> room.getStorey() != null);
        boolean low = most > 0
                && most <= MOST_LOW_RISE_STOREYS
                && placed
                && Rooms.areComplete(design).isKnown();
        if (!low && least <= MOST_LOW_RISE_STOREYS) {
            return OneOf.of(List.of(LOW_RISE_RESIDENTIAL, HIGH_RISE_RESIDENTIAL), design.setting(SETTING));
        }
        BuildingClass found = low ? LOW_RISE_RESIDENTIAL : HIGH_RISE_RESIDENTIAL;
        return OneOf.just(found)
                .assuming("The building is " + Choice.word(found) + " by its habitable storeys above grade ("
                        + (low ? most : least) + "), unless building-class is entered.");
    }

    private static long storeys(Design design, Predicate<Space> habitable) {
        Length lowest =
                design.setting(Settings.GRADE).optional().orElse(Length.ZERO).minus(HALF_STOREY);
        return design.rooms().stream()
                .filter(room -> room.getStorey() != null && habitable.test(room))
                .map(room -> room.getStorey().getElevation())
                .filter(elevation -> elevation.isAtLeast(lowest))
                .distinct()
                .count();
    }
}
