package org.lintel.samples;

/** What a product is. Where IFC2X3 lacks the class, the one that exporters use in its place is written. */
public enum IfcClass {
    WALL("IFCWALL"),
    SLAB("IFCSLAB"),
    ROOF("IFCROOF"),
    CURTAIN_WALL("IFCCURTAINWALL"),
    PLATE("IFCPLATE"),
    MEMBER("IFCMEMBER"),
    COLUMN("IFCCOLUMN"),
    BEAM("IFCBEAM"),
    FOOTING("IFCFOOTING"),
    COVERING("IFCCOVERING"),
    RAILING("IFCRAILING"),
    STAIR("IFCSTAIR"),
    PART("IFCBUILDINGELEMENTPART"),
    PROXY("IFCBUILDINGELEMENTPROXY"),
    SHADING_DEVICE("IFCSHADINGDEVICE"),
    OPENING("IFCOPENINGELEMENT"),
    WINDOW("IFCWINDOW"),
    DOOR("IFCDOOR"),
    SPACE("IFCSPACE"),
    LIGHT_FIXTURE("IFCLIGHTFIXTURE"),
    AIR_TERMINAL("IFCAIRTERMINAL");

    private final String entity;

    IfcClass(String entity) {
        this.entity = entity;
    }

    String entity(Schema schema) {
        if (schema != Schema.IFC2X3) {
            return entity;
        }
        return isTerminal() ? "IFCFLOWTERMINAL" : this == SHADING_DEVICE ? PROXY.entity : entity;
    }

    String typeEntity(Schema schema) {
        if (schema != Schema.IFC2X3) {
            return entity + "TYPE";
        }
        return switch (this) {
            case WINDOW, DOOR -> entity + "STYLE";
            case ROOF, FOOTING, STAIR, PART, SHADING_DEVICE -> PROXY.entity + "TYPE";
            default -> entity + "TYPE";
        };
    }

    boolean isTerminal() {
        return this == LIGHT_FIXTURE || this == AIR_TERMINAL;
    }
}
