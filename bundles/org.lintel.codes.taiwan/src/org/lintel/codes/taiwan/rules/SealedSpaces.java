package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.SealedUse;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.TaiwanInputs;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.rules.Cell;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet.Section;
import org.lintel.units.Area;

/** The sealed, fully cooled spaces over 100 m² that ENVLOAD and a large space's AWSG leave out. */
final class SealedSpaces {
    private SealedSpaces() {}

    static void check(Inspection check, Category category) {
        Uses uses = Skin.of(check).uses();
        for (Room room : claimed(uses, category)) {
            Draft finding = check.finding(room.space()).given(TaiwanInputs.SEALED, room.value(TaiwanInputs.SEALED));
            if (uses.isSealed(room)) {
                finding.states(
                        Figure.of("sealed space left out 排除之大空調空間", room.value(Inputs.FLOOR_AREA), Area.DIMENSION));
            } else {
                finding.doesNotApply(
                        "The room stays in: only a space of over 100 m² with a use that the clause lists is left out.");
            }
        }
    }

    static Section table(Inspection check, Category category) {
        Uses uses = Skin.of(check).uses();
        Section table = new Section("Sealed spaces left out 外殼熱性能固定之大空調空間", Sheets.ROOM, "Use 用途", Sheets.AREA);
        claimed(uses, category).stream()
                .filter(uses::isSealed)
                .forEach(room -> table.row(
                        Cell.of(room.name()),
                        Sheets.text(room.value(TaiwanInputs.SEALED).map(Choice::word)),
                        Cell.of(room.value(Inputs.FLOOR_AREA))));
        return table;
    }

    private static List<Room> claimed(Uses uses, Category category) {
        return uses.rooms().stream()
                .filter(room -> uses.isIn(room, category))
                .filter(room -> room.value(TaiwanInputs.SEALED).optional().orElse(SealedUse.NONE) != SealedUse.NONE)
                .toList();
    }
}
