package org.lintel.codes.california.lighting;

import org.lintel.codes.california.Edition1998;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Table;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** The lighting tables of 1998, and the inputs that pick their rows. */
final class LightingTables {
    final Table buildings = Edition1998.table("lighting-buildings");
    final RoomCategories functions = RoomCategories.of(
            Edition1998.table("lighting-areas"),
            "lighting-category",
            "Primary function",
            Edition1998.table("room-uses"));
    final Table byRoom = Edition1998.table("lighting-tasks-by-room");
    final Table byThrow = Edition1998.table("lighting-tasks-by-throw");
    final Table heights = Edition1998.table("lighting-heights");
    final Table credits = Edition1998.table("lighting-credits");
    final Table daylightCredits = Edition1998.table("lighting-daylight-credits");
    final Input<String> buildingType = Input.setting(
            "lighting-building-type",
            "Type of use for the complete building method (" + buildings.name() + ")",
            buildings.rowChoice());

    /** Whether a column of Table 5-4 marks a function. */
    boolean marks(String column, String function) {
        return "yes".equals(functions.table().text(function, column));
    }

    static Figure<PowerDensity> density(String name, Table table, OneOf<String> rows) {
        return rows.figure(
                name, table.source(rows.cases()), row -> PowerDensity.INCH_POUND.of(table.number(row, "W/ft²")));
    }

    static DefaultTable<Power> defaultWatts() {
        return Edition1998.table("luminaire-watts").asDefaults("W", Inputs.WATTS, Power.WATTS, Inputs.WATTS.scopes());
    }
}
