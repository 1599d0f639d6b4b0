package org.lintel.codes.taiwan.rules;

import java.util.List;
import java.util.Set;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;

/** What the worksheets have in common. */
final class Sheets {
    static final String CONSTRUCTION = "Construction 構造";
    static final String ROOM = "Room 空間";
    static final String AREA = "Area 面積";
    static final String U = "U 熱傳透率";
    static final String ETA = "η 日射透過率";
    static final String KI = "Ki 外遮陽係數";
    static final String FACING = "Facing 方位";
    static final String SOURCE = "Source 來源";
    static final Cell TOTAL = Cell.of("Total 合計");

    private Sheets() {}

    static Climate climate(Inspection check) {
        return check.shared(Climate.class, Climate::new);
    }

    static Worksheet sheet(String id, String title, Section... sections) {
        return sheet(id, title, List.of(sections));
    }

    /** Tables with no rows are left out. */
    static Worksheet sheet(String id, String title, List<Section> sections) {
        return new Worksheet(
                id,
                title,
                BuildingSystem.ENVELOPE,
                sections.stream().filter(section -> !section.rows().isEmpty()).toList());
    }

    static Cell text(Value<String> value) {
        return value.optional().map(Cell::of).orElseGet(Cell.Unknown::new);
    }

    static Cell source(Value<?> value) {
        return value.known().map(known -> Cell.of(known.source().detail())).orElse(Cell.BLANK);
    }

    static Cell construction(Lot lot) {
        return Cell.of(lot.sample().construction());
    }

    static Cell facing(Lot lot) {
        return Cell.of(lot.sample().aspect().label());
    }

    static Section uValues(String heading, List<Part> parts) {
        Section table = new Section(heading, CONSTRUCTION, AREA, U, SOURCE);
        Lot.byU(parts)
                .forEach(lot -> table.row(
                        construction(lot),
                        Cell.of(lot.area()),
                        Cell.of(lot.u()),
                        source(lot.sample().u())));
        return table.total(TOTAL, Cell.of(Part.area(parts)), Cell.BLANK, Cell.BLANK);
    }

    static Section results(Inspection check, List<Index> indices) {
        Section table = new Section("Result 檢討結果", "Index 指標", "Design 設計值", "Limit 基準值", "Verdict 判定");
        boolean exempt = Coverage.exemption(check).isPresent();
        for (Index index : indices) {
            Criterion<?> criterion = index.criterion();
            table.row(
                    Cell.of(criterion.actual().name()),
                    Cell.of(criterion.actual()),
                    Cell.of(criterion.limit()),
                    Cell.of(exempt ? Verdict.NOT_APPLICABLE : index.verdict()));
            criterion.actual().assumptions().stream()
                    .filter(note -> !table.notes().contains(note))
                    .forEach(table::note);
        }
        return table;
    }

    /** Whether a category's sheet of the whole-envelope path belongs in the report. */
    static boolean isDue(Inspection check, Assessment assessment, Category category) {
        return Paths.isReported(Paths.WHOLE_ENVELOPE, assessment)
                && Skin.of(check)
                        .uses()
                        .categories()
                        .optional()
                        .orElse(Set.of())
                        .contains(category);
    }
}
