package org.lintel.codes.california;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SpaceUse;
import org.lintel.rules.kit.LivingQuarters;
import org.lintel.rules.kit.OneOf;

/** What the building and its rooms are used for, as far as Title 24 treats them differently. */
public final class Occupancy {
    private static final String HIGH_RISE =
            "The building is taken as high-rise residential (four or more habitable storeys); lower ones come under other standards.";

    private Occupancy() {}

    public static OneOf<BuildingUse> building(Design design) {
        OneOf<BuildingUse> use = OneOf.from(design.setting(Settings.BUILDING_USE), List.of(BuildingUse.values()));
        return use.is(BuildingUse.RESIDENTIAL) ? use.assuming(HIGH_RISE) : use;
    }

    public static OneOf<SpaceUse> room(Design design, Space room) {
        return OneOf.from(design.value(room, Inputs.SPACE_USE), List.of(SpaceUse.values()));
    }

    /**
     * Whether a room is part of a hotel guest room or of a high-rise dwelling.
     *
     * @param room null for an enclosed part without an IfcSpace
     */
    public static OneOf<Boolean> livingQuarters(Design design, BuildingUse building, Space room) {
        return LivingQuarters.include(design, building, room);
    }

    public static OneOf<Boolean> livingQuarters(Design design, Space room) {
        return building(design).flatMap(building -> livingQuarters(design, building, room));
    }
}
