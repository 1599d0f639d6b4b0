package org.lintel.rules.kit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;

/** The rooms that are part of a hotel guest room or of a dwelling. */
public final class LivingQuarters {
    public static final Input<Boolean> INPUT =
            Input.of("living-quarters", "Part of a guest room or a dwelling", Choice.YES_OR_NO, Scope.SPACE);

    private static final Set<SpaceUse> OF_A_DWELLING =
            EnumSet.of(SpaceUse.BEDROOM, SpaceUse.LIVING, SpaceUse.BATHROOM, SpaceUse.KITCHEN, SpaceUse.DINING);

    private LivingQuarters() {}

    /** @param room null for an enclosed part without an IfcSpace */
    public static OneOf<Boolean> include(Design design, BuildingUse building, Space room) {
        Value<Boolean> entered = design.value(room == null ? design.building() : room, INPUT);
        boolean lodging = building == BuildingUse.HOTEL || building == BuildingUse.RESIDENTIAL;
        if (entered.isKnown() || lodging && room == null) {
            return OneOf.from(entered, List.of(true, false));
        } else if (!lodging) {
            return OneOf.just(false);
        }
        return OneOf.from(design.value(room, Inputs.SPACE_USE), List.of(SpaceUse.values()))
                .map(use -> building == BuildingUse.HOTEL ? use == SpaceUse.BEDROOM : OF_A_DWELLING.contains(use));
    }
}
