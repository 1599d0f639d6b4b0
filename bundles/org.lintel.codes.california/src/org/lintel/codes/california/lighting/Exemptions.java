package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lintel.model.Verdict;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.kit.OneOf;

/** The exceptions to a clause, of which one is enough. While one may hold, the clause can be met but not broken. */
final class Exemptions {
    private record Exemption(OneOf<Boolean> holds, String reason) {}

    private final List<Exemption> all = new ArrayList<>();

    /** @param reason a sentence */
    Exemptions when(OneOf<Boolean> holds, String reason) {
        all.add(new Exemption(holds, reason));
        return this;
    }

    Exemptions when(Criterion<?> holds, String reason) {
        return when(Amounts.holds(holds), reason);
    }

    Exemptions when(boolean holds, String reason) {
        return when(OneOf.just(holds), reason);
    }

    Exemptions and(Exemptions more) {
        all.addAll(more.all);
        return this;
    }

    /** The reason of the first that is known to hold. */
    Optional<String> reason() {
        return certain().map(Exemption::reason);
    }

    /** Concludes a finding: not applicable, or else by the clause's test. */
    Draft orElse(Draft finding, Consumer<Draft> test) {
        Optional<Exemption> certain = certain();
        if (certain.isPresent()) {
            certain.get().holds().grounds().forEach(finding::given);
            return finding.doesNotApply(certain.get().reason());
        }
        test.accept(finding);
        List<Exemption> possible =
                all.stream().filter(exemption -> !exemption.holds().is(false)).toList();
        possible.forEach(exemption -> exemption.holds().grounds().forEach(finding::given));
        if (finding.verdict() == Verdict.FAIL && !possible.isEmpty()) {
            finding.inDoubt("Whether this applies is not known. It does not if: "
                    + possible.get(0).reason());
        }
        return finding;
    }

    private Optional<Exemption> certain() {
        return all.stream().filter(exemption -> exemption.holds().is(true)).findFirst();
    }
}
