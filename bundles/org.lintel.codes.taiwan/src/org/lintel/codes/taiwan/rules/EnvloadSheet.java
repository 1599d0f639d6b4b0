package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.codes.taiwan.plans.Floor;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.units.Area;

/** Worksheet C. */
final class EnvloadSheet {
    private static final String ZONE = "Zone 耗能特性分區";

    private EnvloadSheet() {}

    static Worksheet filled(Inspection check) {
        Envload envload = Envload.of(check);
        Climate climate = Sheets.climate(check);
        List<Section> sections =
                new ArrayList<>(List.of(SealedSpaces.table(check, Category.AIR_CONDITIONED), floors(envload)));
        for (ZoneLoad zone : envload.zones()) {
            sections.addAll(List.of(parts(zone), sun(zone, climate), load(zone, climate)));
        }
        sections.add(Sheets.results(check, envload.indices()));
        return Sheets.sheet("C", "Envelope load 建築物外殼耗能量 ENVLOAD", sections);
    }

    static Map<Floor.Level, List<Floor>> byLevel(List<Floor> floors) {
        return floors.stream().collect(Collectors.groupingBy(Floor::level, LinkedHashMap::new, Collectors.toList()));
    }

    private static Section floors(Envload envload) {
        Section table = new Section("Conditioned floor 空調樓地板面積", ZONE, "Level 樓層", "AFp 外周區", "AFi 內部區", "AFc 合計");
        List<Floor> all = new ArrayList<>();
        envload.zoning().floors().forEach((zone, floors) -> {
            all.addAll(floors);
            byLevel(floors)
                    .forEach((level, own) -> table.row(areas(Cell.of(zone.label()), Cell.of(level.name()), own)));
        });
        return table.total(areas(Sheets.TOTAL, Cell.BLANK, all));
    }

    private static Cell[] areas(Cell zone, Cell level, List<Floor> floors) {
        Area perimeter = Floor.perimeter(floors);
        return new Cell[] {
            zone, level, Cell.of(perimeter), Cell.of(Floor.area(floors).minus(perimeter)), Cell.of(Floor.area(floors))
        };
    }

    private static Section parts(ZoneLoad zone) {
        Section table = new Section(
                "Envelope 外殼: " + zone.zone().label(),
                Sheets.CONSTRUCTION,
                "Part 部位",
                Sheets.FACING,
                Sheets.AREA,
                Sheets.U,
                Sheets.ETA,
                Sheets.KI);
        for (Lot lot : zone.lots()) {
            boolean glazed = lot.sample().role().isGlazed();
            table.row(
                    Sheets.construction(lot),
                    Cell.of(lot.sample().role().label()),
                    lot.sample().shaded() ? Cell.of("shaded 永久遮陰") : Sheets.facing(lot),
                    Cell.of(lot.area()),
                    Cell.of(lot.u()),
                    glazed ? Cell.of(lot.transmittance()) : Cell.BLANK,
                    glazed ? Cell.of(lot.siteShading()) : Cell.BLANK);
        }
        return table;
    }

    private static Section sun(ZoneLoad zone, Climate climate) {
        Section table =
                new Section("Sun 日射: " + zone.zone().label(), Sheets.FACING, "Mk 日射取得係數", "IHk 冷房日射時", "Mk·IHk");
        zone.solarGains()
                .forEach((aspect, gain) -> table.row(
                        Cell.of(aspect.label()),
                        Cell.of(gain),
                        Cell.of(climate.irradiation(aspect)),
                        Cell.of(zone.sun(aspect))));
        return table;
    }

    private static Section load(ZoneLoad zone, Climate climate) {
        return new Section("Load 耗能量: " + zone.zone().label())
                .line("AFp 外周區空調樓地板面積", Cell.of(zone.perimeter()))
                .line("L 外殼熱損失係數", Cell.of(zone.heatLoss()))
                .line("DH 冷房度時, 1000 K·h/yr", Cell.of(climate.degreeHours()))
                .line("a1 回歸係數", Cell.of(zone.zone().a1()))
                .line("a2 回歸係數", Cell.of(zone.zone().a2()))
                .line("a3 回歸係數", Cell.of(zone.zone().a3()))
                .line("Vac 自然通風空調節能率", Cell.of(zone.vac()))
                .line("γ 晝光利用節能比例", Cell.of(zone.daylightSaving()))
                .line("ENVLOADm 分區耗能量", Cell.of(zone.load()))
                .line("ENVLOADms 分區基準值", Cell.of(zone.limit()));
    }
}
