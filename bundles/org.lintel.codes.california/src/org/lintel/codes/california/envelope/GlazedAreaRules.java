package org.lintel.codes.california.envelope;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Verdict;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.Angle;

/** The limits on the area of all windows and of all skylights. An alteration meets them only if it adds glazing. */
final class GlazedAreaRules {
    private GlazedAreaRules() {}

    static void windows(Inspection check, Proposal proposal) {
        if (proposal.isAlteration()) {
            Exterior walls = proposal.alteration().wallsWithNewWindows();
            conclude(check, proposal, AreaLimit.ofWindows(walls, AreaLimit.displayPerimeter(check.design()), ""))
                    .ifPresent(finding ->
                            finding.remarking("Only the walls that gain a window count, in the rooms that gain it."));
        } else {
            conclude(check, proposal, proposal.windowArea());
        }
    }

    static void skylights(Inspection check, Proposal proposal) {
        conclude(check, proposal, proposal.skylightArea());
    }

    /** A relocatable building may turn any side to the west. */
    static void westWindows(Inspection check, Proposal2005 proposal) {
        Value<Angle> north = check.design().setting(Settings.TRUE_NORTH);
        boolean anySide = proposal.isRelocatable() || !north.isKnown();
        Exterior walls = proposal.isAlteration() ? proposal.alteration().wallsWithNewWindows() : proposal.exterior();
        AreaLimit fullest = (anySide ? Stream.of(Orientation.values()) : Stream.of(Orientation.WEST))
                .map(side -> new WestWindows(proposal).area(walls, side))
                .max(Comparator.comparing(AreaLimit::isExceeded).thenComparing(AreaLimit::ratio))
                .orElseThrow();
        conclude(check, proposal, fullest).ifPresent(finding -> {
            if (proposal.isRelocatable()) {
                finding.remarking("This is the most glazed side, since any may face west.");
            } else if (!north.isKnown() && finding.verdict() == Verdict.FAIL) {
                finding.given(north).inDoubt("This is the most glazed side; which one faces west is not known.");
            } else {
                finding.given(north);
            }
        });
    }

    /** Empty where the limit does not apply. */
    private static Optional<Draft> conclude(Inspection check, Proposal proposal, AreaLimit limit) {
        if (proposal.isAlteration() && limit.glazing().stream().noneMatch(proposal.alteration()::isNew)) {
            check.finding().doesNotApply("The alteration adds no such glazing.");
            return Optional.empty();
        }
        Draft finding = limit.conclude(check.finding().given(proposal.extent()));
        return limit.surfaces().isEmpty() ? Optional.empty() : Optional.of(finding);
    }
}
