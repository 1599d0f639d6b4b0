package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.model.Space;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Volume;

/** The allowance for ornamental chandeliers and sconces (§146(b)3H). */
record Chandeliers(LightingDesign lighting) {
    private static final String CLAUSE = "§146(b)3H";
    private static final Power PER_CUBIC_FOOT = Power.WATTS.of(20);

    /** Under the area category method, where only the functions of footnote 1 have it. */
    List<Allotment> byFunction(Space room) {
        return in(room, lighting.function(room).map(function -> lighting.tables.marks("chandelier", function)));
    }

    List<Allotment> in(Space room, OneOf<Boolean> roomQualifies) {
        Pool<Space, Area> floor = new Pool<>();
        List<Allotment> lines = new ArrayList<>();
        for (Claims.Claim claim : Claims.of(lighting).in(room, Claims.Purpose.CHANDELIER)) {
            Value<Area> entered = lighting.design.value(claim.item(), Claims.AREA);
            Figure<Area> whole = lighting.floorArea(room);
            Figure<Area> space = floor.take(
                    room,
                    whole,
                    entered.isKnown()
                            ? Figure.of("task space", entered, Area.DIMENSION)
                            : whole.assuming("A chandelier's task space is its room unless task-area is entered."));
            Figure<PowerDensity> density = Amounts.limit("allowed density", PowerDensity.INCH_POUND.of(1), CLAUSE);
            Figure<Power> byVolume = Figure.of(
                            "volume", lighting.design.value(claim.item(), Claims.VOLUME), Volume.DIMENSION)
                    .map(
                            "allotment by volume",
                            "20 W/ft³",
                            volume -> PER_CUBIC_FOOT.times(volume.in(Volume.CUBIC_FEET)));
            Figure<Power> allotted = Amounts.lesser(
                    "allotted watts",
                    byVolume,
                    density.with(space, "allotment by area", "density × area", PowerDensity::times));
            lines.add(new Allotment(
                    room,
                    Optional.of(claim),
                    OneOf.of(List.of()),
                    space,
                    density,
                    allotted,
                    List.of(
                            new Allotment.Condition(
                                    roomQualifies,
                                    "Table 5-4 gives this room's function no allowance for chandeliers."),
                            new Allotment.Condition(
                                    Amounts.holds(lighting.design.value(claim.item(), Claims.SWITCHED_APART)),
                                    "Chandeliers on the circuits of the general lighting earn no allowance."))));
        }
        return lines;
    }
}
