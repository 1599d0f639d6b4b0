package org.lintel.codes.california.mechanical;

import java.util.Locale;

/** What a type of equipment does. */
enum Family {
    AIR_CONDITIONER,
    CHILLER,
    HEAT_PUMP,
    FURNACE,
    BOILER,
    RESISTANCE,
    WATER_HEATER,
    /** It passes on what other equipment makes. */
    COIL,
    OTHER;

    static Family of(String type) {
        return valueOf(MechanicalInputs.TYPES
                .text(type, "family")
                .toUpperCase(Locale.ROOT)
                .replace('-', '_'));
    }

    boolean cools() {
        return this == AIR_CONDITIONER || this == CHILLER || this == HEAT_PUMP;
    }

    boolean heats() {
        return this == HEAT_PUMP || this == FURNACE || this == BOILER || this == RESISTANCE;
    }
}
