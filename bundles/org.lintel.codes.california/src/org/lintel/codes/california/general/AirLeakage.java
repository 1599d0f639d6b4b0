package org.lintel.codes.california.general;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.assemblies.GlazingInputs;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.AirflowDensity;

/**
 * The greatest air leakage of a window or an exterior door (§116(a)1), which is the same in both editions.
 *
 * @param table where the edition gives the limits
 * @param labelRule the id of its rule on labels
 */
record AirLeakage(String table, String labelRule) {
    enum DoorType {
        SINGLE_SWINGING,
        DOUBLE_SWINGING,
        SLIDING,
        UNFRAMED_GLASS,
        FIRE
    }

    static final Input<AirflowDensity> RATE = Input.of(
            "air-leakage",
            "Certified air leakage",
            Amount.between(0, 100, AirflowDensity.SI),
            Scope.WINDOW,
            Scope.DOOR);
    static final Input<DoorType> DOOR_TYPE =
            Input.of("door-type", "Type of door", Choice.of(DoorType.class), Scope.DOOR);

    private static final AirflowDensity LIMIT = AirflowDensity.INCH_POUND.of(0.3);
    private static final AirflowDensity DOUBLE_DOOR_LIMIT = AirflowDensity.INCH_POUND.of(1.0);

    void check(Inspection check) {
        Design design = check.design();
        Products products = Products.of(check);
        Map<Boolean, List<Surface>> byRating = products.all().stream()
                .filter(product -> product.getKind() != SurfaceKind.SKYLIGHT
                        && !products.is(product, GlazingInputs.Fabrication.FIELD_FABRICATED)
                        && !isExempt(design, product))
                .collect(Collectors.partitioningBy(
                        product -> design.value(product, RATE).isKnown()));
        Components.check(
                check,
                byRating.get(true),
                product -> new Components.Single(
                        "leakage",
                        Figure.of("air leakage", design.value(product, RATE), AirflowDensity.DIMENSION)
                                .atMost(limit(design, product))));
        products.leaveToLabels(check, byRating.get(false), labelRule, RATE, "that the limits on air leakage are met");
    }

    private Figure<AirflowDensity> limit(Design design, Surface product) {
        OneOf<Boolean> lenient = product.getKind() == SurfaceKind.DOOR
                ? OneOf.from(
                                design.value(product, DOOR_TYPE).map(DoorType.DOUBLE_SWINGING::equals),
                                List.of(true, false))
                        .flatMap(pair -> pair
                                ? Occupancy.livingQuarters(design, product.getRoom())
                                        .map(dwelt -> !dwelt)
                                : OneOf.just(false))
                : OneOf.just(false);
        return lenient.figure("greatest air leakage", Source.code(table), yes -> yes ? DOUBLE_DOOR_LIMIT : LIMIT);
    }

    private static boolean isExempt(Design design, Surface product) {
        return product.getKind() == SurfaceKind.DOOR
                && design.value(product, DOOR_TYPE)
                        .optional()
                        .filter(type -> type == DoorType.UNFRAMED_GLASS || type == DoorType.FIRE)
                        .isPresent();
    }
}
