package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.values.InputException;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** Buildings to check under the Model Energy Code. */
public final class Hawaii {
    public static final EnergyCode CODE = new ModelEnergyCode();

    private Hawaii() {}

    public static Plan plan(String use) {
        return new Plan(CODE).set("building-use", use);
    }

    /** @param entries {@code key=value} between semicolons, with U and R standing for their inch-pound units; may be null */
    public static Plan enter(Plan plan, String target, String entries) throws InputException {
        for (String entry : entries == null ? new String[0] : entries.split(";")) {
            String[] parts = entry.strip().split("=");
            plan.row(
                    target,
                    parts[0],
                    parts[1].replaceAll(" U$", Plan.U).replaceAll(" R$", Plan.R).replaceAll(" HC$", Plan.HC));
        }
        return plan;
    }

    /** The one finding of a rule on an item of an office whose permit covers every system. */
    public static Finding onItem(String rule, String item, String entries) throws InputException {
        return enter(allSystems(), item, entries).check().only(rule);
    }

    public static Plan allSystems() {
        return plan("office").set("systems", "envelope,lighting,ventilation,mechanical,electrical,water-heating");
    }

    public static void assertNear(double expected, double tolerance, Unit<?> unit, Quantity<?> amount) {
        assertEquals(unit.of(1).dimension(), amount.dimension());
        assertEquals(expected, amount.base() / unit.of(1).base(), tolerance);
    }
}
