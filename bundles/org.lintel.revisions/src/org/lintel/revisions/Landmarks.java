package org.lintel.revisions;

import org.lintel.design.Naming;
import org.lintel.geometry.Box;
import org.lintel.markups.Names;
import org.lintel.markups.PlanViews;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.model.Space;
import org.lintel.model.revision.Landmark;

/** Describes elements by their type and place. */
final class Landmarks {

    private Landmarks() {}

    static Landmark of(Element element, Building building) {
        Box box = bounds(element);
        if (!box.isEmpty()) {
            box = box.moved(PlanViews.origin(building));
            box = new Box(
                    mm(box.minX()), mm(box.minY()), mm(box.minZ()), mm(box.maxX()), mm(box.maxY()), mm(box.maxZ()));
        }
        return new Landmark(element.getGuid(), Names.noun(element), type(element), Names.of(element), box);
    }

    /** Revit gives each room a type of its own, named after the room. */
    private static String type(Element element) {
        String name = element.getType() == null
                ? element.getObjectType()
                : element.getType().getName();
        return name == null || element instanceof Space ? "" : Naming.withoutRevitId(name);
    }

    private static Box bounds(Element element) {
        if (element.getBody() != null && !element.getBody().isEmpty()) {
            return element.getBody().bounds();
        }
        if (element instanceof Fixture fixture && fixture.getPosition() != null) {
            return Box.at(fixture.getPosition());
        }
        return element.getParts().stream().map(Landmarks::bounds).reduce(Box.EMPTY, Box::union);
    }

    private static double mm(double metres) {
        return Math.round(metres * 1000) / 1000.0;
    }
}
