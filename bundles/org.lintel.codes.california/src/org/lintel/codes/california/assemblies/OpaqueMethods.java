package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.Optional;
import org.lintel.model.Surface;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;

/** Chooses the method of 1998 by which an opaque surface is calculated. */
final class OpaqueMethods {
    private OpaqueMethods() {}

    /** Empty unless the reviewer has begun to describe the assembly. */
    static Optional<Assembly> described(Description built) {
        if (LayInCeilings.isOne(built)) {
            return Optional.of(LayInCeilings.of(built));
        }
        Optional<Framing> construction = built.value(Inputs.CONSTRUCTION).optional();
        return built.value(AssemblyInputs.STANDARD_ASSEMBLY)
                .optional()
                .map(sheet -> StandardAssemblies.of(built, sheet))
                .or(() -> masonry(built).optional().map(wall -> MasonryWalls.ofTable(built, wall)))
                .or(() -> construction.isPresent() ? byConstruction(built, construction.get()) : unclassed(built));
    }

    /** The model's layers with the code's air films, for an assembly that has no framing. */
    static Assembly summed(Description built) {
        ModelLayers model = built.model();
        List<Course> courses = Air.around(
                built.surface(), model.layers().stream().map(model::course).toList());
        Figure<RValue> total = Course.total("Rt", courses);
        Assembly.Method method = model.areMasonry() ? Assembly.Method.MASONRY : Assembly.Method.WOOD;
        return new Assembly(method, Assembly.inverse("U", total), courses, List.of(total))
                .assuming(MaterialLayer.SUMMED);
    }

    /** What would start a calculation, once the construction is known to have a method. */
    static List<Value<?>> toBegin(Description built) {
        return built.value(Inputs.CONSTRUCTION)
                .optional()
                .<List<Value<?>>>map(construction -> switch (construction) {
                    case WOOD_FRAME, METAL_FRAME ->
                        List.of(built.value(AssemblyInputs.SIZE), built.value(AssemblyInputs.SPACING));
                    case MASS, OTHER -> List.of(built.value(AssemblyInputs.LAYERS));
                    case METAL_BUILDING -> List.of();
                })
                .orElse(List.of());
    }

    /** Unknown where the description does not give it. */
    static Value<HeatCapacity> heatCapacity(Description built) {
        Value<BuildUp> layers = built.value(AssemblyInputs.LAYERS);
        Value<String> masonry = masonry(built);
        if (!layers.isKnown()) {
            return masonry.flatMap(MasonryWalls::heatCapacity);
        }
        HeatCapacity total = built.entered().stream()
                .flatMap(course -> course.heatCapacity().stream())
                .reduce(framing(built), HeatCapacity::plus)
                .plus(masonry.flatMap(MasonryWalls::heatCapacity).optional().orElse(HeatCapacity.ZERO));
        return Value.of(
                        total,
                        Source.calculation("thickness × density × specific heat of "
                                + layers.optional().orElseThrow().text()))
                .assuming("A layer that is entered by its R-value, or has no density in Table B-1, stores no heat.");
    }

    /** A framed wall is no masonry wall, whatever a broad entry says. */
    static Value<String> masonry(Description built) {
        return built.value(Inputs.CONSTRUCTION).optional().orElse(Framing.MASS) == Framing.MASS
                ? built.value(AssemblyInputs.MASONRY)
                : Value.missing(AssemblyInputs.MASONRY, built.surface());
    }

    /** Empty unless the reviewer has entered insulation that is part of the description. */
    static Optional<Value<RValue>> insulation(Description built) {
        Value<RValue> cavity = built.value(AssemblyInputs.CAVITY_R);
        RValue sheathing = built.enteredSheathing().least();
        Value<RValue> between =
                cavity.or(() -> built.value(AssemblyInputs.STANDARD_ASSEMBLY).flatMap(StandardAssemblies::insulation));
        Source source = Source.calculation("cavity insulation and insulating sheathing, as entered");
        if (between.isKnown()) {
            return Optional.of(between.flatMap(r -> Value.of(r.plus(sheathing), source)));
        } else if (built.hasAny(AssemblyInputs.SIZE, AssemblyInputs.SPACING) && isFramed(built)) {
            return Optional.of(built.cavity().flatMap(r -> Value.of(r.plus(sheathing), source)));
        }
        boolean anew = masonry(built).isKnown() || built.hasAny(AssemblyInputs.LAYERS) && !isFramed(built);
        return anew ? Optional.of(Value.of(sheathing, source)) : Optional.empty();
    }

    private static boolean isFramed(Description built) {
        Optional<Framing> construction = built.value(Inputs.CONSTRUCTION).optional();
        return construction.isEmpty() || construction.get() != Framing.MASS && construction.get() != Framing.OTHER;
    }

    private static Optional<Assembly> byConstruction(Description built, Framing construction) {
        Surface surface = built.surface();
        boolean layered = built.hasAny(AssemblyInputs.LAYERS);
        if (construction == Framing.MASS && !layered && built.hasAny(AssemblyInputs.FURRING)) {
            return Optional.of(Assembly.lacking(Assembly.Method.MASONRY, surface, built.value(AssemblyInputs.MASONRY)));
        } else if (isFramed(built) ? !isBegun(built) : !layered) {
            return Optional.empty();
        }
        return Optional.of(
                switch (construction) {
                    case WOOD_FRAME -> FramedAssemblies.of(built, Assembly.Method.WOOD);
                    case METAL_FRAME -> FramedAssemblies.of(built, Assembly.Method.METAL);
                    case METAL_BUILDING ->
                        Assembly.refused(
                                Assembly.Method.METAL, surface, "The manual has no method for a metal building.");
                    case MASS -> MasonryWalls.ofLayers(built, Assembly.Method.MASONRY);
                    case OTHER -> MasonryWalls.ofLayers(built, Assembly.Method.WOOD);
                });
    }

    private static Optional<Assembly> unclassed(Description built) {
        return isBegun(built)
                ? Optional.of(Assembly.lacking(Assembly.Method.WOOD, built.surface(), built.value(Inputs.CONSTRUCTION)))
                : Optional.empty();
    }

    private static boolean isBegun(Description built) {
        return built.hasAny(
                AssemblyInputs.SIZE, AssemblyInputs.SPACING, AssemblyInputs.CAVITY_R, AssemblyInputs.LAYERS);
    }

    /** That of wood members, spread over the assembly. */
    private static HeatCapacity framing(Description built) {
        if (built.value(Inputs.CONSTRUCTION)
                .optional()
                .filter(Framing.WOOD_FRAME::equals)
                .isEmpty()) {
            return HeatCapacity.ZERO;
        }
        return built.value(AssemblyInputs.SIZE)
                .optional()
                .flatMap(size -> Materials.of("fir", size.depth()).heatCapacity())
                .flatMap(solid -> FramedAssemblies.woodShare(built).map(share -> solid.times(share.least())))
                .orElse(HeatCapacity.ZERO);
    }
}
