package org.lintel.codes.taiwan.climate;

/** The climate regions by which limits differ. */
public enum Region {
    NORTH("north 北部氣候區"),
    CENTRAL("central 中部氣候區"),
    SOUTH("south 南部氣候區");

    private final String label;

    Region(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
