package org.lintel.codes.california.general;

import java.util.List;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.DaylitAreas;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** A room with what §143(c) of 2005 needs to know of it. */
final class LargeSpace {
    enum Exemption {
        NONE,
        AUDITORIUM,
        CHURCH,
        MUSEUM,
        MOVIE_THEATER,
        REFRIGERATED_WAREHOUSE,
        GYMNASIUM_WITH_STAGE
    }

    static final Input<Exemption> EXEMPTION =
            Input.of("skylight-exemption", "Use that needs no skylights", Choice.of(Exemption.class), Scope.SPACE);
    static final Input<Length> HEIGHT =
            Input.of("ceiling-height", "Mean ceiling height", Amount.between(1, 200, Length.METRES), Scope.SPACE);
    static final Input<PowerDensity> DENSITY = Input.of(
            "general-lighting-density",
            "Power density of the general lighting",
            Amount.between(0, 500, PowerDensity.SI),
            Scope.SPACE);
    static final Input<Area> SKYLIT_AREA = Input.of(
            "skylit-area",
            "Daylit area under skylights, from the plans",
            Amount.between(0, 1e6, Area.SQUARE_METRES),
            Scope.SPACE);

    static final Source CLAUSE = Source.code("§143(c)");
    static final Area LARGE = Area.SQUARE_FEET.of(25_000);

    private static final Figure<Length> HIGH = Figure.exactly("limit", Length.FEET.of(15), CLAUSE);
    private static final Figure<PowerDensity> LIT = Figure.exactly("limit", PowerDensity.INCH_POUND.of(0.5), CLAUSE);
    private static final double SPREAD = 0.7;

    private final Inspection check;
    private final Design design;
    private final DaylitAreas daylight;
    private final Space room;
    private final Figure<Area> floor;
    private Figure<Area> skylit;

    LargeSpace(Inspection check, Space room) {
        this.check = check;
        this.room = room;
        design = check.design();
        daylight = DaylitAreas.of(check);
        floor = Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION);
    }

    static Proviso isLowRiseInSunnyZone(Design design) {
        OneOf<Boolean> sunny = OneOf.from(
                design.setting(Title24Inputs.CLIMATE_ZONE)
                        .map(zone -> !List.of("1", "16").contains(zone)),
                List.of(true, false));
        OneOf<Boolean> nonresidential =
                Occupancy.building(design).map(use -> use != BuildingUse.HOTEL && use != BuildingUse.RESIDENTIAL);
        Value<Boolean> lowRise =
                design.setting(Coverage.STOREYS).map(storeys -> !storeys.isAtLeast(Coverage.HIGH_RISE));
        if (!lowRise.isKnown()
                && !Count.EACH.of(Coverage.modelledStoreys(design)).isAtLeast(Coverage.HIGH_RISE)) {
            lowRise = Value.assumed(
                    true, "The model has rooms on no more than three storeys, so the building is low-rise.");
        }
        return Proviso.all(
                Proviso.of(sunny, "", "Zones 1 and 16 are exempt.", "The climate zone is not known."),
                Proviso.of(
                        nonresidential,
                        "",
                        "Only nonresidential buildings need skylights.",
                        "The building's use is not known."),
                Proviso.of(
                        OneOf.from(lowRise, List.of(true, false)),
                        "",
                        "Only low-rise buildings need skylights.",
                        "The building may have four habitable storeys."));
    }

    Space room() {
        return room;
    }

    Figure<Area> floor() {
        return floor;
    }

    List<Surface> skylights() {
        return daylight.skylights(room);
    }

    /** At least half of it. */
    boolean isUnderRoof() {
        return Surfaces.area(roof()).isAtLeast(floor.least().times(0.5)) && !roof().isEmpty();
    }

    Proviso needsSkylights() {
        boolean exemptByUse = !design.value(room, EXEMPTION).isKnown()
                && design.value(room, Inputs.SPACE_USE).isEntered()
                && (Occupancy.room(design, room).is(SpaceUse.AUDITORIUM)
                        || Occupancy.room(design, room).is(SpaceUse.WORSHIP));
        boolean exempt =
                exemptByUse || design.value(room, EXEMPTION).optional().orElse(Exemption.NONE) != Exemption.NONE;
        boolean added = Work.status(design, room).optional().orElse(Work.Status.NEW) == Work.Status.NEW;
        return Proviso.all(
                isLowRiseInSunnyZone(design),
                Proviso.stated(
                        exempt ? Verdict.FAIL : Verdict.PASS, exempt ? "The room's use, as entered, is exempt." : ""),
                Proviso.stated(added ? Verdict.PASS : Verdict.FAIL, added ? "" : "The room is not new."),
                Proviso.of(floor.above(Figure.exactly("limit", LARGE, CLAUSE))),
                Proviso.of(height().above(HIGH)),
                Proviso.of(density().atLeast(LIT)));
    }

    Figure<Area> skylitArea() {
        if (skylit == null) {
            Value<Area> entered = design.value(room, SKYLIT_AREA);
            skylit = entered.isKnown() && !skylights().isEmpty()
                    ? Figure.of("daylit area", entered, Area.DIMENSION)
                    : height().map(
                                    "daylit area",
                                    "each skylight, and 70 % of the ceiling height around it",
                                    this::spread)
                            .assuming("No partition of 60 in or more stands in the room but the walls of the model.");
        }
        return skylit;
    }

    /** With nothing else entered, all of the room's lighting is general lighting. */
    Figure<PowerDensity> density() {
        Value<PowerDensity> entered = design.value(room, DENSITY);
        if (entered.isKnown()) {
            return Figure.of("general lighting power density", entered, PowerDensity.DIMENSION);
        }
        Figure<Power> power = check
                .shared(
                        InstalledLighting.class,
                        any -> new InstalledLighting(design, space -> OneOf.just(false), CLAUSE))
                .rooms()
                .stream()
                .filter(lit -> lit.space() == room)
                .map(InstalledLighting.Room::power)
                .findFirst()
                .orElseGet(() -> Figure.of("lighting", design.value(room, Inputs.LIGHTING_WATTS), Power.DIMENSION));
        return power.against(floor, "general lighting power density", "watts ÷ floor area", Power::per)
                .given(entered);
    }

    /** Spaces are often drawn lower than the hall that they stand for, so the ceiling may be as high as the roof. */
    Figure<Length> height() {
        Value<Length> entered = design.value(room, HEIGHT);
        Figure<Length> drawn =
                Figure.of("ceiling height", entered.or(() -> daylight.ceilingHeight(room)), Length.DIMENSION);
        if (entered.isKnown() || room.getBody() == null || drawn.above(HIGH).verdict() != Verdict.FAIL) {
            return drawn;
        }
        double top = roof().stream()
                .flatMap(surface -> surface.getFacets().stream())
                .mapToDouble(facet -> facet.bounds().centre().z())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        Length toRoof = Length.METRES.of(top - room.getBody().bounds().minZ());
        return toRoof.isAtMost(HIGH.least().plus(Length.FEET.of(2)))
                ? drawn
                : Figure.within("ceiling height", entered, drawn.least(), toRoof);
    }

    private Area spread(Length ceiling) {
        if (skylights().isEmpty()) {
            return Area.ZERO;
        }
        return Double.isFinite(ceiling.base())
                ? daylight.underSkylights(room, ceiling.times(SPREAD)).area()
                : floor.most();
    }

    private List<Surface> roof() {
        return daylight.exterior(room, SurfaceKind.ROOF, SurfaceKind.SKYLIGHT);
    }
}
