package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.DaylitZone;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** The power that Table 5-10 takes off for controls (§146(a)2). A luminaire earns its best row, and no two rows add. */
final class ControlCredits {
    /** Lighting of one room that has the same controls and lies in the same daylit areas. */
    record Credit(Space room, Load load, List<Luminaire> luminaires, Figure<Power> watts, Figure<Ratio> factor) {
        Figure<Power> saving() {
            return watts.with(factor, "control credit", "controlled power × factor", Power::times);
        }

        Figure<Power> rest() {
            return watts.against(
                    factor,
                    "adjusted " + watts.name(),
                    "less its control credit",
                    (power, share) -> power.times(1 - share.base()));
        }
    }

    /** @param daylit where it is credited with the least of these, unless {@code inAll} */
    record Load(List<Controls.Control> controls, List<Daylight.Through> daylit, boolean inAll) {
        boolean has(Controls.Type type) {
            return controls.stream().anyMatch(control -> control.type() == type);
        }
    }

    private final LightingDesign lighting;
    private final Map<Space, List<Credit>> byRoom = new LinkedHashMap<>();

    private ControlCredits(LightingDesign lighting) {
        this.lighting = lighting;
        for (InstalledLighting.Room room : lighting.installed.rooms()) {
            List<Controls.Control> controls = lighting.controls.in(room.space());
            if (!controls.isEmpty()) {
                byRoom.put(
                        room.space(),
                        lighting.itemised(room.space()).isEmpty()
                                ? ofTotal(room, controls)
                                : ofLuminaires(room.space(), controls));
            }
        }
    }

    static ControlCredits of(LightingDesign lighting) {
        return lighting.part(ControlCredits.class, ControlCredits::new);
    }

    /** Of each room that has a control, with the part of its lighting that earns nothing. */
    Map<Space, List<Credit>> byRoom() {
        return byRoom;
    }

    Figure<Power> saving(String name, List<Credit> credits) {
        return Figure.sum(
                name,
                credits.stream()
                        .filter(credit -> !credit.load().controls().isEmpty())
                        .map(Credit::saving)
                        .toList(),
                Power.DIMENSION);
    }

    /** A room's power less its credits. */
    Figure<Power> adjusted(InstalledLighting.Room room) {
        List<Credit> credits = byRoom.get(room.space());
        return credits == null
                ? room.power()
                : Figure.sum(
                        "adjusted lighting in " + Rooms.name(room.space()),
                        credits.stream().map(Credit::rest).toList(),
                        Power.DIMENSION);
    }

    private List<Credit> ofLuminaires(Space room, List<Controls.Control> controls) {
        boolean daylight = controls.stream().anyMatch(control -> control.type().followsDaylight());
        Map<Load, List<Luminaire>> alike = new LinkedHashMap<>();
        for (Luminaire luminaire : lighting.itemised(room)) {
            Load load = new Load(
                    controls.stream()
                            .filter(control -> control.controls(luminaire))
                            .toList(),
                    daylight
                            ? daylit(
                                    room,
                                    zone -> luminaire.getPosition() != null
                                            && zone.reaches(luminaire.getPosition(), Length.ZERO))
                            : List.of(),
                    true);
            alike.computeIfAbsent(load, key -> new ArrayList<>()).add(luminaire);
        }
        List<Credit> credits = new ArrayList<>();
        alike.forEach((load, luminaires) ->
                credits.add(credit(room, load, luminaires, lighting.luminaires.sum(name(room, load), luminaires))));
        return credits;
    }

    /** Nothing says which watts each control has, so those of a smaller one are taken to be among a larger one's. */
    private List<Credit> ofTotal(InstalledLighting.Room room, List<Controls.Control> controls) {
        Space space = room.space();
        Set<Power> reaches = new TreeSet<>(Set.of(Power.WATTS.of(Double.POSITIVE_INFINITY)));
        controls.stream()
                .map(Controls.Control::reach)
                .filter(reach -> reach.base() > 0)
                .forEach(reaches::add);
        List<Credit> credits = new ArrayList<>();
        Power below = Power.ZERO;
        for (Power reach : reaches) {
            List<Controls.Control> reaching = controls.stream()
                    .filter(control -> control.reach().compareTo(reach) >= 0)
                    .toList();
            boolean placed = reaching.stream()
                    .filter(control -> control.type().followsDaylight())
                    .allMatch(control -> control.watts().isPresent());
            Load load = new Load(
                    reaching,
                    daylit(
                            space,
                            zone -> placed
                                    || zone.area()
                                            .isAtLeast(lighting.floorArea(space)
                                                    .most()
                                                    .times(0.99))),
                    !placed);
            Power from = below;
            credits.add(credit(
                    space,
                    load,
                    List.of(),
                    room.power()
                            .map(
                                    name(space, load),
                                    "its part of the room's total",
                                    total -> total.min(reach).minus(from).max(Power.ZERO))));
            below = reach;
        }
        return credits;
    }

    private List<Daylight.Through> daylit(Space room, Predicate<DaylitZone> holdsIt) {
        return lighting.daylight.sources(room).stream()
                .filter(through -> lighting.daylight
                        .zone(room, through)
                        .optional()
                        .filter(holdsIt)
                        .isPresent())
                .toList();
    }

    private Credit credit(Space room, Load load, List<Luminaire> luminaires, Figure<Power> watts) {
        return new Credit(room, load, luminaires, watts, new CreditFactors(lighting, room, load).best());
    }

    private static String name(Space room, Load load) {
        return "lighting in " + Rooms.name(room)
                + (load.controls().isEmpty() ? " with no control" : " on " + names(load));
    }

    static String names(Load load) {
        return load.controls().stream().map(control -> control.item().getName()).collect(Collectors.joining(" and "));
    }
}
