package org.lintel.codes.california.assemblies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.codes.california.Edition1998;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/**
 * The thermal values of surfaces as Title 24 counts them. Envelope rules read them here and not from the design. An
 * entered value comes first, then what follows from an entered description, then the model's. A U-value or an SHGC can
 * be a range, where an assembly or a product is only partly described.
 */
public final class ThermalValues {
    private final Design design;
    /** The 2005 edition takes opaque U-values from a joint appendix, and has no methods of its own. */
    private final boolean of1998;

    private final Map<Surface, Description> descriptions = new HashMap<>();
    private final Map<Surface, Optional<Assembly>> assemblies = new HashMap<>();
    private final Map<Surface, Figure<UValue>> uValues = new HashMap<>();
    private final Map<Surface, Value<HeatCapacity>> heatCapacities = new HashMap<>();
    private final Map<Surface, Value<Framing>> constructions = new HashMap<>();
    private final Map<Surface, Value<RValue>> insulations = new HashMap<>();

    private ThermalValues(Design design, boolean of1998) {
        this.design = design;
        this.of1998 = of1998;
    }

    public static ThermalValues of(Inspection check) {
        return check.shared(
                ThermalValues.class, design -> new ThermalValues(design, check.code() instanceof Edition1998));
    }

    public Figure<UValue> uValue(Surface surface) {
        return uValues.computeIfAbsent(
                surface,
                any -> defaultU(surface)
                        .or(() -> assembly(surface).map(Assembly::u))
                        .orElseGet(() -> stated(surface)));
    }

    public Figure<Ratio> shgc(Surface glazing) {
        return defaultShgc(glazing).orElseGet(() -> {
            Value<Ratio> stated = design.value(glazing, Inputs.SHGC);
            boolean unrated = !stated.isEntered() && isUnrated(glazing);
            Figure<Ratio> shgc =
                    Figure.of("SHGC", unrated ? Value.missing(Inputs.SHGC, glazing) : stated, Ratio.DIMENSION);
            return unrated
                    ? shgc.assuming(
                            of1998
                                    ? "Table 3-11 has no default SHGC for a skylight or a door."
                                    : "The manual does not print Table 116-B. Enter as shgc its value for this product's frame, operation, tint and panes.")
                    : shgc;
        });
    }

    public Value<HeatCapacity> heatCapacity(Surface surface) {
        return heatCapacities.computeIfAbsent(surface, this::findHeatCapacity);
    }

    private Value<HeatCapacity> findHeatCapacity(Surface surface) {
        Value<HeatCapacity> stated = design.value(surface, Inputs.HEAT_CAPACITY);
        return stated.isEntered() || !isOpaque(surface)
                ? stated
                : OpaqueMethods.heatCapacity(built(surface)).or(() -> stated);
    }

    /** As entered or stated, else as a standard assembly or a masonry wall implies. */
    public Value<Framing> construction(Surface surface) {
        return constructions.computeIfAbsent(surface, this::findConstruction);
    }

    private Value<Framing> findConstruction(Surface surface) {
        Value<Framing> stated = design.value(surface, Inputs.CONSTRUCTION);
        if (stated.isKnown() || !isOpaque(surface)) {
            return stated;
        }
        return built(surface)
                .value(AssemblyInputs.STANDARD_ASSEMBLY)
                .map(StandardAssemblies::framing)
                .or(() -> built(surface).value(AssemblyInputs.MASONRY).map(any -> Framing.MASS))
                .or(() -> stated);
    }

    /** An entered U-value describes the assembly anew, so the insulation that the model shows cannot rescue it. */
    public Value<RValue> insulation(Surface surface) {
        return insulations.computeIfAbsent(surface, this::findInsulation);
    }

