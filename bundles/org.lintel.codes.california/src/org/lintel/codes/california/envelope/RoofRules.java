package org.lintel.codes.california.envelope;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.rules.Criterion;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.RValue;
import org.lintel.units.UValue;

/** The rules of 2005 on where a roof's insulation lies. */
final class RoofRules {
    private RoofRules() {}

    /** For a roof that may be of metal, and relies on the R-value option. */
    static void metalRoofs(Inspection check, Proposal2005 proposal) {
        List<Surface> roofs = proposal.exterior().roofs().stream()
                .filter(roof -> !proposal.roofs().isMetal(roof).is(false)
                        && proposal.byNominalInsulation(roof).verdict() == Verdict.PASS
                        && proposal.byU(roof).verdict() != Verdict.PASS)
                .toList();
        Components.check(check, roofs, roof -> {
            Criterion<RValue> continuity = proposal.roofs().continuity(roof, proposal.byNominalInsulation(roof));
            OneOf<Boolean> metal = proposal.roofs().isMetal(roof);
            Criterion<UValue> byU = proposal.byU(roof);
            boolean mayNotApply =
                    continuity.verdict() != Verdict.PASS && (!metal.is(true) || byU.verdict() != Verdict.FAIL);
            return new Conclusion(continuity, mayNotApply ? Verdict.UNDETERMINED : continuity.verdict(), finding -> {
                finding.requires(continuity);
                metal.grounds().forEach(finding::given);
                if (mayNotApply) {
                    finding.given(byU)
                            .inDoubt(
                                    "This matters only for metal framing or a metal deck, where the U-value does not comply.");
                }
            });
        });
    }

    static void wetInsulation(Inspection check, Proposal2005 proposal) {
        for (Surface roof : oneOfEach(proposal, proposal.roofs()::isWet)) {
            check.finding(roof.getBoundary().getElement())
                    .states(proposal.uValue(roof))
                    .remarking("Insulation above the membrane counts at 0.8 of its R-value in zones 1 and 16.");
        }
    }

    static void ceilingPanels(Inspection check, Proposal2005 proposal) {
        List<Surface> roofs = oneOfEach(proposal, proposal.roofs()::isOnPanels);
        if (roofs.isEmpty()) {
            check.finding()
                    .doesNotApply(
                            "No roof's insulation lies on removable ceiling panels, unless insulation-on-panels is entered.");
        }
        for (Surface roof : roofs) {
            proposal.roofs()
                    .panelException(roof)
                    .conclude(check.finding(roof.getBoundary().getElement()), check.units())
                    .remedy(
                            "Insulate the roof or a fixed ceiling, and enter the values that it has without the insulation on the panels.");
        }
    }

    private static List<Surface> oneOfEach(Proposal proposal, Predicate<Surface> wanted) {
        Set<Element> seen = new HashSet<>();
        return proposal.exterior().roofs().stream()
                .filter(roof -> !roof.getBoundary().isStrip() && wanted.test(roof))
                .filter(roof -> seen.add(roof.getBoundary().getElement()))
                .toList();
    }
}
