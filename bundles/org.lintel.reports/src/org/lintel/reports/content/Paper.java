package org.lintel.reports.content;

import org.lintel.units.UnitSystem;

/** A size of sheet. Lengths are in points. */
public enum Paper {
    A4(595, 842),
    LETTER(612, 792);

    public static final int MARGIN = 48;

    private final int width;
    private final int height;

    Paper(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public static Paper usedWith(UnitSystem units) {
        return units == UnitSystem.SI ? A4 : LETTER;
    }

    /** Between the margins of an upright sheet. */
    public int measure() {
        return width - 2 * MARGIN;
    }

    /** Between the margins of a sheet on its side. */
    public int wideMeasure() {
        return height - 2 * MARGIN;
    }
}
