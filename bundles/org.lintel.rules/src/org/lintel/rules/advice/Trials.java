package org.lintel.rules.advice;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.design.Values;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.rules.Checker;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/** Checks a design again with changes made, a limited number of times. */
final class Trials {
    /** The trials allowed for one system are used up. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A count and not a time, so that the same input gives the same suggestions. */
    private static final int MOST = 160;

    private final EnergyCode code;
    private final Design design;
    private final Catalogue catalogue;
    private final BooleanSupplier cancelled;
    private int made;

    Trials(EnergyCode code, Design design, BooleanSupplier cancelled) {
        this.code = code;
        this.design = design;
        this.cancelled = cancelled;
        catalogue = code.catalogue();
    }

    Design design() {
        return design;
    }

    UnitSystem units() {
        return code.units();
    }

    Values values(Entry more) {
        return new Values(design.building(), answers(List.of(more)));
    }

    /** One system by one path. */
    Trial of(BuildingSystem system, Optional<String> path, List<Change> changes) {
        if (made++ > MOST) {
            throw new Exhausted();
        }
        return new Trial(Checker.checkPath(code, changed(changes), system, path));
    }

    /** Everything, as the reviewer would see it. */
    Assessment whole(List<Change> changes) {
        return Checker.check(code, changed(changes));
    }

    private Design changed(List<Change> changes) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        return code.design(
                design.building(),
                answers(changes.stream()
                        .flatMap(change -> change.entries().stream())
                        .toList()));
    }

    private Answers answers(List<Entry> more) {
        try {
            return design.answers().with(more, catalogue);
        } catch (InputException impossible) {
            throw new IllegalStateException("A lever reaches beyond what its input takes", impossible);
        }
    }
}
