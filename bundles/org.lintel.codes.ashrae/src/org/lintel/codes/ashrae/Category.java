package org.lintel.codes.ashrae;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;

/** The column of the envelope tables. */
enum Category {
    NONRESIDENTIAL,
    RESIDENTIAL,
    SEMIHEATED;

    static final Input<Category> INPUT =
            Input.of("building-category", "Space conditioning category", Choice.of(Category.class), Scope.SPACE);

    private static final Set<SpaceUse> LIVED_IN = EnumSet.of(SpaceUse.BEDROOM, SpaceUse.LIVING, SpaceUse.BATHROOM);
    private static final Set<SpaceUse> PUBLIC =
            EnumSet.of(SpaceUse.OFFICE, SpaceUse.RETAIL, SpaceUse.CONFERENCE, SpaceUse.CLASSROOM, SpaceUse.BAR);

    static OneOf<Category> of(Design design, Surface surface) {
        Space room = surface.getRoom();
        if (surface.getFacing() == Facing.UNCONDITIONED) {
            return OneOf.just(SEMIHEATED)
                    .assuming(
                            "A surface towards an unconditioned or semiheated room is semi-exterior, and takes the semiheated limits.");
        }
        Value<Category> entered = design.value(room == null ? design.building() : room, INPUT);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        } else if (room != null && design.conditioning(room).value() == Conditioning.SEMI_CONDITIONED) {
            return OneOf.just(SEMIHEATED)
                    .assuming("A semi-conditioned room is taken as semiheated, unless building-category is entered.");
        }
        Value<SpaceUse> use =
                room == null ? Value.missing(INPUT, design.building()) : design.value(room, Inputs.SPACE_USE);
        return OneOf.from(design.setting(Settings.BUILDING_USE), List.of(BuildingUse.values()))
                .flatMap(building -> of(building, use));
    }

    private static OneOf<Category> of(BuildingUse building, Value<SpaceUse> use) {
        if (building == BuildingUse.RESIDENTIAL
                && use.optional().filter(PUBLIC::contains).isEmpty()) {
            return OneOf.just(RESIDENTIAL)
                    .assuming(
                            "The standard is taken to apply, though it leaves out homes of up to three storeys. Common rooms take the residential limits unless building-category is entered.");
        }
        boolean lodging = building == BuildingUse.HOTEL || building == BuildingUse.MEDICAL;
        if (!lodging && use.optional().filter(SpaceUse.BEDROOM::equals).isEmpty()) {
            return OneOf.just(NONRESIDENTIAL);
        }
        return OneOf.from(use, List.of(SpaceUse.values()))
                .map(room -> LIVED_IN.contains(room) ? RESIDENTIAL : NONRESIDENTIAL);
    }
}
