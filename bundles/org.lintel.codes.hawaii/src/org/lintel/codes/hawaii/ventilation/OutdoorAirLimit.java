package org.lintel.codes.hawaii.ventilation;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.UNDETERMINED;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.Uses;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.Ratio;

/** An HVAC system must be able to run at the minimum of ASHRAE 62-1989, and is taken to if it is designed within 10 % of that. */
final class OutdoorAirLimit {
    static final String NAME = "vent.outdoor-air";

    private static final Ratio TOLERANCE = Ratio.FRACTION.of(1.10);
    private static final Input<Airflow> MAKE_UP =
            Input.of("make-up-air", "Air that makes up for process exhaust", HvacAir.FLOW, Scope.SPACE);

    static final List<Input<?>> DECLARED = List.of(MAKE_UP, HvacAir.ROOM_SYSTEM, HvacAir.OUTDOOR_AIR);

    private OutdoorAirLimit() {}

    /** A room that is on no air system is tested alone. */
    static void check(Inspection check) {
        Design design = check.design();
        Coverage coverage = Coverage.of(check);
        List<Space> supplied = coverage.rooms().stream()
                .filter(room -> coverage.isAirConditioned(room) && !Uses.is(design, room, SpaceUse.SHAFT))
                .filter(room -> !isNatural(design, room))
                .toList();
        Set<Space> alone = new LinkedHashSet<>(supplied);
        for (Item system : design.items().of(HvacAir.AIR_SYSTEM)) {
            List<Space> rooms = design.items().referringTo(system, HvacAir.ROOM_SYSTEM, supplied);
            rooms.forEach(alone::remove);
            Figure<Airflow> entered = Figures.entered(design, system, HvacAir.OUTDOOR_AIR, "design outdoor air");
            Figure<Airflow> summed = designAir(design, rooms);
            if (!rooms.isEmpty()) {
                conclude(
                        check.finding(system).listing(rooms),
                        design,
                        rooms,
                        entered.isExact() || !summed.isExact() ? entered : summed);
            }
        }
        alone.forEach(room -> conclude(check.finding(room), design, List.of(room), designAir(design, List.of(room))));
        if (supplied.isEmpty()) {
            Draft finding =
                    check.finding().doesNotApply("No room gets its outdoor air from an air-conditioning system.");
            for (Space room : coverage.rooms()) {
                finding.given(design.conditioning(room))
                        .given(Inputs.VENTILATION, design.value(room, Inputs.VENTILATION));
            }
        }
    }

    static boolean isNatural(Design design, Space room) {
        return design.value(room, Inputs.VENTILATION)
                .optional()
                .filter(Ventilation.NATURAL::equals)
                .isPresent();
    }

    private static Figure<Airflow> designAir(Design design, List<Space> rooms) {
        return Figure.sum(
                "design outdoor air",
                rooms.stream()
                        .map(room ->
                                Figures.entered(design, room, Inputs.OUTDOOR_AIR, "outdoor air to " + Rooms.name(room)))
                        .toList(),
                Airflow.DIMENSION);
    }

    private static void conclude(Draft finding, Design design, List<Space> rooms, Figure<Airflow> air) {
        Figure<Airflow> minimum = Figure.sum(
                "minimum outdoor air",
                rooms.stream()
                        .map(room -> OutdoorAirRates.minimum(design, room))
                        .toList(),
                Airflow.DIMENSION);
        Airflow makeUp = rooms.stream()
                .flatMap(room -> design.value(room, MAKE_UP).optional().stream())
                .reduce(Airflow.ZERO, Airflow::plus);
        Criterion<Airflow> enough = air.atLeast(minimum);
        Criterion<Airflow> notWasteful = air.atMost(minimum.map(
                "greatest outdoor air",
                "1.10 × the minimum, or the make-up air if more",
                least -> least.times(TOLERANCE).max(makeUp)));
        if (enough.verdict() == FAIL) {
            finding.requires(enough).inDoubt("That is less than ASHRAE 62-1989 asks for, and needs review.");
            return;
        } else if (enough.verdict() == UNDETERMINED) {
            finding.requires(enough);
            if (!minimum.isExact()) {
                finding.remarking("The manual lacks the rates of ASHRAE 62-1989; enter the rows that are asked for.");
            }
            return;
        }
        finding.requires(notWasteful);
        if (finding.verdict() != FAIL) {
            return;
        }
        Value<Attestation> turnsDown = Rule.answer(Article.PREFIX + NAME, design);
        finding.given(Inputs.ATTESTED, turnsDown);
        if (turnsDown.optional().filter(Attestation.YES::equals).isPresent()) {
            finding.passes(
                    notWasteful.sentence(INCH_POUND) + " As attested, the system can be turned down to the minimum.");
        } else if (turnsDown.optional().filter(Attestation.NO::equals).isEmpty()) {
            finding.inDoubt("It complies if it is attested that the system can be turned down to the minimum.");
        }
    }
}
