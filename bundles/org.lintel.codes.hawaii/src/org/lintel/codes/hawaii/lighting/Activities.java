package org.lintel.codes.hawaii.lighting;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/** Table 6-6: the unit power density of each activity. The manual lacks most of Table 6-6a, whose rows the reviewer enters. */
final class Activities {
    static final String UNFINISHED = "unfinished";
    static final Table UPD = new Table(Activities.class, "upd.csv");
    static final RoomCategories OF_ROOMS =
            RoomCategories.of(UPD, "lighting-activity", "Activity", new Table(Activities.class, "room-uses.csv"));

    static final ItemKind MISSING_ROWS = ItemKind.table("table-6-6", "Row of Table 6-6");
    static final Input<PowerDensity> DENSITY = MISSING_ROWS.input(
            "unit-power-density", "Unit power density (Table 6-6a)", Amount.between(0.05, 10, PowerDensity.INCH_POUND));

    private Activities() {}

    /** An entered row beats the manual's. */
    static Value<PowerDensity> density(Design design, String row) {
        Value.Known<String> level = LightingInputs.level(design);
        Value<PowerDensity> entered = design.value(design.items().named(MISSING_ROWS, row), DENSITY);
        if (entered.isKnown() || UPD.text(row, level.value()).isEmpty()) {
            return entered.known()
                    .<Value<PowerDensity>>map(
                            known -> known.assuming("The row '" + row + "' of Table 6-6 is the reviewer's entry."))
                    .orElse(entered);
        }
        Value.Known<PowerDensity> listed = Value.of(
                PowerDensity.INCH_POUND.of(UPD.number(row, level.value())),
                UPD.source(List.of(row + ", " + level.value())));
        String opening = "The row '" + row + "' of Table 6-6 ";
        return level.flatMap(year -> switch (UPD.text(row, "doubt")) {
            case "printout" -> listed.assuming(opening + "is read from a damaged printout in the manual.");
            case "federal" ->
                listed.assuming(opening + "is lost from the manual, and reconstructed from 10 CFR 434.401.");
            case "rises" -> listed.assuming(opening + "is suspect: it is higher in 1993 than in 1989.");
            default -> listed;
        });
    }

    /** Equation 6-5, within the bounds of the activity. */
    static Ratio areaFactor(Length ceiling, Area floor, String row) {
        double n = 10.21 * (ceiling.in(Length.FEET) - 2.5) / Math.sqrt(floor.in(Area.SQUARE_FEET)) - 1;
        double factor = 0.2 + 0.8 / Math.pow(0.9, Double.isNaN(n) ? 0 : n);
        return Ratio.FRACTION.of(Math.max(1, Math.min(factor, UPD.number(row, "area-factor"))));
    }
}
