package org.lintel.codes.california.envelope;

import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.Boundary;
import org.lintel.model.Exposure;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Projection;
import org.lintel.rules.Cell;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Worksheet;
import org.lintel.units.Length;
import org.lintel.units.Quantity;

/** Envelopes to check under either edition, in inch-pound units. */
final class Envelopes {
    private static final EnergyCode CODE_2005 = new Edition2005();

    private Envelopes() {}

    static Plan of(int edition, String use, int zone) {
        Plan plan = edition == 1998 ? California.plan() : new Plan(CODE_2005);
        return plan.set("building-use", use)
                .set("climate-zone", Integer.toString(zone))
                .set("systems", "envelope");
    }

    /** A wall of metal studs. */
    static Boundary wall(Plan plan, String name, double area, double azimuth, double u) {
        plan.enter(name, "u-value", u, Plan.U).enter(name, "construction", "metal-frame");
        return plan.surface(SurfaceKind.WALL, name, area, azimuth);
    }

    static Boundary window(Plan plan, String name, double area, double azimuth, double u, double shgc) {
        plan.enter(name, "u-value", u, Plan.U).enter(name, "shgc", shgc, "");
        return plan.surface(SurfaceKind.WINDOW, name, area, azimuth);
    }

    static Boundary roof(Plan plan, String name, double area, double u) {
        plan.enter(name, "u-value", u, Plan.U);
        return plan.surface(SurfaceKind.ROOF, name, area);
    }

    /** Right above the head of a window, and running well past it. */
    static Projection overhang(double depth, double height) {
        return new Projection(Length.FEET.of(depth), Length.ZERO, Length.FEET.of(20), Length.FEET.of(height));
    }

    /** A surface of an office that has an unconditioned room beyond it. */
    static void demising(Plan plan, SurfaceKind kind, String name) {
        Space store = plan.enter("store", "conditioning", "unconditioned").room("store", "storage", 5000);
        plan.room("office", "office", 1000);
        Boundary boundary = plan.surface(kind, name, 100);
        boundary.setExposure(Exposure.INDOORS);
        boundary.setFront(store);
    }

    /** @param entries {@code key=value} pairs between spaces, for the whole building; null for none */
    static Plan with(Plan plan, String entries) {
        for (String entry : entries == null ? new String[0] : entries.split(" +")) {
            plan.set(entry.split("=")[0], entry.split("=")[1]);
        }
        return plan;
    }

    static Worksheet.Section section(Plan plan, String form, String heading) throws InputException {
        return plan.worksheets().stream()
                .filter(sheet -> sheet.id().equals(form))
                .flatMap(sheet -> sheet.sections().stream())
                .filter(section -> section.heading().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    /** The amount in a column of the row whose first cell has this text. */
    static Quantity<?> amount(Worksheet.Section section, String row, String column) {
        return section.rows().stream()
                .filter(each -> each.cells().get(0).equals(Cell.of(row)))
                .map(each -> ((Cell.Amount) each.cells().get(section.columns().indexOf(column))).amount())
                .findFirst()
                .orElseThrow();
    }
}
