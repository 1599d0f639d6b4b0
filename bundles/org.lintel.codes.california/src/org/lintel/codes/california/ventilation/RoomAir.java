package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Work;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** One conditioned room: the outdoor air that it needs, and what its own openings and its own rate give it. */
public final class RoomAir {
    static final String NO_SHAPE = "The room has no shape in the model, so its openings are not known.";
    private static final Ratio OPENABLE_SHARE = Ratio.PERCENT.of(5);
    private static final Figure<Length> REACH =
            Figure.exactly("distance allowed", Length.FEET.of(20), Source.code("§121(b)1"));

    private final Design design;
    private final Space space;
    private final OutdoorAir.Rate rate;
    private final RoomOpenings openings;
    private final Proviso occupied;
    private final OneOf<Ventilation> ways;
    private final Optional<Item> system;
    private Proviso natural;

    RoomAir(Design design, Space space, OutdoorAir.Rate rate, RoomOpenings openings) {
        this.design = design;
        this.space = space;
        this.rate = rate;
        this.openings = openings;
        occupied = Proviso.of(
                isOccupied(),
                "",
                "The room is not normally occupied, so it needs no ventilation.",
                "It needs no ventilation if it is a closet or a store, and its use is not known.");
        system =
                design.items().referredTo(space, HvacAir.ROOM_SYSTEM).optional().flatMap(Function.identity());
        ways = permittedWays();
    }

    public Space space() {
        return space;
    }

    /** Its name as a form lists it, without quotes. */
    public String label() {
        String quoted = Rooms.name(space);
        return quoted.substring(1, quoted.length() - 1);
    }

    public Figure<Area> floorArea() {
        return OutdoorAir.floorArea(design, space);
    }

    public Figure<Airflow> required() {
        return rate.required();
    }

    public Optional<Item> system() {
        return system;
    }

    public boolean hasDemandControl() {
        return design.value(space, VentilationInputs.DEMAND_CONTROL)
                .optional()
                .filter(sensor -> sensor != VentilationInputs.DemandSensor.NONE)
                .isPresent();
    }

    /** Its required rate where it relies on a fan, nothing where it does not, and either while that is open. */
    public Figure<Airflow> demand() {
        Proviso relies = reliesOnFan();
        Figure<Airflow> own = required();
        List<Airflow> amounts =
                List.of(relies.holds() ? own.least() : Airflow.ZERO, relies.mayHold() ? own.most() : Airflow.ZERO);
        // A system's steps list each room once; how its rate follows is in the room's own finding.
        return Figure.among(
                        "required outdoor air of " + Rooms.name(space),
                        amounts,
                        Source.calculation(relies.mayHold() ? "Tables 4-1a and 4-1b" : "it relies on no fan"))
                .given(List.of(own.assumed(), new Value.Unknown<>(own.needs())))
                .given(
                        relies.holds() || ownOutdoorAir().verdict() == Verdict.PASS
                                ? List.<Value<?>>of()
                                : List.of(openWay()))
                .given(occupied.holds() ? List.of() : isOccupied().grounds());
    }

    OutdoorAir.Rate rate() {
        return rate;
    }

    Proviso occupied() {
        return occupied;
    }

    OneOf<Ventilation> ways() {
        return ways;
    }

    RoomOpenings openings() {
        return openings;
    }

    boolean hasShape() {
        return space.getFootprint() != null && space.getFootprint().getArea() > 0;
    }

    /** Whether the permit leaves the room as it is. */
    boolean isExisting() {
        return Work.status(design, space).optional().equals(Optional.of(Work.Status.EXISTING));
    }

    Criterion<Area> openableArea() {
        return openings.openableArea()
                .atLeast(floorArea()
                        .map("required openable area", "5 % of the floor area", floor -> floor.times(OPENABLE_SHARE)));
    }

    Criterion<Length> distance() {
        return openings.farthestPoint().atMost(REACH);
    }

