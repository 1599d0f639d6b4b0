package org.lintel.model.values;

/**
 * Where a value came from.
 *
 * @param detail what a reviewer needs to find it there, such as {@code Pset_WallCommon.ThermalTransmittance}
 */
public record Source(Kind kind, String detail) {
    public enum Kind {
        IFC_PROPERTY,
        GEOMETRY,
        INPUT,
        CODE,
        CALCULATION,
        ASSUMPTION
    }

    public static Source property(String setAndName) {
        return new Source(Kind.IFC_PROPERTY, setAndName);
    }

    public static Source geometry() {
        return new Source(Kind.GEOMETRY, "geometry");
    }

    public static Source input(String origin) {
        return new Source(Kind.INPUT, "input: " + origin);
    }

    /** A table or a default of the energy code. */
    public static Source code(String reference) {
        return new Source(Kind.CODE, reference);
    }

    public static Source calculation(String how) {
        return new Source(Kind.CALCULATION, how);
    }

    public static Source assumption(String why) {
        return new Source(Kind.ASSUMPTION, "assumed: " + why);
    }

    @Override
    public String toString() {
        return detail;
    }
}
