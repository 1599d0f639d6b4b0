package org.lintel.rules.advice;

import java.util.List;
import java.util.Optional;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;

/**
 * Changes that together leave a system with no failure.
 *
 * @param verdict of the system with the changes made: a pass, unless something else is still undetermined
 */
public record Suggestion(BuildingSystem system, Optional<String> path, List<Change> changes, Verdict verdict) {
    public List<Entry> entries() {
        return changes.stream().flatMap(change -> change.entries().stream()).toList();
    }

    /** What the changes lead to, as a phrase. */
    public String outcome() {
        String by = path.map(id -> " by the " + id + " path").orElse("");
        return verdict == Verdict.PASS
                ? "it complies" + by
                : "no failure is left" + by + "; what is undetermined stays so";
    }
}
