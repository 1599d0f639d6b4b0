package org.lintel.ifc;

/** Asks for the body of a product, named by {@link IfcProduct#id()}. */
public record ShapeRequest(int product, Detail detail) {
    public enum Detail {
        /** The body as modelled, without its openings subtracted. */
        UNCUT,
        /** The same without the handles of a door. */
        BARE,
        /** Uncut; or only roughly where it is, if it is plainly a truss or a lattice. */
        STRUCTURAL,
        /** With its own openings and those of its whole subtracted. */
        CUT,
        /** Only roughly where it is; no mesh. */
        BOUNDS,
        /** Uncut, and built whole by the opencascade kernel: slow, and the measure of the others. */
        REFERENCE,
        /** The same with its openings subtracted. */
        CUT_REFERENCE;

        public boolean isReference() {
            return this == REFERENCE || this == CUT_REFERENCE;
        }
    }
}
