package org.lintel.model.revision;

import java.util.List;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Reading;

/**
 * What a finding said.
 *
 * @param id what it was known by
 * @param key its id in today's models, which differs where the exporter gave its subject a new GlobalId
 * @param path null for a rule that applies on every path
 * @param elements GlobalIds; kept only for what failed or was undetermined
 * @param actual null where it had none, as is the limit
 */
public record PastFinding(
        String id,
        String key,
        Provision rule,
        String path,
        boolean governing,
        Verdict verdict,
        List<String> elements,
        Reading actual,
        Reading limit,
        String message) {

    /** A rule as it was cited. */
    public record Provision(String id, String title, String clause, BuildingSystem system) {}

    public PastFinding {
        elements = List.copyOf(elements);
    }

    /** Whether a finding with this verdict leaves something to be done. */
    public static boolean isOpen(Verdict verdict) {
        return verdict == Verdict.FAIL || verdict == Verdict.UNDETERMINED;
    }

    public boolean wasOpen() {
        return isOpen(verdict);
    }
}
