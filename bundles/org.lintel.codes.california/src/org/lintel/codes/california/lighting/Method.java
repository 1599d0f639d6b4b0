package org.lintel.codes.california.lighting;

import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Inspection;

/** The prescriptive paths for lighting. */
enum Method {
    COMPLETE_BUILDING,
    AREA_CATEGORY,
    TAILORED,
    TENANT_SPACE,
    /** The area category method with a tailored part. */
    MIXED;

    static final Input<Boolean> TAILORED_BUDGET = Input.setting(
            "tailored-budget", "The approved program took its lighting from the tailored method", Choice.YES_OR_NO);

    String id() {
        return Choice.word(this);
    }

    /** Empty for the performance approach, unless its budget rests on tailored lighting, which must then comply alone. */
    static Optional<Method> of(Design design, Optional<String> path) {
        return Stream.of(values())
                .filter(method -> path.orElse(AREA_CATEGORY.id()).equals(method.id()))
                .findFirst()
                .or(() -> Optional.of(TAILORED).filter(any -> Amounts.isYes(design.setting(TAILORED_BUDGET))));
    }

    static Optional<Method> of(Inspection check) {
        return of(check.design(), check.path());
    }
}