    private Value<RValue> findInsulation(Surface surface) {
        Value<RValue> stated = design.value(surface, Inputs.INSULATION_R);
        if (LayInCeilings.isPierced(built(surface))) {
            return Value.assumed(
                    RValue.ZERO, "The insulation of a lay-in ceiling counts by itself only over IC-rated fixtures.");
        } else if (stated.isEntered()) {
            return stated;
        }
        Value<RValue> missing = Value.missing(Inputs.INSULATION_R, surface);
        boolean overruled = design.value(surface, Inputs.U_VALUE).isEntered();
        return OpaqueMethods.insulation(built(surface))
                .map(described -> described.or(() -> missing))
                .map(described -> isDoubted(surface) ? missing : described)
                .orElse(overruled ? missing : stated);
    }

    /** Empty where the U-value is entered, stated or unknown, and not calculated. */
    Optional<Assembly> assembly(Surface surface) {
        return assemblies.computeIfAbsent(surface, this::calculate);
    }

    Optional<Figure<UValue>> defaultU(Surface product) {
        return isUnrated(product) && !design.value(product, Inputs.U_VALUE).isEntered()
                ? Optional.of((of1998 ? UnratedGlazing.OF_1998 : UnratedGlazing.OF_2005).uValue(design, product))
                : Optional.empty();
    }

    Optional<Figure<Ratio>> defaultShgc(Surface product) {
        if (design.value(product, Inputs.SHGC).isEntered()) {
            return Optional.empty();
        } else if (of1998) {
            return isUnrated(product) ? UnratedGlazing.OF_1998.shgc(design, product) : Optional.empty();
        }
        return design.value(product, GlazingInputs.GLASS_SHGC).known().map(ThermalValues::byAppendixNi);
    }

    public static Figure<Ratio> byAppendixNi(Value<Ratio> glass) {
        return Figure.of("center-of-glass SHGC", glass, Ratio.DIMENSION)
                .map("SHGC", "0.08 + 0.86 × that, Appendix NI", centre -> new Ratio(0.08 + 0.86 * centre.base()));
    }

    /** Whether the description was refused for its insulation, or for a sheet that does not suit. */
    private boolean isDoubted(Surface surface) {
        return assembly(surface).stream()
                .flatMap(assembly -> assembly.u().needs().stream())
                .anyMatch(need -> need.input().equals(AssemblyInputs.CAVITY_R)
                        || need.input().equals(AssemblyInputs.STANDARD_ASSEMBLY));
    }

    private Optional<Assembly> calculate(Surface surface) {
        if (!of1998 || !isOpaque(surface)) {
            return Optional.empty();
        }
        Value<UValue> stated = design.value(surface, Inputs.U_VALUE);
        Description built = built(surface);
        if (stated.isEntered() || isEnteredByLayer(surface, stated)) {
            return Optional.empty();
        }
        return OpaqueMethods.described(built).or(() -> {
            boolean summed = built.model().areSummed() && !PlainSums.leavesOutFraming(built, stated);
            return summed ? Optional.of(OpaqueMethods.summed(built)) : Optional.empty();
        });
    }

    /** U-values that were entered layer by layer come out as a calculation. */
    private boolean isEnteredByLayer(Surface surface, Value<UValue> stated) {
        List<Element> layers = surface.getBoundary().getLayers();
        return stated.isKnown()
                && layers.size() > 1
                && layers.stream()
                        .allMatch(layer -> design.value(layer, Inputs.U_VALUE).isEntered());
    }

    private Figure<UValue> stated(Surface surface) {
        Value<UValue> stated = design.value(surface, Inputs.U_VALUE);
        if (!isOpaque(surface) || !PlainSums.leavesOutFraming(built(surface), stated)) {
            return Figure.of("U", stated, UValue.DIMENSION);
        }
        Figure<UValue> open = PlainSums.open(built(surface), stated);
        return of1998 ? open.given(OpaqueMethods.toBegin(built(surface))) : open;
    }

    private boolean isUnrated(Surface product) {
        return !isOpaque(product)
                && design.value(product, GlazingInputs.UNRATED_FRAME).isKnown();
    }

    private static boolean isOpaque(Surface surface) {
        return SurfaceKinds.isOpaque(surface.getKind());
    }

    private Description built(Surface surface) {
        return descriptions.computeIfAbsent(surface, any -> Description.of(design, surface));
    }
}
