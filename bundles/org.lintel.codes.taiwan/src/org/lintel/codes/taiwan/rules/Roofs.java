package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The roofs and skylights that Uar and HWs average, on their areas in plan: clauses 6.1 and 6.2. */
final class Roofs {
    static final Input<Ratio> OPEN_WALLS = Input.of(
            "open-wall-fraction",
            "Open share of a space's walls 外牆透空率",
            Amount.between(0, 1, Ratio.FRACTION),
            Scope.SPACE);
    static final Input<Boolean> VENUE = Input.of(
            "platform-or-stage",
            "Platform, seating, sports floor or stage 月臺、觀眾席、運動設施或表演臺",
            Choice.YES_OR_NO,
            Scope.SPACE);
    static final Input<UValue> CANOPY_U = Input.of(
            "canopy-u-value", "U-value of the roof over an open venue 頂棚熱傳透率", Inputs.U_VALUE.type(), Scope.SPACE);

    private static final Set<SpaceUse> EXEMPT =
            EnumSet.of(SpaceUse.STAIR, SpaceUse.WAREHOUSE, SpaceUse.STORAGE, SpaceUse.MECHANICAL);
    private static final Set<SpaceUse> VENUES = EnumSet.of(SpaceUse.AUDITORIUM, SpaceUse.EXERCISE);
    private static final Ratio HALF = Ratio.PERCENT.of(50);
    private static final Source CLAUSE = Source.code("clause 6.1 第6.1點");

    private final Design design;
    private final List<Part> counted;
    private final List<Part> exempt;

    private Roofs(Design design, Skin skin) {
        this.design = design;
        counted = skin.parts(
                part -> part.role().isOverhead() && exemption(part.room()).isEmpty());
        exempt = skin.parts(
                part -> part.role().isOverhead() && exemption(part.room()).isPresent());
    }

    static Roofs of(Inspection check) {
        return check.shared(Roofs.class, design -> new Roofs(design, Skin.of(check)));
    }

    List<Part> counted() {
        return counted;
    }

    List<Part> exempt() {
        return exempt;
    }

    Optional<String> exemption(Room room) {
        if (room.isOneOf(EXEMPT)) {
            return Optional.of("stair, store or plant room 樓梯間、倉庫、儲藏室或機械室");
        }
        boolean open = room.value(OPEN_WALLS).optional().orElse(Ratio.ZERO).isAtLeast(HALF);
        return open && !isVenue(room.space()) ? Optional.of("walls at least half open 外牆透空二分之一以上") : Optional.empty();
    }

    /** Open venues keep their roofs in Uar, but the take-off has none for a space that is outdoors. */
    List<Space> canopies() {
        return design.elements(Space.class).stream()
                .filter(space -> design.conditioning(space).value() == Conditioning.OUTDOORS)
                .filter(space -> !space.isOpenToSky() && isVenue(space))
                .toList();
    }

    Area area(Space canopy) {
        return Rooms.floorArea(design, canopy).optional().orElse(Area.ZERO);
    }

    Figure<UValue> u(Space canopy) {
        return Figure.of("U of the roof over " + Rooms.name(canopy), design.value(canopy, CANOPY_U), UValue.DIMENSION);
    }

    /** Uar; none where no roof counts. */
    List<Index> averageU() {
        Area built = Part.projectedArea(counted);
        Area whole = canopies().stream().map(this::area).reduce(built, Area::plus);
        if (whole.base() == 0) {
            return List.of();
        }
        String name = "roof average U-value Uar 屋頂平均熱傳透率";
        Figure<UValue> limit = Figure.exactly("limit Uars", UValue.SI.of(0.8), CLAUSE);
        List<Lot> lots = Lot.byU(counted);
        Figure<UValue> mean = Lot.mean(
                canopies().isEmpty() ? name : "average over enclosed rooms",
                lots,
                Lot::projectedArea,
                Lot::u,
                UValue.DIMENSION);
        if (!canopies().isEmpty()) {
            List<Figure<UValue>> terms = new ArrayList<>(
                    List.of(mean.map("share of the enclosed rooms", "by area", u -> u.times(built.over(whole)))));
            canopies()
                    .forEach(canopy -> terms.add(u(canopy)
                            .map(
                                    "share of " + Rooms.name(canopy),
                                    "by floor area",
                                    u -> u.times(area(canopy).over(whole)))));
            mean = Figure.sum(name, terms, UValue.DIMENSION);
        }
        return List.of(
                Index.of(mean.assuming(Index.INFERRED).given(exemptUses()).below(limit), counted)
                        .blaming(Index.notBelow(limit, lots, Lot::u)));
    }

    /** HWa. */
    Area skylightArea() {
        return Part.projectedArea(Part.only(counted, Role.SKYLIGHT));
    }

    /** HWs; none up to 1 m² of skylights. */
    List<Index> skylightTransmittance() {
        if (skylightArea().isAtMost(Area.SQUARE_METRES.of(1))) {
            return List.of();
        }
        double beyond = Math.max(0, Math.min(200, skylightArea().in(Area.SQUARE_METRES) - 30));
        Figure<Ratio> limit = Figure.exactly("skylight area HWa 天窗水平投影面積", skylightArea(), Source.geometry())
                .given(exemptUses())
                .map("limit HWsc", CLAUSE.detail(), area -> Ratio.FRACTION.of(0.35 - 0.001 * beyond));
        return List.of(Index.mean(
                        "skylight solar transmittance HWs 天窗平均日射透過率",
                        Lot.byConstruction(Part.only(counted, Role.SKYLIGHT)),
                        Lot::projectedArea,
                        lot -> lot.admitted(lot.shading()),
                        limit)
                .creditingShade(Part::shading));
    }

    /** What decided which roofs count. */
    private List<Value<?>> exemptUses() {
        List<Value<?>> grounds = new ArrayList<>();
        exempt.stream()
                .map(part -> part.room().use())
                .filter(Value::isKnown)
                .distinct()
                .forEach(grounds::add);
        if (counted.stream().anyMatch(part -> !part.room().use().isKnown())) {
            grounds.add(Value.assumed(true, "The roof over a room of unknown use is not exempt under 6.2."));
        }
        return grounds;
    }

    private boolean isVenue(Space space) {
        return design.value(space, VENUE)
                .optional()
                .orElseGet(() -> design.value(space, Inputs.SPACE_USE)
                        .optional()
                        .filter(VENUES::contains)
                        .isPresent());
    }
}
