package org.lintel.codes.california.general;

import java.util.List;
import org.lintel.codes.california.assemblies.Schedule;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Facing;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.Conductance;
import org.lintel.units.UnitSystem;
import org.lintel.units.Volume;

/**
 * A room with little or no heating and cooling of its own is still conditioned if the conditioned rooms heat it more
 * than it loses, or send it enough air (§101). The envelope then runs round it, so no verdict stands until the reviewer
 * has entered it as conditioned.
 */
final class IndirectConditioning {
    static final Input<Airflow> TRANSFER = Input.of(
            "air-from-conditioned",
            "Air drawn in from conditioned rooms",
            Amount.between(0, 1e6, Airflow.LITRES_PER_SECOND),
            Scope.SPACE);

    private static final double CHANGES_AN_HOUR = 3;

    private record Room(Space space, Proviso indirect) {}

    private final Design design;
    private final ThermalValues thermal;
    private final List<Room> rooms;

    private IndirectConditioning(Design design, ThermalValues thermal) {
        this.design = design;
        this.thermal = thermal;
        rooms = Rooms.of(design, Conditioning.UNCONDITIONED, Conditioning.SEMI_CONDITIONED).stream()
                .map(room -> new Room(room, test(room)))
                .toList();
    }

    static void check(Inspection check) {
        List<Room> rooms = of(check).rooms;
        rooms.forEach(room -> write(check, room));
        if (rooms.isEmpty()) {
            check.finding().doesNotApply("No room is entered as unconditioned or semi-conditioned.");
        }
    }

    /** For the other systems, which are held up only by a room that is shown to be conditioned and that they left out. */
    static void checkShown(Inspection check, BuildingSystem system) {
        for (Room room : of(check).rooms) {
            boolean alreadyIn = system == BuildingSystem.LIGHTING
                    && check.design().conditioning(room.space()).value() == Conditioning.SEMI_CONDITIONED;
            if (room.indirect().holds() && !alreadyIn) {
                write(check, room);
            }
        }
    }

    private static IndirectConditioning of(Inspection check) {
        return check.shared(
                IndirectConditioning.class, design -> new IndirectConditioning(design, ThermalValues.of(check)));
    }

    private static void write(Inspection check, Room room) {
        Draft finding = room.indirect().conclude(check.finding(room.space()), check.units());
        String account = room.indirect().account(check.units());
        if (room.indirect().holds()) {
            finding.decisive()
                    .given(Value.missing(Inputs.CONDITIONING, room.space()))
                    .undetermined("The room is indirectly conditioned. " + account
                            + " Enter its conditioning as conditioned, so that the check takes it in.");
        } else if (room.indirect().mayHold()) {
            finding.decisive().undetermined("The room may be indirectly conditioned. " + account);
        } else {
            finding.passes("The room is not indirectly conditioned. " + account);
        }
    }

    private Proviso test(Space room) {
        Value<Airflow> transfer = design.value(room, TRANSFER);
        if (!transfer.isKnown()) {
            return byConduction(room)
                    .given(Value.assumed(true, "No air is drawn from conditioned rooms unless entered."));
        }
        Figure<Airflow> changes = Figure.of("volume", design.value(room, Inputs.VOLUME), Volume.DIMENSION)
                .map(
                        "three air changes an hour",
                        "§101",
                        volume -> Airflow.CUBIC_METRES_PER_HOUR.of(CHANGES_AN_HOUR * volume.base()));
        return Proviso.any(
                byConduction(room),
                Proviso.of(
                        Figure.of("transfer air", transfer, Airflow.DIMENSION).above(changes)));
    }

    /** As in Example 2-5, no heat goes to the ground. */
    private Proviso byConduction(Space room) {
        List<Surface> inner = design.surfaces().stream()
                .filter(surface -> surface.getBoundary().getFront() == room)
                .toList();
        List<Surface> outer = design.outerSurfaces(room).stream()
                .filter(surface -> surface.getFacing() != Facing.GROUND)
                .toList();
        Criterion<Conductance> criterion = conductance("UA to conditioned rooms", inner)
                .above(conductance("UA to outdoors and unconditioned rooms", outer));
        boolean opensOutwardsOnly = inner.stream().noneMatch(IndirectConditioning::isOpening)
                && outer.stream().anyMatch(surface -> isOpening(surface) && surface.getFacing() == Facing.OUTDOORS);
        if (criterion.verdict() == Verdict.UNDETERMINED && opensOutwardsOnly) {
            return Proviso.stated(Verdict.FAIL, "It opens to the outdoors and to no conditioned room.")
                    .given(Value.assumed(
                            true, "Where U-values are missing, a room's openings decide, as the manual advises."));
        }
        return criterion.verdict() == Verdict.UNDETERMINED
                ? Proviso.of(criterion)
                        .saying("That depends on the U-values of its partitions and of its outer surfaces.")
                : Proviso.of(criterion);
    }

    private Figure<Conductance> conductance(String name, List<Surface> surfaces) {
        return Figure.sum(
                name,
                surfaces.stream()
                        .map(surface -> thermal.uValue(surface)
                                .map(
                                        "UA of the " + Schedule.name(surface),
                                        "× " + surface.getArea().format(UnitSystem.INCH_POUND),
                                        u -> Conductance.of(surface.getArea(), u)))
                        .toList(),
                Conductance.DIMENSION);
    }

    private static boolean isOpening(Surface surface) {
        return !SurfaceKinds.isOpaque(surface.getKind());
    }
}
