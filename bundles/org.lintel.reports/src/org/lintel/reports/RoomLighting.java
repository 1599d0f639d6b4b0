package org.lintel.reports;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Fixture;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Power;

/** The lighting power installed in a room. */
public final class RoomLighting {
    private RoomLighting() {}

    /** As stated for the room, else the sum of its luminaires. A room with none is not known to be dark. */
    public static Value<Power> of(Space room, Design design) {
        Value<Power> stated = design.value(room, Inputs.LIGHTING_WATTS);
        List<Fixture> luminaires =
                room.getFixtures().stream().filter(Luminaire.class::isInstance).toList();
        if (stated.isKnown() || luminaires.isEmpty()) {
            return stated;
        }
        Source source = Source.calculation("sum of the room's luminaires");
        Value<Power> sum = Value.of(Power.ZERO, source);
        for (Fixture luminaire : luminaires) {
            sum = sum.with(design.value(luminaire, Inputs.WATTS), source, Power::plus);
        }
        return sum;
    }
}
