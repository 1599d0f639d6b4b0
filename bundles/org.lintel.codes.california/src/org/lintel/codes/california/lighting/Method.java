package org.lintel.codes.california.lighting;

import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.values.Choice;

/** The prescriptive paths for lighting. */
enum Method {
    COMPLETE_BUILDING,
    AREA_CATEGORY,
    TAILORED,
    TENANT_SPACE,
    /** The area category method with a tailored part. */
    MIXED;

    String id() {
        return Choice.word(this);
    }

    /** Empty for the performance approach. */
    static Optional<Method> of(Optional<String> path) {
        return Stream.of(values())
                .filter(method -> path.orElse(AREA_CATEGORY.id()).equals(method.id()))
                .findFirst();
    }
}
