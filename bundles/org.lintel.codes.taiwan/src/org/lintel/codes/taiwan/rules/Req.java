package org.lintel.codes.taiwan.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The equivalent window ratio of a residential building: formulas (21) to (26). */
final class Req {
    enum HouseType {
        TERRACED,
        DETACHED,
        FLATS,
        OTHER
    }

    static final Table LIMITS = new Table(Req.class, "regions.csv");
    static final Input<HouseType> HOUSE_TYPE =
            Input.setting("house-type", "House type 住宅型態", Choice.of(HouseType.class));
    static final Input<Area> PARTY_WALLS = Input.setting(
            "party-wall-area", "Party walls of terraced houses 連棟透天分戶牆面積", Amount.between(0, 1e6, Area.SQUARE_METRES));
    static final Input<Ratio> VAC = Input.setting(
            "residential-vac", "Natural ventilation factor Vac of dwellings 自然通風空調節能率", ZoneLoad.VAC.type());

    private static final Figure<UValue> WALL_LIMIT =
            Figure.exactly("limit", UValue.SI.of(3.5), Source.code("clause 9.2.3 第9.2.3點"));
    private static final Ratio PARTY_WALL_SHARE = Ratio.FRACTION.of(0.3);

    private final Design design;
    private final Climate climate;
    private final Facade facade;
    private final List<Part> upright;
    private final List<Part> overhead;
    private final List<Lot> glazing;

    private Req(Design design, Skin skin, Climate climate) {
        this.design = design;
        this.climate = climate;
        Predicate<Room> homes = room -> skin.uses().isIn(room, Category.RESIDENTIAL);
        facade = new Facade(skin.facade(homes));
        // 9.2.4.1 adds the roof projections back.
        upright = skin.parts(part -> part.role().isUpright() && homes.test(part.room()));
        overhead = skin.parts(part -> part.role().isOverhead() && homes.test(part.room()));
        glazing = Lot.byAspect(skin.parts(part -> part.role().isGlazed() && homes.test(part.room())));
    }

    static Req of(Inspection check) {
        return check.shared(Req.class, design -> new Req(design, Skin.of(check), Sheets.climate(check)));
    }

    List<Index> indices() {
        return Stream.concat(wallU().stream(), ratio().stream()).toList();
    }

    Facade facade() {
        return facade;
    }

    List<Lot> glazing() {
        return glazing;
    }

    List<Index> wallU() {
        return facade.wallU(WALL_LIMIT);
    }

    List<Index> ratio() {
        if (upright.isEmpty() && overhead.isEmpty()) {
            return List.of();
        }
        Figure<Ratio> req = equivalentArea()
                .against(envelopeArea(), "equivalent window ratio Req 外殼等價開窗率", "Aeq over Aen", Area::over);
        return List.of(
                Index.of(req.below(climate.limit("limit Reqs", LIMITS, "req", Ratio.FRACTION)), Index.parts(glazing))
                        .creditingShade(Part::siteShading));
    }

    /** A skylight counts by its area in plan. */
    static Area area(Lot lot) {
        return lot.sample().role() == Role.SKYLIGHT ? lot.projectedArea() : lot.area();
    }

    Figure<Area> equivalentArea(Lot lot) {
        return climate.solarFactor(lot.sample().aspect())
                .with(
                        lot.siteShading(),
                        "A·fk·Ki of " + lot.name(),
                        "A " + area(lot).format(UnitSystem.SI),
                        (fk, ki) -> area(lot).times(fk.base()).times(ki));
    }

    Value<Ratio> vac() {
        return design.setting(VAC).or(() -> ZoneLoad.noVac(VAC));
    }

    /** Aeq. */
    Figure<Area> equivalentArea() {
        return Figure.sum("ΣA·fk·Ki", glazing.stream().map(this::equivalentArea).toList(), Area.DIMENSION)
                .with(
                        Figure.of("Vac", vac(), Ratio.DIMENSION),
                        "equivalent window area Aeq 外殼等價開窗面積",
                        "× Vac",
                        Area::times);
    }

    Figure<Area> facadeArea() {
        return Figure.exactly("façade area 立面外殼面積", Part.area(upright), Source.geometry());
    }

    Figure<Area> roofArea() {
        return Figure.exactly("roof area in plan 屋頂外殼面積", Part.projectedArea(overhead), Source.geometry());
    }

    /** Aen. */
    Figure<Area> envelopeArea() {
        return Figure.sum(
                "envelope area Aen 外殼總面積", List.of(facadeArea(), roofArea(), partyWallCredit()), Area.DIMENSION);
    }

    boolean isTerraced() {
        return design.setting(HOUSE_TYPE).optional().equals(Optional.of(HouseType.TERRACED));
    }

    /** Ab. */
    Figure<Area> partyWallCredit() {
        String name = "party-wall credit Ab 分戶牆修正";
        if (isTerraced()) {
            return Figure.of("party walls 分戶牆面積", design.setting(PARTY_WALLS), Area.DIMENSION)
                    .map(name, "× 0.3", walls -> walls.times(PARTY_WALL_SHARE));
        }
        Figure<Area> none = Figure.exactly(name, Area.ZERO, Source.code("only for terraced houses 連棟透天"));
        return design.setting(HOUSE_TYPE).isKnown()
                ? none
                : none.assuming("No party walls are credited unless house-type is entered as terraced.");
    }
}
