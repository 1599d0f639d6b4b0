package org.lintel.codes.hawaii.envelope;

import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Source;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The effective aperture: shading coefficient × the share of the roof that is skylight, both in plan (8.4(d)). */
record Skylights(Design design, List<Surface> grossRoof, List<Surface> skylights) {
    private static final Ratio GREATEST_APERTURE = Ratio.FRACTION.of(0.025);
    private static final Ratio PROGRAM_LIMIT_IN_HEATING_CLIMATE = Ratio.FRACTION.of(0.0375);

    static Skylights of(Inspection check) {
        return under(check, GlazingScope.of(check).limited(Fabric.of(check).grossRoof()));
    }

    private static Skylights under(Inspection check, List<Surface> roof) {
        return new Skylights(
                check.design(),
                roof,
                roof.stream().filter(Fabric.of(check)::isGlazed).toList());
    }

    static void check(Inspection check) {
        Skylights all = under(check, Fabric.of(check).grossRoof());
        Skylights limited = of(check);
        GlazingScope scope = GlazingScope.of(check);
        Draft finding = check.finding().total().restingOn(limited.grossRoof());
        if (all.skylights().isEmpty()) {
            finding.doesNotApply("There is no skylight.");
        } else if (limited.skylights().isEmpty()) {
            scope.exempt(finding.listing(Surfaces.elements(all.skylights())));
            if (scope.isHeatingClimate()
                    && !all.criterion().actual().least().isAtMost(PROGRAM_LIMIT_IN_HEATING_CLIMATE)) {
                finding.remarking("The aperture is above the 0.0375 that the program ENV1 allows there.");
            }
        } else {
            finding.listing(Surfaces.elements(limited.skylights())).requires(limited.criterion());
            scope.qualify(finding, limited.grossRoof());
        }
    }

    Criterion<Ratio> criterion() {
        Figure<Ratio> share = Figure.exactly("skylight area in plan", Fabric.inPlan(skylights), Source.geometry())
                .against(
                        Figure.exactly("gross roof area in plan", Fabric.inPlan(grossRoof), Source.geometry()),
                        "skylight share of the roof",
                        "quotient",
                        Area::over);
        return Figures.mean(
                        "mean SC",
                        skylights.stream()
                                .map(skylight -> new Figures.Weighted<>(
                                        Fabric.inPlan(skylight), Glass.shadingCoefficient(design, skylight)))
                                .toList())
                .with(share, "effective aperture", "Equation 3-A", Ratio::times)
                .atMost(Figures.limit(GREATEST_APERTURE, "8.4(d)"));
    }
}
