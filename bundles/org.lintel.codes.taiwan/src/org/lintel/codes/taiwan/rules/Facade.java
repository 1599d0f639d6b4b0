package org.lintel.codes.taiwan.rules;

import java.util.List;
import java.util.function.Function;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.model.values.Source;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Unit;

/** The walls, windows and doors of a building or of one of its parts, and their averages. */
record Facade(List<Part> parts) {
    static Facade whole(Inspection check) {
        return check.shared(Facade.class, design -> new Facade(Skin.of(check).facade(room -> true)));
    }

    List<Part> walls() {
        return Part.only(parts, Role.WALL);
    }

    List<Part> windows() {
        return Part.only(parts, Role.WINDOW);
    }

    /** WR, or AWR. */
    Figure<Ratio> windowRatio(String name) {
        return Figure.exactly("window area 開窗面積", Part.area(windows()), Source.geometry())
                .against(
                        Figure.exactly("façade area 立面面積", Part.area(parts), Source.geometry()),
                        name,
                        "window over façade",
                        (glass, all) -> parts.isEmpty() ? Ratio.ZERO : glass.over(all));
    }

    Figure<Ratio> windowRatio() {
        return windowRatio("window ratio WR 立面開窗率");
    }

    /** A limit from a table whose columns are the bands of WR, from the highest down, after one for walls. */
    <Q extends Quantity<Q>> Figure<Q> byWindowRatio(String name, Table table, OneOf<String> rows, Unit<Q> unit) {
        Figure<Ratio> ratio = windowRatio();
        String band = table.columns().stream()
                .skip(1)
                .filter(above -> !ratio.least().isAtMost(Ratio.FRACTION.of(Double.parseDouble(above))))
                .findFirst()
                .orElse("0");
        Source source = Source.code(table.source(rows.cases()).detail() + ", WR above " + band);
        return rows.figure("tabulated limit", source, row -> unit.of(table.number(row, band)))
                .with(ratio, name, "", (limit, any) -> limit);
    }

    /** Uaw; none without walls. */
    List<Index> wallU(Figure<UValue> limit) {
        return average("wall average U-value Uaw 外牆平均熱傳透率", Lot.byU(walls()), Lot::u, limit);
    }

    /** Uaf. */
    List<Index> windowU(Figure<UValue> limit) {
        return average("window average U-value Uaf 窗平均熱傳透率", Lot.byU(windows()), Lot::u, limit);
    }

    /** SF. */
    List<Index> shading(Figure<Ratio> limit) {
        return average(
                        "window shading factor SF 窗平均遮陽係數",
                        Lot.byConstruction(windows()),
                        lot -> lot.admitted(lot.shading()),
                        limit)
                .stream()
                .map(index -> index.creditingShade(Part::shading))
                .toList();
    }

    Worksheet wallSheet(Inspection check, List<Index> indices) {
        return Sheets.sheet(
                "B-1",
                "Wall average U-value 外牆平均熱傳透率 Uaw",
                Sheets.uValues("Walls 外牆", walls()),
                Sheets.results(check, indices));
    }

    Worksheet windowSheet(Inspection check, List<Index> indices) {
        return Sheets.sheet(
                "B-2",
                "Window average U-value 窗平均熱傳透率 Uaf",
                Sheets.uValues("Windows 開窗", windows()),
                areas("WR"),
                Sheets.results(check, indices));
    }

    Section areas(String symbol) {
        return new Section("Façade 立面")
                .line("Window area 開窗面積", Cell.of(Part.area(windows())))
                .line("Façade area 立面面積", Cell.of(Part.area(parts)))
                .line("Window ratio 立面開窗率 " + symbol, Cell.of(windowRatio()));
    }

    private static <Q extends Quantity<Q>> List<Index> average(
            String name, List<Lot> lots, Function<Lot, Figure<Q>> figure, Figure<Q> limit) {
        return lots.isEmpty() ? List.of() : List.of(Index.mean(name, lots, Lot::area, figure, limit));
    }
}
