package org.lintel.codes.hawaii;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;

/** The manual's definitions of spaces, in terms of a room's use. */
public final class Uses {
    private static final Set<SpaceUse> NOT_FOR_PEOPLE =
            EnumSet.of(SpaceUse.STORAGE, SpaceUse.WAREHOUSE, SpaceUse.MECHANICAL, SpaceUse.SHAFT, SpaceUse.PARKING);
    private static final Set<SpaceUse> PASSED_THROUGH = EnumSet.of(
            SpaceUse.CORRIDOR,
            SpaceUse.STAIR,
            SpaceUse.LOBBY,
            SpaceUse.RESTROOM,
            SpaceUse.BATHROOM,
            SpaceUse.LOCKER,
            SpaceUse.LAUNDRY);

    private Uses() {}

    public static OneOf<SpaceUse> of(Design design, Space room) {
        return OneOf.from(design.value(room, Inputs.SPACE_USE), List.of(SpaceUse.values()));
    }

    public static boolean is(Design design, Space room, SpaceUse use) {
        return design.value(room, Inputs.SPACE_USE)
                .optional()
                .filter(use::equals)
                .isPresent();
    }

    /** Whether it is known to shelter only goods, cars or plant. */
    public static boolean isUnoccupied(Design design, Space room) {
        return design.value(room, Inputs.SPACE_USE)
                .optional()
                .filter(NOT_FOR_PEOPLE::contains)
                .isPresent();
    }

    /** Habitable or working space: where people stay. */
    public static OneOf<Boolean> isHabitable(Design design, Space room) {
        Value<SpaceUse> use = design.value(room, Inputs.SPACE_USE);
        return OneOf.from(
                use.map(known -> !NOT_FOR_PEOPLE.contains(known) && !PASSED_THROUGH.contains(known)),
                List.of(true, false));
    }
}
