package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.List;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.TaiwanInputs;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.codes.taiwan.building.Zone;
import org.lintel.codes.taiwan.building.Zoning;
import org.lintel.codes.taiwan.plans.Floor;
import org.lintel.model.Assessment;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** ENVLOAD, the index of air-conditioned buildings: clause 9.1. */
public final class AirConditioned implements Chapter {
    @Override
    public List<Rule> rules() {
        return Clause.forCategory(
                Category.AIR_CONDITIONED,
                new Clause("envload.limit", "9.1.4", "(13)-(20)", "Envelope load ENVLOAD 建築物外殼耗能量")
                        .limit(check -> Envload.of(check).indices()),
                new Clause("envload.perimeter", "9.1.7.2-8", "", "Perimeter zone 外周區")
                        .derived(AirConditioned::perimeter),
                new Clause("envload.zoning", "9.1.5, 9.1.6", "", "Energy zones 耗能特性分區").derived(AirConditioned::zoning),
                new Clause("envload.sealed-spaces", "9.1.3", "", "Sealed spaces 外殼熱性能固定之大空調空間")
                        .derived(check -> SealedSpaces.check(check, Category.AIR_CONDITIONED)),
                new Clause("envload.permanent-shade", "9.1.7.11", "", "Permanent shade 永久遮陰面")
                        .derived(AirConditioned::shade),
                new Clause("envload.vac", "9.1.7.12", "", "Natural ventilation factor Vac 自然通風空調節能率")
                        .derived(AirConditioned::vac),
                new Clause("envload.daylight", "9.1.7.13", "", "Daylight control 晝光利用自動控制照明")
                        .derived(AirConditioned::daylight),
                new Clause("envload.plans", "9.1.7.1-2", "", "Zones marked on every floor plan 各層平面標示分區")
                        .attestation());
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(ZoneLoad.VAC, ZoneLoad.DAYLIGHT_SAVING, ZoneLoad.DAYLIGHT_EVIDENCE);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return Sheets.isDue(check, assessment, Category.AIR_CONDITIONED)
                ? List.of(EnvloadSheet.filled(check))
                : List.of();
    }

    private static void perimeter(Inspection check) {
        Envload envload = Envload.of(check);
        List<Floor> floors = Skin.of(check).uses().floors(envload.zoning()::counts);
        List<Figure<Area>> levels = new ArrayList<>();
        EnvloadSheet.byLevel(floors)
                .forEach((level, own) -> levels.add(
                        Figure.exactly("AFp of '" + level.name() + "'", Floor.perimeter(own), source(check, own))));
        Area interior = Floor.area(floors).minus(Floor.perimeter(floors));
        check.finding()
                .listing(Floor.rooms(floors))
                .states(Figure.sum("perimeter floor area AFp 外周區空調樓地板面積", levels, Area.DIMENSION)
                        .given(envload.grounds()))
                .remarking("Interior floor area AFi 內部區: " + interior.format(UnitSystem.SI) + ".");
    }

    private static Source source(Inspection check, List<Floor> floors) {
        boolean entered = Floor.rooms(floors).stream()
                .anyMatch(room ->
                        check.design().value(room, TaiwanInputs.PERIMETER_AREA).isKnown());
        return entered ? Source.calculation("geometry, and perimeter-area as entered") : Source.geometry();
    }

    private static void zoning(Inspection check) {
        Zoning zoning = Envload.of(check).zoning();
        Uses uses = Skin.of(check).uses();
        zoning.floors()
                .forEach((zone, floors) -> check.finding()
                        .part(Choice.word(zone))
                        .listing(Floor.rooms(floors))
                        .states(Figure.exactly(
                                        "perimeter floor area of the zone " + zone.label(),
                                        Floor.perimeter(floors),
                                        source(check, floors))
                                .given(floors.stream()
                                        .map(floor -> zoning.zone(uses.room(floor.room())))
                                        .toList())));
    }

    private static void shade(Inspection check) {
        List<Part> shaded =
                Envload.of(check).parts().stream().filter(Part::shaded).toList();
        if (!shaded.isEmpty()) {
            check.finding()
                    .listing(Part.elements(shaded))
                    .states(Figure.exactly("envelope in permanent shade 永久遮陰面", Part.area(shaded), Source.geometry()))
                    .remarking("It counts in L, and not in Mk.");
        }
    }

    private static void vac(Inspection check) {
        Envload.of(check).zones().stream()
                .filter(zone -> zone.zone() == Zone.OFFICE)
                .forEach(zone -> check.finding()
                        .states(Figure.of("Vac 自然通風空調節能率 of the office zone", zone.vac(), Ratio.DIMENSION)));
    }

    private static void daylight(Inspection check) {
        Envload.of(check).zones().stream()
                .filter(ZoneLoad::claimsDaylight)
                .forEach(zone -> check.finding(zone.item())
                        .given(ZoneLoad.DAYLIGHT_EVIDENCE, zone.daylightEvidence())
                        .states(zone.daylightSaving()));
    }
}
