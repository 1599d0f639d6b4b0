package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Worksheet.Section;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Ratio;

/**
 * The average sun through a square metre of window, AWSG: formula (27).
 *
 * @param clearGlass whether η is 1.0 whatever the glass, as in a school
 */
record WindowGain(Climate climate, List<Part> windows, boolean clearGlass) {
    /** None without windows. */
    List<Index> below(Figure<EnergyIntensity> limit) {
        if (windows.isEmpty()) {
            return List.of();
        }
        List<Lot> lots = Lot.byAspect(windows);
        Figure<EnergyIntensity> mean = Lot.mean(
                "average window solar gain AWSG 窗面平均日射取得量", lots, Lot::area, this::gain, EnergyIntensity.DIMENSION);
        return List.of(Index.of(mean.below(limit), windows)
                .blaming(Index.notBelow(limit, lots, this::gain))
                .inTheSun(climate)
                .creditingShade(Part::shading));
    }

    Section table() {
        Section table = new Section(
                "Windows 開窗",
                Sheets.CONSTRUCTION,
                Sheets.FACING,
                Sheets.AREA,
                "IHk 冷房日射時",
                Sheets.KI,
                Sheets.ETA,
                "IHk·Ki·η");
        Lot.byAspect(windows)
                .forEach(lot -> table.row(
                        Sheets.construction(lot),
                        Sheets.facing(lot),
                        Cell.of(lot.area()),
                        Cell.of(climate.irradiation(lot.sample().aspect())),
                        Cell.of(lot.shading()),
                        clearGlass ? Cell.of(Ratio.FRACTION.of(1)) : Cell.of(lot.transmittance()),
                        Cell.of(gain(lot))));
        return table;
    }

    private Figure<EnergyIntensity> gain(Lot lot) {
        return climate.irradiation(lot.sample().aspect())
                .with(
                        clearGlass ? lot.shading() : lot.admitted(lot.shading()),
                        "gain of " + lot.name(),
                        clearGlass ? "IH × Ki, with η 1.0 in a school" : "IH × Ki × η",
                        EnergyIntensity::times);
    }
}
