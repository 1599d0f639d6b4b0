package org.lintel.codes.california.general;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.california.assemblies.GlazingInputs;
import org.lintel.codes.california.assemblies.GlazingInputs.Fabrication;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.Ratio;

/** The windows, doors and skylights of the envelope that the work installs. */
record Products(Design design, List<Surface> all) {
    private static final Ratio HALF = Ratio.PERCENT.of(50);

    static Products of(Inspection check) {
        return check.shared(
                Products.class,
                design -> new Products(
                        design,
                        design.surfaces().stream()
                                .filter(surface ->
                                        !SurfaceKinds.isOpaque(surface.getKind()) && isInWork(design, surface))
                                .toList()));
    }

    static boolean isInWork(Design design, Surface surface) {
        return Work.status(design, surface).optional().orElse(Work.Status.NEW) != Work.Status.EXISTING;
    }

    /** A door is, where it is more than half glass. */
    static boolean isGlazing(Design design, Surface surface) {
        return surface.getKind() == SurfaceKind.DOOR
                ? !design.value(surface, Inputs.GLAZED_FRACTION)
                        .optional()
                        .orElse(Ratio.ZERO)
                        .isAtMost(HALF)
                : SurfaceKinds.isGlazed(surface.getKind());
    }

    List<Surface> glazing() {
        return all.stream().filter(surface -> isGlazing(design, surface)).toList();
    }

    List<Surface> glazing(Fabrication made) {
        return glazing().stream().filter(surface -> is(surface, made)).toList();
    }

    boolean is(Surface product, Fabrication made) {
        return GlazingInputs.fabrication(design, product).value() == made;
    }

    /** The reason why a rule on labels does not apply. */
    Optional<String> noneLabelled() {
        return all.stream().allMatch(product -> is(product, Fabrication.FIELD_FABRICATED))
                ? Optional.of("The work has no manufactured or site-built window, door or skylight.")
                : Optional.empty();
    }

    /** The reason why a rule on sealing in the field does not apply. */
    Optional<String> noneSealedOnSite() {
        return all.stream()
                        .allMatch(product ->
                                product.getKind() != SurfaceKind.DOOR && is(product, Fabrication.MANUFACTURED))
                ? Optional.of("The work has no exterior door, and no fenestration that is built on site.")
                : Optional.empty();
    }

    /**
     * One finding for the products whose label is all the evidence that there is. The label certifies what the rule
     * asks, so attesting the rule on labels settles it.
     */
    void leaveToLabels(Inspection check, List<Surface> products, String labelRule, Input<?> input, String certified) {
        if (products.isEmpty()) {
            return;
        }
        Draft finding = check.finding().listing(Surfaces.elements(products));
        boolean attested = design.answers()
                .forRule(labelRule, Inputs.ATTESTED)
                .flatMap(Value::optional)
                .equals(Optional.of(Attestation.YES));
        if (attested) {
            finding.given(Value.assumed(
                            true, "With no " + input.key() + " entered, the attested labels are relied on."))
                    .passes("The labels certify " + certified + ".");
        } else {
            products.forEach(product -> finding.given(Value.missing(input, product)));
            finding.undetermined("No " + input.key() + " is entered for these products. Enter it, or attest "
                    + labelRule + " if their labels certify " + certified + ".");
        }
    }
}
