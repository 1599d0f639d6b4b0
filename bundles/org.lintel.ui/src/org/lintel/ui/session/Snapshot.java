package org.lintel.ui.session;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.inputs.Questions;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.Waiver;
import org.lintel.model.revision.Baseline;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Reviews;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/** A review at one moment, safe to check on another thread while the reviewer goes on editing. */
record Snapshot(Building building, Setup setup, List<Waiver> waivers, List<Markup> markups, Baseline since) {
    static Snapshot of(Review review) {
        return new Snapshot(
                review.getBuilding(),
                Setup.of(review),
                List.copyOf(EcoreUtil.copyAll(review.getWaivers())),
                List.copyOf(EcoreUtil.copyAll(review.getMarkups())),
                review.getBaseline());
    }

    Outcome check() throws InputException {
        Result result = Reviews.check(building, setup.codeId(), setup.entries(), waivers, markups, since);
        Marks marks = new Marks(result.assessment());
        UnitSystem units = result.code().map(EnergyCode::units).orElse(UnitSystem.SI);
        return new Outcome(
                setup,
                result,
                marks,
                new ElementNames(building, marks),
                Questions.open(result.design(), result.assessment()),
                units);
    }
}
