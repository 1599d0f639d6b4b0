package org.lintel.samples;

/** The length unit of a file. Areas and volumes are in square and cubic feet with the last two, else in metres. */
public enum LengthUnit {
    METRE(1),
    MILLIMETRE(0.001),
    FOOT(0.3048),
    INCH(0.0254);

    final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }

    boolean isImperial() {
        return this == FOOT || this == INCH;
    }
}
