package org.lintel.ui.graphics.scene;

import org.lintel.model.Building;
import org.lintel.model.Storey;
import org.lintel.plan.Plan;
import org.lintel.units.Length;

/** A storey with all above its plan's cut taken away. */
record Cut(Plan plan, Batch faces) {
    static Cut of(Building building, Storey storey) {
        Plan plan = Plan.of(building, storey);
        return new Cut(plan, Batch.of(plan));
    }

    double height() {
        return plan.cut().in(Length.METRES);
    }
}
