package org.lintel.codes.california;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/**
 * Dwellings in a building of another use are a minor occupancy below 10 % of the conditioned floor (§100(e) of 1998).
 *
 * @param rooms those entered as living quarters
 */
public record MinorOccupancy(List<Space> rooms, Criterion<Ratio> test) {
    private static final Ratio MINOR_SHARE = Ratio.PERCENT.of(10);

    public static MinorOccupancy of(Design design) {
        List<Space> rooms = Rooms.of(design, Conditioning.CONDITIONED);
        List<Space> dwelt = rooms.stream()
                .filter(room -> design.value(room, Title24Inputs.LIVING_QUARTERS)
                        .optional()
                        .orElse(false))
                .toList();
        Figure<Ratio> share = area(design, "area of living quarters", dwelt)
                .against(
                        area(design, "conditioned floor area", rooms),
                        "share of living quarters",
                        "their ratio",
                        Area::over);
        return new MinorOccupancy(dwelt, share.below(Figure.exactly("limit", MINOR_SHARE, Source.code("§100(e)"))));
    }

    /** Whether the dwellings have envelope limits of their own. */
    public OneOf<Boolean> keepsItsLimits() {
        if (rooms.isEmpty()) {
            return OneOf.just(true);
        }
        return switch (test.verdict()) {
            case PASS ->
                OneOf.just(false)
                        .assuming(
                                "Living quarters under 10 % of the conditioned floor take the limits of the main occupancy.");
            case FAIL, NOT_APPLICABLE -> OneOf.just(true);
            case UNDETERMINED ->
                OneOf.of(List.of(true, false), new Value.Unknown<>(test.actual().needs()));
        };
    }

    private static Figure<Area> area(Design design, String name, List<Space> rooms) {
        return Figure.sum(
                name,
                rooms.stream()
                        .map(room ->
                                Figure.of("area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION))
                        .toList(),
                Area.DIMENSION);
    }
}
