package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;

/** Uaw and Req, the indices of residential buildings: clause 9.2. */
public final class Residential implements Chapter {
    @Override
    public List<Rule> rules() {
        return Clause.forCategory(
                Category.RESIDENTIAL,
                new Clause("req.wall-u", "9.2.3", "(21)", "Wall average U-value 外牆平均熱傳透率")
                        .limit(check -> Req.of(check).wallU()),
                new Clause("req.limit", "9.2.3", "(22)-(25)", "Equivalent window ratio Req 外殼等價開窗率")
                        .limit(check -> Req.of(check).ratio()),
                new Clause("req.party-wall", "9.2.4.2", "(26)", "Party walls of terraced houses 連棟透天分戶牆")
                        .derived(Residential::partyWalls));
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(Req.HOUSE_TYPE, Req.PARTY_WALLS, Req.VAC);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        if (!Sheets.isDue(check, assessment, Category.RESIDENTIAL)) {
            return List.of();
        }
        Req req = Req.of(check);
        Section glazing = new Section(
                "Glazing 開窗", Sheets.CONSTRUCTION, Sheets.FACING, Sheets.AREA, "fk 日射修正係數", Sheets.KI, "A·fk·Ki");
        req.glazing()
                .forEach(lot -> glazing.row(
                        Sheets.construction(lot),
                        Sheets.facing(lot),
                        Cell.of(Req.area(lot)),
                        Cell.of(Sheets.climate(check).solarFactor(lot.sample().aspect())),
                        Cell.of(lot.siteShading()),
                        Cell.of(req.equivalentArea(lot))));
        Section areas = new Section("Areas 面積")
                .line("Vac 自然通風空調節能率", Cell.of(req.vac()))
                .line("Aeq 外殼等價開窗面積", Cell.of(req.equivalentArea()))
                .line("Façade 立面外殼面積", Cell.of(req.facadeArea()))
                .line("Roof 屋頂外殼面積", Cell.of(req.roofArea()))
                .line("Ab 分戶牆修正", Cell.of(req.partyWallCredit()))
                .line("Aen 外殼總面積", Cell.of(req.envelopeArea()));
        return List.of(Sheets.sheet(
                "D",
                "Equivalent window ratio 外殼等價開窗率 Req",
                Sheets.uValues("Walls 外牆", req.facade().walls()),
                glazing,
                areas,
                Sheets.results(check, req.indices())));
    }

    private static void partyWalls(Inspection check) {
        Req req = Req.of(check);
        if (req.isTerraced()) {
            check.finding().states(req.partyWallCredit());
        } else {
            check.finding()
                    .given(req.partyWallCredit())
                    .doesNotApply("Only terraced houses 連棟透天 may count their party walls.");
        }
    }
}
