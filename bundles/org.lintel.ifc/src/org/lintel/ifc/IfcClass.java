package org.lintel.ifc;

import java.util.List;

/** @param lineage an entity's name and then those of its supertypes: IfcWallStandardCase, IfcWall, ... */
public record IfcClass(List<String> lineage) {
    public IfcClass {
        lineage = List.copyOf(lineage);
    }

    public String name() {
        return lineage.get(0);
    }

    /** Whether this is the named class or a subtype of it. */
    public boolean is(String className) {
        return lineage.contains(className);
    }
}
