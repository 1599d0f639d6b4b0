package org.lintel.units;

/** The units in which quantities are shown. */
public enum UnitSystem {
    SI,
    INCH_POUND
}
