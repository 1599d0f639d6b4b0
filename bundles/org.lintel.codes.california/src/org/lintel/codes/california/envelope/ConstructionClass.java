package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.HeatCapacity;

/** The row of an envelope table that an opaque assembly's mass and framing lead to. */
final class ConstructionClass {
    private static final HeatCapacity MEDIUM_MASS = HeatCapacity.INCH_POUND.of(7);
    private static final HeatCapacity HIGH_MASS = HeatCapacity.INCH_POUND.of(15);

    private enum Mass {
        LIGHT,
        MEDIUM,
        HIGH
    }

    private ConstructionClass() {}

    static OneOf<String> ofWall(Design design, Surface wall) {
        return mass(design, wall).flatMap(mass -> switch (mass) {
            case HIGH -> OneOf.just("high-mass wall U");
            case MEDIUM -> OneOf.just("medium-mass wall U");
            case LIGHT ->
                OneOf.from(design.value(wall, Inputs.CONSTRUCTION), List.of(Framing.values()))
                        .map(ConstructionClass::lightWall);
        });
    }

    static OneOf<String> ofFloor(Design design, Surface floor) {
        return mass(design, floor).map(mass -> mass == Mass.LIGHT ? "other floor U" : "mass floor U");
    }

    private static String lightWall(Framing framing) {
        return switch (framing) {
            case WOOD_FRAME -> "wood-frame wall U";
            case METAL_FRAME -> "metal-frame wall U";
            case MASS, METAL_BUILDING, OTHER -> "other wall U";
        };
    }

    private static OneOf<Mass> mass(Design design, Surface surface) {
        Value<HeatCapacity> capacity = design.value(surface, Inputs.HEAT_CAPACITY);
        Value<Framing> framing = design.value(surface, Inputs.CONSTRUCTION);
        if (contradicts(capacity, framing)) {
            capacity = Value.missing(Inputs.HEAT_CAPACITY, surface);
        }
        if (capacity.isKnown()) {
            return OneOf.from(capacity.map(ConstructionClass::mass), List.of());
        } else if (!framing.isKnown()) {
            return OneOf.of(List.of(Mass.values()), framing, capacity);
        } else if (framing.optional().orElseThrow() == Framing.MASS) {
            return OneOf.of(List.of(Mass.MEDIUM, Mass.HIGH), framing, capacity)
                    .assuming("Mass construction with no heat-capacity entered stores at least 7 Btu/ft²·°F.");
        }
        return OneOf.just(Mass.LIGHT, framing)
                .assuming(
                        "Construction other than mass, with no heat-capacity entered, stores less than 7 Btu/ft²·°F.");
    }

    /** Whether the model's own heat capacity goes against the construction that the reviewer entered. */
    private static boolean contradicts(Value<HeatCapacity> capacity, Value<Framing> framing) {
        if (!capacity.isKnown() || capacity.isEntered() || !framing.isEntered()) {
            return false;
        }
        boolean heavy = mass(capacity.optional().orElseThrow()) != Mass.LIGHT;
        return heavy != (framing.optional().orElseThrow() == Framing.MASS);
    }

    private static Mass mass(HeatCapacity capacity) {
        if (capacity.isAtLeast(HIGH_MASS)) {
            return Mass.HIGH;
        }
        return capacity.isAtLeast(MEDIUM_MASS) ? Mass.MEDIUM : Mass.LIGHT;
    }
}
