package org.lintel.codes.taiwan.building;

/** What a part of the envelope is under clause 3.2. */
public enum Role {
    WALL("wall 外牆"),
    WINDOW("window 開窗"),
    DOOR("opaque door 不透光門"),
    ROOF("roof 屋頂"),
    SKYLIGHT("skylight 天窗"),
    FLOOR("exposed floor 臨外氣樓板");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isGlazed() {
        return this == WINDOW || this == SKYLIGHT;
    }

    public boolean isUpright() {
        return this == WALL || this == WINDOW || this == DOOR;
    }

    public boolean isOverhead() {
        return this == ROOF || this == SKYLIGHT;
    }
}
