package org.lintel.codes.hawaii.envelope;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;

/** The shading coefficient of glazing, and the relative solar heat gain of a window with its shades (Equation 3-C). */
final class Glass {
    private static final Ratio ONE = Ratio.FRACTION.of(1);
    private static final Ratio GREATEST_CREDITED_PF = Ratio.FRACTION.of(1.5);
    /** What measuring may take off a shade that ends flush with its window. */
    private static final Length FLUSH = Length.MILLIMETRES.of(5);

    private static final Table SHADES = new Table(Glass.class, "interior-shades.csv");
    private static final Table MULTIPLIERS = new Table(Glass.class, "multipliers.csv");

    /** @param area that which counts as fenestration */
    record Pane(
            Surface surface,
            Area area,
            Figure<Ratio> shadedSc,
            Figure<Ratio> projectionFactor,
            boolean byFins,
            Figure<Ratio> rshg) {}

    private Glass() {}

    /** The code always accepts 1, so that is the most that an unknown one can be. */
    static Figure<Ratio> shadingCoefficient(Design design, Surface glazing) {
        Value<Ratio> stated = design.value(glazing, Inputs.SC);
        Value<Ratio> shgc = design.value(glazing, Inputs.SHGC);
        Value<Factor> factor = design.setting(EnvelopeInputs.SC_PER_SHGC);
        String name = "SC of " + Fabric.typeName(glazing);
        if (stated.isKnown() || !shgc.isKnown() || !factor.isKnown()) {
            return Figure.within(name, stated, Ratio.ZERO, ONE);
        }
        return Figure.of("SHGC of " + Fabric.typeName(glazing), shgc, Ratio.DIMENSION)
                .with(
                        Figure.of("SC for each unit of SHGC", factor, Factor.DIMENSION),
                        name,
                        "product, at most 1",
                        (gain, each) -> gain.times(each.base()).min(ONE))
                .assuming("Glass with no sc takes its SHGC × sc-per-shgc. The code has no such conversion.");
    }

    static Pane pane(Design design, Surface window, Area area) {
        String type = Fabric.typeName(window);
        Figure<Ratio> sc = withShades(design, window, shadingCoefficient(design, window));
        OneOf<Orientation> facing = Quarters.of(design, window);
        Figure<Ratio> overhang = projectionFactor(
                design,
                window,
                EnvelopeInputs.OVERHANG_PF,
                "overhang",
                overhang(window.getBoundary().getOverhang()));
        Figure<Ratio> fins = projectionFactor(design, window, EnvelopeInputs.FIN_PF, "fin", fins(window.getBoundary()));
        Figure<Ratio> byOverhang = multiplier("overhang", overhang, facing);
        Figure<Ratio> byFins = multiplier("fin", fins, facing);
        boolean finsWin = byFins.most().compareTo(byOverhang.most()) < 0;
        Figure<Ratio> rshg = sc.with(finsWin ? byFins : byOverhang, "RSHG of " + type, "SC × M", Ratio::times);
        return new Pane(window, area, sc, finsWin ? fins : overhang, finsWin, rshg);
    }

    private static Figure<Ratio> withShades(Design design, Surface window, Figure<Ratio> glass) {
        Figure<Ratio> sc = glass;
        Optional<String> shade =
                design.value(window, EnvelopeInputs.INTERIOR_SHADE).optional().map(Choice::word);
        if (shade.isPresent()) {
            sc = sc.map(
                    glass.name() + " with its " + shade.get(),
                    SHADES.name() + ", over the factor of a medium blind",
                    bare -> {
                        String band = SHADES.rows().stream()
                                .filter(row -> bare.isAtLeast(Ratio.FRACTION.of(Double.parseDouble(row))))
                                .findFirst()
                                .orElseThrow();
                        return bare.times(SHADES.number(band, shade.get()) / SHADES.number(band, "medium-blind"));
                    });
        }
        Value<Ratio> screen = design.value(window, EnvelopeInputs.SCREEN_SC);
        return screen.isKnown()
                ? sc.with(
                        Figure.of("SC of the exterior shade", screen, Ratio.DIMENSION),
                        glass.name() + " with its shades",
                        "product",
                        Ratio::times)
                : sc.assuming("There is no exterior screen or special interior shade unless entered.");
    }

    private static Figure<Ratio> projectionFactor(
            Design design, Surface window, Input<Ratio> entered, String shade, Value.Known<Ratio> measured) {
        Value<Ratio> credited = measured.value().base() == 0
                ? measured
                : measured.assuming(
                        "A shade measured in the model is opaque and permanent, and projects from the wall's face.");
        return Figure.of(
                shade + " projection factor", design.value(window, entered).or(() -> credited), Ratio.DIMENSION);
    }

    private static Value.Known<Ratio> overhang(Projection overhang) {
        if (overhang == null) {
            return Value.of(Ratio.ZERO, Source.calculation("no overhang"));
        }
        return overhang.runOn().plus(FLUSH).isAtLeast(overhang.depth())
                ? Value.of(factor(overhang), Source.geometry())
                : Value.of(
                        Ratio.ZERO,
                        Source.calculation("the overhang does not run past the window by its own projection of "
                                + overhang.depth().format(INCH_POUND)));
    }

    /** The mean of the two sides; a side without a fin as tall as the window has none. */
    private static Value.Known<Ratio> fins(Boundary window) {
        Ratio sum = Stream.of(window.getLeftFin(), window.getRightFin())
                .filter(fin -> fin != null && fin.runOn().plus(FLUSH).base() >= 0)
                .map(fin -> factor(fin).min(GREATEST_CREDITED_PF))
                .reduce(Ratio.ZERO, Ratio::plus);
        return Value.of(sum.times(0.5), Source.geometry());
    }

    private static Ratio factor(Projection shade) {
        return shade.depth().over(shade.gap().plus(shade.windowSpan()));
    }

    private static Figure<Ratio> multiplier(String shade, Figure<Ratio> factor, OneOf<Orientation> facing) {
        double pf = factor.least().min(GREATEST_CREDITED_PF).base();
        if (pf == 0) {
            return factor.map("multiplier M", "no shading credit", none -> ONE);
        }
        Figure<Ratio> multiplier = facing.map(quarter -> shade + " " + Choice.word(quarter))
                .figure(
                        shade + " multiplier M",
                        Source.code(MULTIPLIERS.name() + ", PF " + Numbers.format(pf)),
                        row -> Ratio.FRACTION.of(
                                1 + MULTIPLIERS.number(row, "a") * pf + MULTIPLIERS.number(row, "b") * pf * pf));
        return multiplier.given(factor.assumed());
    }
}
