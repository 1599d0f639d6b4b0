package org.lintel.importer;

import java.util.regex.Pattern;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.IfcDefinition;

/** Tells the panels of a curtain wall from its frames where the exporter gave both one class. */
final class CurtainParts {
    private static final Pattern FRAME =
            Pattern.compile("(?iu)mullion|transom|frame\\b|member|pfosten|riegel|profil|meneau|montant|traverse|梃|框");
    private static final Pattern PANEL =
            Pattern.compile("(?iu)panel|paneel|glas|glaz|füllung|panneau|vitr|verre|嵌板|面板|玻璃");
    private static final double WIDEST_FRAME = 0.3;

    private CurtainParts() {}

    static Role roleOf(Item part) {
        String names = part.product().own().name() + " "
                + part.product().type().map(IfcDefinition::name).orElse("");
        boolean frame = FRAME.matcher(names).find();
        if (frame == PANEL.matcher(names).find()) {
            frame = !part.body().isEmpty() && width(part.body()) < WIDEST_FRAME;
        }
        return frame ? Role.FRAME : Role.PANEL;
    }

    /** Half its surface over its length, which does not depend on how it is turned. */
    private static double width(Mesh body) {
        double area = 0;
        for (int i = 0; i < body.triangleCount(); i++) {
            area += body.areaVector(i).length();
        }
        return area / 2 / body.bounds().size().length();
    }
}
