package org.lintel.codes.taiwan.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.model.Assessment;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Ratio;

/** The basic thresholds of clause 6, which hold on every path. */
public final class Thresholds implements Chapter {
    private static final Figure<Ratio> MOST_REFLECTANCE =
            Figure.exactly("limit", Ratio.FRACTION.of(0.2), Source.code("clause 6.1 第6.1點"));

    @Override
    public List<Rule> rules() {
        return List.of(
                new Clause("base.roof-u", "6.1", "(1)", "Roof average U-value 屋頂平均熱傳透率")
                        .limit(check -> Roofs.of(check).averageU()),
                new Clause("base.skylight-hws", "6.1", "(2)", "Skylight solar transmittance 天窗平均日射透過率")
                        .limit(check -> Roofs.of(check).skylightTransmittance())
                        .unless(check -> Optional.of("The skylights 天窗 that count cover no more than 1 m² in plan.")
                                .filter(reason ->
                                        Roofs.of(check).skylightTransmittance().isEmpty())),
                new Clause("base.glass-reflectance", "6.1", "(3)", "Visible reflectance of glass 玻璃可見光反射率")
                        .computed(check -> Components.check(
                                check,
                                Part.surfaces(glass(check)),
                                surface -> new Components.Single("glass", reflectance(check, surface)))),
                new Clause("base.roof-exemption", "6.2", "", "Roofs left out of Uar and HWs 免檢討之屋頂")
                        .derived(Thresholds::exemptions));
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(Roofs.OPEN_WALLS, Roofs.VENUE, Roofs.CANOPY_U);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Roofs roofs = Roofs.of(check);
        String projected = "Area in plan 水平投影面積";
        Section parts =
                new Section("Roofs and skylights 屋頂及天窗", Sheets.CONSTRUCTION, projected, Sheets.U, Sheets.SOURCE);
        Lot.byU(roofs.counted())
                .forEach(lot -> parts.row(
                        Sheets.construction(lot),
                        Cell.of(lot.projectedArea()),
                        Cell.of(lot.u()),
                        Sheets.source(lot.sample().u())));
        roofs.canopies()
                .forEach(canopy -> parts.row(
                        Cell.of(Rooms.name(canopy)),
                        Cell.of(roofs.area(canopy)),
                        Cell.of(roofs.u(canopy)),
                        Cell.of(Roofs.CANOPY_U.key())));
        Section exempt = new Section("Left out 免檢討", Sheets.ROOM, projected, "Reason 理由");
        byRoom(roofs)
                .forEach((room, over) -> exempt.row(
                        Cell.of(room.name()),
                        Cell.of(Part.projectedArea(over)),
                        Cell.of(roofs.exemption(room).orElseThrow())));
        Section skylights =
                new Section("Skylights 天窗", Sheets.CONSTRUCTION, Sheets.FACING, projected, Sheets.ETA, Sheets.KI);
        Lot.byAspect(Part.only(roofs.counted(), Role.SKYLIGHT))
                .forEach(lot -> skylights.row(
                        Sheets.construction(lot),
                        Sheets.facing(lot),
                        Cell.of(lot.projectedArea()),
                        Cell.of(lot.transmittance()),
                        Cell.of(lot.shading())));
        skylights.total(Cell.of("HWa"), Cell.BLANK, Cell.of(roofs.skylightArea()), Cell.BLANK, Cell.BLANK);
        return List.of(
                Sheets.sheet(
                        "A-1",
                        "Roof average U-value 屋頂平均熱傳透率 Uar",
                        parts,
                        exempt,
                        Sheets.results(check, roofs.averageU())),
                Sheets.sheet(
                        "A-2",
                        "Skylights and glass 天窗日射透過率 HWs 及玻璃可見光反射率 Rvi",
                        skylights,
                        Sheets.results(check, roofs.skylightTransmittance()),
                        glassTable(check)));
    }

    private static Section glassTable(Inspection check) {
        Section table = new Section("Glass 玻璃", Sheets.CONSTRUCTION, "Rvi 可見光反射率", "Limit 基準值", "Verdict 判定");
        boolean exempt = Coverage.exemption(check).isPresent();
        glass(check).stream()
                .map(part -> {
                    Criterion<Ratio> test = reflectance(check, part.surface());
                    return List.of(
                            Cell.of(part.construction()),
                            Cell.of(test.actual()),
                            Cell.of(test.limit()),
                            Cell.of(exempt ? Verdict.NOT_APPLICABLE : test.verdict()));
                })
                .distinct()
                .forEach(row -> table.row(row.toArray(Cell[]::new)));
        return table;
    }

    /** A mullion counts as window area, but is no glass. */
    private static List<Part> glass(Inspection check) {
        return Skin.of(check)
                .parts(part ->
                        part.role().isGlazed() && !part.surface().getBoundary().isStrip());
    }

    private static Criterion<Ratio> reflectance(Inspection check, Surface glass) {
        return Figure.of(
                        "visible reflectance Rvi 可見光反射率",
                        check.design().value(glass, Inputs.REFLECTANCE),
                        Ratio.DIMENSION)
                .atMost(MOST_REFLECTANCE);
    }

    private static void exemptions(Inspection check) {
        Roofs roofs = Roofs.of(check);
        byRoom(roofs)
                .forEach((room, over) -> check.finding(room.space())
                        .given(room.use())
                        .states(Figure.exactly("roof left out 免檢討之屋頂面積", Part.projectedArea(over), Source.geometry()))
                        .remarking("Reason: " + roofs.exemption(room).orElseThrow() + "."));
    }

    private static Map<Room, List<Part>> byRoom(Roofs roofs) {
        return roofs.exempt().stream()
                .collect(Collectors.groupingBy(Part::room, LinkedHashMap::new, Collectors.toList()));
    }
}
