package org.lintel.codes.california.envelope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Frame;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The limits on each window and each skylight. */
final class GlazingRules {
    static final Input<Boolean> FULLY_SHADED = Input.of(
            "fully-shaded", "Demising glazing that the sun never reaches", Choice.YES_OR_NO, Scope.WINDOW, Scope.DOOR);

    private GlazingRules() {}

    static void uValues(Inspection check, Proposal proposal, List<Surface> glazing) {
        Components.check(check, glazing, each -> new Components.Single(proposal.tableName(each), proposal.byU(each)));
    }

    static void solarGains(Inspection check, Proposal proposal, List<Surface> glazing) {
        List<Surface> spared =
                glazing.stream().filter(each -> isSpared(proposal, each)).toList();
        if (!spared.isEmpty()) {
            check.finding()
                    .part("alteration")
                    .listing(Surfaces.elements(spared))
                    .doesNotApply(
                            "The limit is waived for glazing that is replaced, and for up to 50 ft² that is added.");
        }
        List<Surface> limited =
                glazing.stream().filter(each -> !isSpared(proposal, each)).toList();
        Components.check(check, limited, each -> {
            boolean north = proposal.whole().role(each) == SurfaceKind.WINDOW
                    && (isDisplay(proposal, each) || proposal.facing(each).is(Orientation.NORTH));
            return new Components.Single(
                    proposal.tableName(each) + (north ? "-north" : ""), bySolarGain(proposal, each));
        });
    }

    /** The exception by itself. The rule for all windows applies it too, and that is the one that counts. */
    static void displayWindows(Inspection check, Proposal proposal) {
        List<Surface> windows = proposal.exterior().windows().stream()
                .filter(window -> isDisplay(proposal, window) && !isSpared(proposal, window))
                .toList();
        Components.check(check, windows, window -> {
            Criterion<Ratio> gain = bySolarGain(proposal, window);
            return new Conclusion(
                    gain,
                    gain.verdict(),
                    finding -> finding.alternative(EnvelopeChapter.COMPONENT, false)
                            .requires(gain));
        });
    }

    static Criterion<Ratio> bySolarGain(Proposal proposal, Surface glazing) {
        Figure<Ratio> limit = isDisplay(proposal, glazing)
                ? proposal.greatestDisplayGain(glazing)
                        .assuming("As entered, this first-floor display window may not have an overhang.")
                : proposal.greatestSolarGain(glazing, proposal.whole().role(glazing));
        return proposal.solarGain(glazing, proposal.shgc(glazing), proposal.leastShadedFacing(glazing))
                .atMost(limit);
    }

    private static boolean isDisplay(Proposal proposal, Surface window) {
        return proposal.whole().role(window) == SurfaceKind.WINDOW
                && window.getFacing() == Facing.OUTDOORS
                && proposal.design()
                        .value(window, Title24Inputs.OVERHANG_PROHIBITED)
                        .optional()
                        .orElse(false);
    }

    static boolean isSpared(Proposal proposal, Surface glazing) {
        return proposal.isAlteration() && proposal.alteration().waivesSolarLimit(glazing);
    }

    /** A finding for each window that has an overhang, whether or not that earns a credit. */
    static void overhangs(Inspection check, Proposal proposal) {
        Map<Element, Surface> largest = new LinkedHashMap<>();
        for (Surface window : proposal.exterior().windows()) {
            Element element = window.getBoundary().getElement();
            if (window.getBoundary().getOverhang() != null && !(element instanceof Frame)) {
                largest.merge(element, window, (one, other) -> one.getArea().isAtLeast(other.getArea()) ? one : other);
            }
        }
        largest.forEach((element, window) -> {
            Figure<Ratio> factor = proposal.overhangFactor(window, proposal.leastShadedFacing(window));
            check.finding(element).states(factor).remarking("Basis: " + factor.source() + ".");
        });
    }

    /** In 1998: a window's U-value, and the north limit on solar gain unless the glazing is fully shaded. */
    static void demising(Inspection check, Proposal proposal) {
        Components.check(check, proposal.exterior().demisingGlazing(), window -> {
            Criterion<UValue> byU = proposal.byU(window);
            Value<Boolean> shaded = proposal.design()
                    .value(window, FULLY_SHADED)
                    .or(() ->
                            Value.assumed(false, "The sun can reach demising glazing unless fully-shaded is entered."));
            if (shaded.optional().orElseThrow() || isSpared(proposal, window)) {
                return new Components.Single("", byU);
            }
            Criterion<Ratio> bySun = proposal.shgc(window).given(shaded).atMost(proposal.greatestDisplayGain(window));
            Verdict verdict = Verdicts.all(List.of(byU.verdict(), bySun.verdict()));
            Criterion<?> deciding = byU.verdict() == verdict ? byU : bySun;
            Criterion<?> other = byU.verdict() == verdict ? bySun : byU;
            return new Conclusion(
                    deciding,
                    verdict,
                    finding ->
                            finding.requires(deciding).given(other).remarking(other.sentence(UnitSystem.INCH_POUND)));
        });
    }
}