    Proviso natural() {
        if (natural == null) {
            natural = hasShape() ? throughOpenings() : noShape();
        }
        return natural;
    }

    Proviso noShape() {
        return Proviso.stated(Verdict.UNDETERMINED, NO_SHAPE).given(Value.missing(Inputs.VENTILATION, space));
    }

    Criterion<Airflow> ownOutdoorAir() {
        return Figure.of("design outdoor air", design.value(space, Inputs.OUTDOOR_AIR), Airflow.DIMENSION)
                .atLeast(required());
    }

    Figure<Airflow> withTransfer(Figure<Airflow> supply) {
        Value<Airflow> transfer = design.value(space, HvacAir.ROOM_TRANSFER_AIR);
        return transfer.isKnown()
                ? supply.with(
                        Figure.of("transfer air", transfer, Airflow.DIMENSION),
                        supply.name() + " with transfer air",
                        "sum",
                        Airflow::plus)
                : supply.assuming("A room gets no transfer air unless transfer-air is entered.");
    }

    /** Whether people stay in it and its openings do not settle the matter. A fan that gives the room its rate is relied on. */
    Proviso reliesOnFan() {
        if (ways.is(Ventilation.MECHANICAL)
                || !ways.is(Ventilation.NATURAL) && ownOutdoorAir().verdict() == Verdict.PASS) {
            return occupied;
        }
        Verdict byOpenings =
                ways.is(Ventilation.NATURAL) ? Verdict.PASS : natural().verdict();
        return Proviso.all(
                occupied,
                Proviso.stated(
                                byOpenings,
                                switch (byOpenings) {
                                    case PASS -> "The room is ventilated naturally.";
                                    case UNDETERMINED -> "The room may be ventilated naturally.";
                                    case FAIL, NOT_APPLICABLE -> "";
                                })
                        .given(openWay())
                        .negated());
    }

    /** What would tell whether the room is ventilated naturally, while that is open. */
    private Value<Ventilation> openWay() {
        Value<Ventilation> stated = design.value(space, Inputs.VENTILATION);
        return ways.cases().size() > 1 && natural().verdict() == Verdict.UNDETERMINED
                ? Value.missing(Inputs.VENTILATION, space)
                : stated.or(() -> new Value.Unknown<>(List.of()));
    }

    private Proviso throughOpenings() {
        Proviso area = Proviso.of(openableArea());
        if (openings.whySealed().isPresent()) {
            return area;
        }
        Proviso both = Proviso.all(area, Proviso.of(distance()));
        // Until the windows are known to open, their distance is of no interest.
        return both.verdict() == Verdict.UNDETERMINED && !area.holds() ? both.worded(area::account) : both;
    }

    /** Outdoor air or a system that the reviewer enters outweighs a model's word that the room is ventilated naturally. */
    private OneOf<Ventilation> permittedWays() {
        Value<Ventilation> stated = design.value(space, Inputs.VENTILATION);
        boolean overruled = stated.optional().equals(Optional.of(Ventilation.NATURAL))
                && !stated.isEntered()
                && (design.value(space, Inputs.OUTDOOR_AIR).isEntered() || system.isPresent());
        return overruled ? OneOf.of(List.of(Ventilation.values())) : OneOf.from(stated, List.of(Ventilation.values()));
    }

    private OneOf<Boolean> isOccupied() {
        Value<Boolean> entered = design.value(space, Title24Inputs.NORMALLY_OCCUPIED);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        }
        boolean peopled = design.value(space, Inputs.OCCUPANTS)
                .optional()
                .filter(people -> people.base() >= 1)
                .isPresent();
        return peopled
                ? OneOf.just(true)
                : Occupancy.room(design, space)
                        .flatMap(use -> use == SpaceUse.STORAGE || use == SpaceUse.SHAFT
                                ? OneOf.just(false)
                                        .assuming(
                                                "A store or a shaft is entered only briefly, unless normally-occupied is entered.")
                                : OneOf.just(true));
    }
}
