package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The itemised path: clause 8. Where dwellings share a building with other uses, each part has its own row of Table 4. */
public final class Itemised implements Chapter {
    private static final Table LIMITS = new Table(Itemised.class, "itemised.csv");
    private static final String RESIDENTIAL = "residential";
    private static final String OTHER = "non-residential";

    @Override
    public List<Rule> rules() {
        return Stream.of(
                        new Clause("item.wall-u", "8.2", "(7)", "Wall average U-value 外牆平均熱傳透率").limit(Itemised::walls),
                        new Clause("item.window-u", "8.2", "(8)(12)", "Window average U-value 窗平均熱傳透率")
                                .limit(Itemised::windows),
                        new Clause("item.shading", "8.2, 8.4", "(9)", "Window shading factor 窗平均遮陽係數")
                                .limit(Itemised::shading),
                        Clause.only(
                                Category.RESIDENTIAL,
                                new Clause("item.openable", "8.2, 8.3", "(10)(11)", "Openable window ratio 可開啟窗面積比")
                                        .computed(OpenableWindows::check)))
                .map(rule -> rule.on(Paths.ITEMISED))
                .toList();
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(OpenableWindows.HABITABLE, OpenableWindows.WINDOWLESS_ACCEPTED, Rooms.ALL_ROOMS_MODELLED);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        if (!Paths.isReported(Paths.ITEMISED, assessment)) {
            return List.of();
        }
        Facade facade = Facade.whole(check);
        Section glass = new Section("Windows 開窗", Sheets.CONSTRUCTION, Sheets.AREA, Sheets.ETA, Sheets.KI, "Ki·η");
        Lot.byConstruction(facade.windows())
                .forEach(lot -> glass.row(
                        Sheets.construction(lot),
                        Cell.of(lot.area()),
                        Cell.of(lot.transmittance()),
                        Cell.of(lot.shading()),
                        Cell.of(lot.admitted(lot.shading()))));
        return Stream.of(
                        facade.wallSheet(check, walls(check)),
                        facade.windowSheet(check, windows(check)),
                        Sheets.sheet(
                                "B-3",
                                "Window shading factor 窗平均遮陽係數 SF",
                                glass,
                                Sheets.results(check, shading(check))),
                        Sheets.sheet("B-4", "Openable window ratio 可開啟窗面積比 OWR", OpenableWindows.table(check)))
                .filter(sheet -> !sheet.sections().isEmpty())
                .toList();
    }

    private static List<Index> walls(Inspection check) {
        return byClass(
                check,
                (facade, rows) -> facade.wallU(rows.figure(
                        "limit Uaws", LIMITS.source(rows.cases()), row -> UValue.SI.of(LIMITS.number(row, "wall")))));
    }

    private static List<Index> windows(Inspection check) {
        Facade facade = Facade.whole(check);
        return facade.windowU(facade.byWindowRatio("limit Uafs", LIMITS, OneOf.just("window"), UValue.SI));
    }

    private static List<Index> shading(Inspection check) {
        return byClass(
                check,
                (facade, rows) ->
                        facade.shading(Facade.whole(check).byWindowRatio("limit SFs", LIMITS, rows, Ratio.FRACTION)));
    }

    private static List<Index> byClass(Inspection check, BiFunction<Facade, OneOf<String>, List<Index>> test) {
        Skin skin = Skin.of(check);
        Value<Set<Category>> categories = skin.uses().categories();
        Value<String> row = categories.map(all -> all.contains(Category.RESIDENTIAL) ? RESIDENTIAL : OTHER);
        if (categories
                .optional()
                .filter(all -> all.size() > 1 && all.contains(Category.RESIDENTIAL))
                .isEmpty()) {
            return test.apply(Facade.whole(check), OneOf.from(row, List.of(RESIDENTIAL, OTHER)));
        }
        List<Index> indices = new ArrayList<>();
        for (String own : List.of(RESIDENTIAL, OTHER)) {
            boolean homes = RESIDENTIAL.equals(own);
            Facade part = new Facade(skin.facade(room -> skin.uses().isIn(room, Category.RESIDENTIAL) == homes));
            test.apply(part, OneOf.just(own, categories))
                    .forEach(index -> indices.add(index.named(own)
                            .remarking("This is for the " + own + (homes ? " 住宿類" : " 非住宿類") + " part.")));
        }
        return indices;
    }
}
