package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.model.Assessment;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Length;
import org.lintel.units.UValue;

/** Sites at or above 800 m: clause 7. */
public final class Mountain implements Chapter {
    private static final Table LIMITS = new Table(Mountain.class, "mountain.csv");
    private static final Length HIGH = Length.METRES.of(1800);

    @Override
    public List<Rule> rules() {
        return List.of(
                new Clause("alt.wall-u", "7.1", "(4)", "Wall average U-value 外牆平均熱傳透率")
                        .limit(Mountain::walls)
                        .on(Paths.MOUNTAIN),
                new Clause("alt.window-u", "7.1", "(5)(6)", "Window average U-value 窗平均熱傳透率")
                        .limit(Mountain::windows)
                        .on(Paths.MOUNTAIN));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Facade facade = Facade.whole(check);
        return Paths.isReported(Paths.MOUNTAIN, assessment)
                ? List.of(facade.wallSheet(check, walls(check)), facade.windowSheet(check, windows(check)))
                : List.of();
    }

    private static List<Index> walls(Inspection check) {
        OneOf<String> rows = rows(check);
        return Facade.whole(check)
                .wallU(rows.figure(
                        "limit Uaws", LIMITS.source(rows.cases()), row -> UValue.SI.of(LIMITS.number(row, "wall"))));
    }

    private static List<Index> windows(Inspection check) {
        Facade facade = Facade.whole(check);
        return facade.windowU(facade.byWindowRatio("limit Uafs", LIMITS, rows(check), UValue.SI));
    }

    private static OneOf<String> rows(Inspection check) {
        Value<Length> altitude = check.design().setting(Settings.ALTITUDE);
        OneOf<String> rows =
                OneOf.from(altitude.map(height -> LIMITS.rows().get(height.isAtMost(HIGH) ? 0 : 1)), LIMITS.rows());
        return altitude.optional()
                        .filter(height -> height.isAtMost(HIGH) && height.isAtLeast(HIGH))
                        .isPresent()
                ? rows.assuming(
                        "At exactly 1,800 m Table 3 表3 gives the lower band, which is used; Table 2 gives the stricter upper one.")
                : rows;
    }
}
