package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** A building of 5,000 ft² or more must shut its lights off automatically (§131(d)). */
record ShutOffRule(Inspection check, LightingDesign lighting) {
    enum Reason {
        NONE,
        CONTINUOUS,
        MANUAL_OPERATION,
        SECURITY_OR_EGRESS
    }

    static final Input<Reason> EXEMPTION = Input.of(
            "shutoff-exemption",
            "Why the lighting needs no automatic shut-off",
            Choice.of(Reason.class),
            Scope.SPACE,
            Scope.LUMINAIRE);
    static final String CLAUSE = "§131(d)";

    private static final Figure<Area> LARGE = Amounts.limit("smallest building", Area.SQUARE_FEET.of(5000), CLAUSE);
    private static final PowerDensity SECURITY = PowerDensity.INCH_POUND.of(0.5);
    /** How much wall may lie between a room's inside face and the line that the code measures to. */
    private static final Length WALL = Length.FEET.of(1.5);

    /** Those of the building as a whole. */
    Exemptions exemptions() {
        return new Alteration(lighting)
                .fromShutOff()
                .when(lighting.permitted().isEmpty(), "No room's lighting is in the permit.")
                .when(buildingArea().below(LARGE), "The building has less than 5,000 ft² of conditioned floor.");
    }

    /** Whether some room may still need a control. */
    boolean isNeeded() {
        return lighting.permitted().stream()
                .anyMatch(room -> !isShutOffOrExempt(room).is(true));
    }

    void test() {
        exemptions().orElse(check.finding().total(), finding -> {
            List<InstalledLighting.Room> open = new ArrayList<>();
            List<InstalledLighting.Room> bare = new ArrayList<>();
            for (InstalledLighting.Room room : lighting.permitted()) {
                OneOf<Boolean> settled = isShutOffOrExempt(room);
                settled.grounds().forEach(finding::given);
                if (!settled.is(true)) {
                    (settled.is(false) ? bare : open).add(room);
                }
            }
            finding.given(buildingArea().assumed());
            conclude(finding, LightingDesign.spaces(bare), LightingDesign.spaces(open));
            if (finding.verdict() == Verdict.PASS
                    && !lighting.installed.roomsAreComplete().isKnown()) {
                finding.given(lighting.installed.roomsAreComplete())
                        .inDoubt("A part of the building has windows but no IfcSpace.");
            }
        });
    }

    private void conclude(Draft finding, List<Space> bare, List<Space> open) {
        List<Value<?>> doubts = lighting.controls.doubts();
        List<Space> lacking = bare.isEmpty() ? open : bare;
        if (lacking.isEmpty()) {
            finding.listing(LightingDesign.spaces(lighting.permitted()))
                    .passes("Every room is shut off automatically or is exempt.");
        } else if (doubts.isEmpty() && !bare.isEmpty()) {
            finding.listing(bare)
                    .fails(
                            "Nothing shuts off all the lights in " + names(bare) + ".",
                            "An occupant sensor or a time switch for each of these rooms would pass.");
        } else {
            doubts.forEach(finding::given);
            finding.listing(lacking)
                    .undetermined("No automatic shut-off is entered for " + names(lacking)
                            + ". Define each lighting-control, and list them all in lighting-controls.");
        }
    }

    private OneOf<Boolean> isShutOffOrExempt(InstalledLighting.Room room) {
        Space space = room.space();
        Reason reason = reason(space);
        List<Luminaire> itemised = lighting.itemised(space);
        if (reason == Reason.CONTINUOUS
                || reason == Reason.MANUAL_OPERATION
                || itemised.isEmpty() && room.power().most().base() == 0
                || lighting.controls.cover(
                        room, itemised, control -> control.type().shutsOff())
                || isSeparatelyMeteredAndSmall(space)) {
            return OneOf.just(true);
        }
        OneOf<Boolean> lodging = Amounts.both(lighting.isLodging(), lighting.hasFunction(space, "corridor"));
        return lighting.isLivingQuarters(space)
                .flatMap(yes -> yes ? OneOf.just(true) : lodging)
                .flatMap(yes -> yes ? OneOf.just(true) : restIsExempt(room, itemised));
    }

    /** What no control shuts off may stay on for security or egress, up to 0.5 W/ft². */
    private OneOf<Boolean> restIsExempt(InstalledLighting.Room room, List<Luminaire> itemised) {
        List<Controls.Control> controls = lighting.controls.in(room.space()).stream()
                .filter(control -> control.type().shutsOff())
                .toList();
        List<Luminaire> rest = itemised.stream()
                .filter(luminaire -> controls.stream().noneMatch(control -> control.controls(luminaire)))
                .filter(luminaire ->
                        reason(luminaire) != Reason.CONTINUOUS && reason(luminaire) != Reason.MANUAL_OPERATION)
                .toList();
        boolean security = reason(room.space()) == Reason.SECURITY_OR_EGRESS
                || !itemised.isEmpty()
                        && rest.stream().allMatch(luminaire -> reason(luminaire) == Reason.SECURITY_OR_EGRESS);
        if (!security) {
            return OneOf.just(false);
        }
        Power controlled = controls.stream().map(Controls.Control::reach).reduce(Power.ZERO, Power::max);
        Figure<Power> left = itemised.isEmpty()
                ? room.power()
                        .map(
                                "lighting left on",
                                "total less what is controlled",
                                total -> total.minus(controlled).max(Power.ZERO))
                : lighting.luminaires.sum("lighting left on", rest);
        return Amounts.holds(left.atMost(
                lighting.floorArea(room.space()).map("security lighting allowed", CLAUSE, SECURITY::times)));
    }

    private boolean isSeparatelyMeteredAndSmall(Space room) {
        Tenants tenants = Tenants.of(lighting);
        return tenants.occupying(room)
                .filter(tenant -> Amounts.isYes(lighting.design.value(tenant, Tenants.SEPARATELY_METERED)))
                .filter(tenant -> grossArea(tenants.rooms(tenant), lighting.design.value(tenant, Tenants.FLOOR_AREA))
                                .below(LARGE)
                                .verdict()
                        == Verdict.PASS)
                .isPresent();
    }

    private Figure<Area> buildingArea() {
        Value<Area> entered = lighting.design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA);
        Figure<Area> rooms = grossArea(lighting.allRooms(), entered);
        return entered.isKnown() || lighting.installed.roomsAreComplete().isKnown()
                ? rooms
                : Figure.within(rooms.name(), entered, rooms.least(), Area.SQUARE_FEET.of(Double.POSITIVE_INFINITY));
    }

    /** The code measures to outside faces, so rooms alone give only a range. */
    private Figure<Area> grossArea(List<Space> rooms, Value<Area> entered) {
        Figure<Area> inside = lighting.floorArea("rooms", rooms);
        Area walls = rooms.stream()
                .filter(room -> room.getFootprint() != null)
                .map(room -> Length.METRES.of(room.getFootprint().getLength()).times(WALL))
                .reduce(Area.ZERO, Area::plus);
        Figure<Area> gross = Figure.within(
                "conditioned floor area", entered, inside.least(), inside.most().plus(walls));
        return entered.isKnown()
                ? gross
                : gross.assuming("Walls add at most 18 in around each room to the conditioned floor area.");
    }

    private Reason reason(Element element) {
        return lighting.design.value(element, EXEMPTION).optional().orElse(Reason.NONE);
    }

    private static String names(List<Space> rooms) {
        return rooms.stream().limit(3).map(Rooms::name).collect(Collectors.joining(", "))
                + (rooms.size() > 3 ? " and " + (rooms.size() - 3) + " more" : "");
    }
}
