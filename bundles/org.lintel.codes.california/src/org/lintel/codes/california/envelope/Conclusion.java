package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.function.Consumer;
import org.lintel.model.Verdict;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.kit.Components;

/** A demand whose rule has already reached the verdict, which is not always that of its criterion. */
record Conclusion(Criterion<?> criterion, Verdict verdict, Consumer<Draft> wording) implements Components.Demand {
    @Override
    public String limitName() {
        return "";
    }

    @Override
    public List<Criterion<?>> criteria() {
        return List.of(criterion);
    }

    @Override
    public void conclude(Draft finding) {
        wording.accept(finding);
    }
}
