package org.lintel.samples;

/** The IFC release that a file is written in. */
public enum Schema {
    IFC2X3,
    IFC4,
    IFC4X3;

    String identifier() {
        return this == IFC4X3 ? "IFC4X3_ADD2" : name();
    }
}
