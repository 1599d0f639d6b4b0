package org.lintel.codes.california;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.rules.kit.LivingQuarters;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** What Title 24 asks beyond the common inputs, apart from the rows of an edition's tables. */
public final class Title24Inputs {
    public static final Input<String> CLIMATE_ZONE = Input.setting(
            Settings.CLIMATE_ZONE.key(),
            Settings.CLIMATE_ZONE.label(),
            new Choice<>(
                    String.class,
                    IntStream.rangeClosed(1, 16).mapToObj(Integer::toString).toList(),
                    Function.identity()));
    public static final Input<Length> ATRIUM_HEIGHT = Input.setting(
            "atrium-height", "Height of a smoke-controlled atrium", Amount.between(0, 1000, Length.METRES));
    public static final Input<Area> CONDITIONED_FLOOR_AREA = Input.setting(
            "conditioned-floor-area",
            "Conditioned floor area, to outside faces",
            Amount.between(1, 1e7, Area.SQUARE_METRES));
    public static final Input<Boolean> OVERHANG_PROHIBITED = Input.of(
            "overhang-prohibited",
            "First-floor display window that may not have an overhang",
            Choice.YES_OR_NO,
            Scope.WINDOW,
            Scope.DOOR);
    public static final Input<Boolean> LIVING_QUARTERS = LivingQuarters.INPUT;
    public static final Input<Boolean> NORMALLY_OCCUPIED =
            Input.of("normally-occupied", "Normally occupied", Choice.YES_OR_NO, Scope.SPACE);
    public static final Input<Headcount> FIXED_SEATS =
            Input.of("fixed-seats", "Fixed seats", Amount.between(0, 200_000, Headcount.PEOPLE), Scope.SPACE);
    public static final Input<Boolean> COOL_ROOF_RATED =
            Input.of("cool-roof-rated", "Absorptance and emittance are CRRC-rated", Choice.YES_OR_NO, Scope.ROOF);
    public static final Input<Ratio> REROOFED_FRACTION = Input.of(
            "reroofed-fraction",
            "Share that is replaced, recovered or recoated",
            Amount.between(0, 1, Ratio.FRACTION),
            Scope.ROOF);

    private Title24Inputs() {}
}
