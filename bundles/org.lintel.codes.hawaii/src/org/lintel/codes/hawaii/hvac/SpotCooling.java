package org.lintel.codes.hawaii.hvac;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Headcount;
import org.lintel.units.HeatFlow;
import org.lintel.units.Length;

/** The cooling of a space that is not enclosed (9.3(j)). */
final class SpotCooling {
    private static final String CLAUSE = "9.3(j)";
    private static final HeatFlow PER_SQUARE_FOOT = HeatFlow.BTU_PER_HOUR.of(20);
    private static final HeatFlow PER_OCCUPANT = HeatFlow.BTU_PER_HOUR.of(400);
    private static final Length LEAST_CEILING_REACH = Length.FEET.of(10);

    private static final ItemKind AREA =
            ItemKind.of("spot-cooling", "Spot-cooled area", "spot-cooled-areas", "Cooled areas that are not enclosed");
    private static final Input<HeatFlow> CAPACITY = AREA.input("cooling-capacity", "Cooling capacity", HvacAir.HEAT);
    private static final Input<Area> FLOOR =
            AREA.input("area", "Floor within the diffusers or their throw", Amount.between(0, 1e6, Area.SQUARE_METRES));
    private static final Input<Headcount> OCCUPANTS = AREA.input(
            "occupants",
            "Mean occupancy, within the maximum of ASHRAE 62-1989",
            Amount.between(0, 200_000, Headcount.PEOPLE));
    private static final Input<Length> REACH =
            AREA.input("ceiling-reach", "Least reach of the ceiling beyond it", Amount.between(0, 1000, Length.METRES));
    private static final Input<Count> SIDES =
            AREA.input("bounded-sides", "Sides that are bounded", Amount.between(0, 100, Count.EACH));

    static final List<Input<?>> DECLARED = List.of(CAPACITY, FLOOR, OCCUPANTS, REACH, SIDES);

    private SpotCooling() {}

    /** The attestation that cooled rooms are enclosed is what tells that there is none. */
    static void check(Inspection check) {
        Design design = check.design();
        if (design.items().of(AREA).isEmpty()) {
            check.finding().doesNotApply("No spot-cooling of an unenclosed space is entered.");
        }
        for (Item area : design.items().of(AREA)) {
            Figure<HeatFlow> allowed = Figures.entered(design, area, FLOOR, "cooled area")
                    .with(
                            Figures.entered(design, area, OCCUPANTS, "occupants"),
                            "greatest cooling capacity",
                            "20 Btu/h·ft², or 400 Btu/h a person if more",
                            (floor, people) -> PER_SQUARE_FOOT
                                    .times(floor.in(Area.SQUARE_FEET))
                                    .max(PER_OCCUPANT.times(people.base())));
            Proviso.all(
                            Proviso.of(Figures.entered(design, area, CAPACITY, "cooling capacity")
                                    .atMost(allowed)),
                            Proviso.of(Figures.entered(design, area, REACH, "reach of the ceiling")
                                    .atLeast(Figures.limit(LEAST_CEILING_REACH, CLAUSE))),
                            Proviso.of(Figures.entered(design, area, SIDES, "number of bounded sides")
                                    .atLeast(Figures.limit(Count.EACH.of(1), CLAUSE))))
                    .conclude(check.finding(area), INCH_POUND);
        }
    }
}
