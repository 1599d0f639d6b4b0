package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.HeatCapacity;

/** The row of an envelope table that an opaque assembly's mass and framing lead to. */
record ConstructionClass(ThermalValues values) {
    private static final HeatCapacity MEDIUM_MASS = HeatCapacity.INCH_POUND.of(7);
    private static final HeatCapacity HIGH_MASS = HeatCapacity.INCH_POUND.of(15);

    enum Mass {
        LIGHT,
        MEDIUM,
        HEAVY
    }

    OneOf<String> ofWall(Surface wall) {
        return mass(wall).flatMap(mass -> switch (mass) {
            case HEAVY -> OneOf.just("high-mass wall U");
            case MEDIUM -> OneOf.just("medium-mass wall U");
            case LIGHT ->
                framing(wall).map(framing -> (framing == Framing.MASS ? "other" : Choice.word(framing)) + " wall U");
        });
    }

    OneOf<String> ofFloor(Surface floor) {
        return mass(floor).map(mass -> mass == Mass.LIGHT ? "other floor U" : "mass floor U");
    }

    OneOf<Framing> framing(Surface surface) {
        return OneOf.from(values.construction(surface), List.of(Framing.values()));
    }

    /** A heavy floor is, unless its construction says otherwise. */
    OneOf<Boolean> isConcrete(Surface floor) {
        OneOf<Framing> framing = framing(floor);
        if (framing.cases().size() == 1) {
            return framing.map(known -> known == Framing.MASS);
        }
        OneOf<Boolean> heavy = mass(floor).map(mass -> mass != Mass.LIGHT);
        return heavy.is(true) ? heavy.assuming("A floor that stores at least 7 Btu/ft²·°F is of concrete.") : heavy;
    }

    /** The forms let a heat capacity be left blank, and the assembly then takes the light temperature factor. */
    OneOf<Mass> forTemperatureFactor(Surface surface) {
        if (!SurfaceKinds.isOpaque(surface.getKind())) {
            return OneOf.just(Mass.LIGHT);
        }
        OneOf<Mass> mass = mass(surface);
        return mass.cases().size() < Mass.values().length
                ? mass
                : OneOf.just(Mass.LIGHT)
                        .assuming("An assembly with no heat-capacity takes the light temperature factor.");
    }

    Value<HeatCapacity> heatCapacity(Surface surface) {
        Value<HeatCapacity> capacity = values.heatCapacity(surface);
        return contradicts(capacity, values.construction(surface))
                ? Value.missing(Inputs.HEAT_CAPACITY, surface)
                : capacity;
    }

    private OneOf<Mass> mass(Surface surface) {
        Value<HeatCapacity> capacity = heatCapacity(surface);
        Value<Framing> framing = values.construction(surface);
        if (capacity.isKnown()) {
            return OneOf.from(capacity.map(ConstructionClass::mass), List.of());
        } else if (framing.optional().orElse(Framing.MASS) == Framing.MASS) {
            // Thin or hollow masonry can be light, and the forms give the limits for mass only with a heat capacity.
            return OneOf.of(List.of(Mass.values()), framing, capacity);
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
            return Mass.HEAVY;
        }
        return capacity.isAtLeast(MEDIUM_MASS) ? Mass.MEDIUM : Mass.LIGHT;
    }
}
