package org.lintel.ui.session;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Reviews;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/** A review at one moment, safe to check on another thread while the reviewer goes on editing. */
record Snapshot(Building building, Setup setup, List<Markup> markups) {
    static Snapshot of(Review review) {
        return new Snapshot(
                review.getBuilding(), Setup.of(review), List.copyOf(EcoreUtil.copyAll(review.getMarkups())));
    }

    Outcome check() throws InputException {
        Result checked = Reviews.check(building, setup.codeId(), setup.entries());
        List<Markup> all =
                Stream.concat(checked.markups().stream(), markups.stream()).toList();
        Result result = new Result(checked.code(), checked.design(), checked.assessment(), all);
        Marks marks = new Marks(result.assessment());
        UnitSystem units = result.code().map(EnergyCode::units).orElse(UnitSystem.SI);
        return new Outcome(setup, result, marks, new ElementNames(building, marks), units);
    }
}
