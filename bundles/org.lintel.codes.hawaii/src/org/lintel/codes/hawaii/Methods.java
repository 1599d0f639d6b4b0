package org.lintel.codes.hawaii;

import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Eligibility;

/** The compliance methods, by the names that the path settings take. */
public final class Methods {
    public static final String PRESCRIPTIVE = "prescriptive";
    public static final String SYSTEM_PERFORMANCE = "system-performance";
    public static final String COST_BUDGET = "energy-cost-budget";

    public static final Eligibility OPEN = new Eligibility(Value.of(true, Source.code("open to this building")), "");

    private Methods() {}

    public static Eligibility barred(String reason) {
        return new Eligibility(Value.of(false, Source.code(reason)), reason);
    }
}
