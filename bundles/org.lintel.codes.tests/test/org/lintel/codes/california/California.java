package org.lintel.codes.california;

import org.lintel.codes.Plan;
import org.lintel.rules.EnergyCode;

/** Buildings to check under Title 24. */
public final class California {
    public static final EnergyCode CODE = new Edition1998();

    private California() {}

    public static Plan plan() {
        return new Plan(CODE);
    }

    public static Plan plan(String use, int zone) {
        return plan().set("building-use", use).set("climate-zone", Integer.toString(zone));
    }
}
