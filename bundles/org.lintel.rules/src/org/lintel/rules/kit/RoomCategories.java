package org.lintel.rules.kit;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;

/** Finds a room's row in a table: the row that was entered, or else the one that its use leads to. */
public record RoomCategories(Table table, Input<String> input, Table uses) {
    /** @param key the input that picks a row, and the column of {@code uses} that names one, several or {@code any} */
    public static RoomCategories of(Table table, String key, String label, Table uses) {
        return new RoomCategories(
                table, Input.of(key, label + " (" + table.name() + ")", table.rowChoice(), Scope.SPACE), uses);
    }

    public OneOf<String> rows(Design design, Space room) {
        return OneOf.from(design.setting(Settings.BUILDING_USE), List.of(BuildingUse.values()))
                .flatMap(building -> rows(design, building, room));
    }

    public OneOf<String> rows(Design design, BuildingUse building, Space room) {
        Value<String> entered = design.value(room, input);
        Value<SpaceUse> use = design.value(room, Inputs.SPACE_USE);
        if (entered.isKnown() || !use.isKnown()) {
            return entered.isKnown() ? OneOf.from(entered, table.rows()) : OneOf.of(table.rows(), use);
        }
        String word = Choice.word(use.optional().orElseThrow());
        String special = word + " in " + Choice.word(building);
        List<String> rows = uses.words(uses.has(special) ? special : word, input.key());
        if (rows.equals(List.of("any"))) {
            return OneOf.of(table.rows(), use, entered);
        } else if (rows.size() > 1) {
            return OneOf.of(rows, use, entered);
        }
        OneOf<String> row = OneOf.of(rows, use);
        return row.is(word)
                ? row
                : row.assuming("A room of use '" + word + "' takes the row '" + rows.get(0) + "' of " + table.name()
                        + ", unless " + input.key() + " is entered.");
    }
}
