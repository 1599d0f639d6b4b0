package org.lintel.codes.taiwan.building;

/** The classes of clause 5.2, each with its own index on the whole-envelope path. */
public enum Category {
    AIR_CONDITIONED("air-conditioned 空調型"),
    RESIDENTIAL("residential 住宿類"),
    SCHOOL("school 學校類"),
    LARGE_SPACE("large-space 大型空間類"),
    OTHER("other 其他類");

    private final String label;

    Category(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the specification covers it at any size. */
    public boolean isAlwaysCovered() {
        return this == RESIDENTIAL || this == SCHOOL || this == LARGE_SPACE;
    }
}
