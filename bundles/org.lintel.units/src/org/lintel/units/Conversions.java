package org.lintel.units;

/** The exact definitions from which the inch-pound units follow. */
final class Conversions {
    static final double FOOT = 0.3048;
    static final double SQUARE_FOOT = FOOT * FOOT;
    static final double CUBIC_FOOT = SQUARE_FOOT * FOOT;
    /** The International Table Btu, in joules. */
    static final double BTU = 1055.05585262;

    static final double BTU_PER_HOUR = BTU / 3600;
    static final double DEGREE_F = 5.0 / 9;
    /** In litres a second. */
    static final double CFM = CUBIC_FOOT * 1000 / 60;

    private Conversions() {}
}
