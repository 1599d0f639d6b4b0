package org.lintel.codes.california.ventilation;

import static org.lintel.model.BuildingSystem.VENTILATION;

import java.util.List;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.values.Input;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;

/** The ventilation rules of 1998. */
public final class Ventilation1998 implements Chapter {
    private final Table uses = Edition1998.table("room-uses");
    private final OutdoorAir outdoorAir = new OutdoorAir(
            RoomCategories.of(Edition1998.table("ventilation"), "ventilation-category", "Use for ventilation", uses));

    @Override
    public List<Input<?>> declared() {
        return List.of(
                Title24Inputs.NORMALLY_OCCUPIED,
                Title24Inputs.FIXED_SEATS,
                Rooms.ALL_ROOMS_MODELLED,
                outdoorAir.categories().input());
    }

    @Override
    public List<Rule> rules() {
        VentilationRules air = new VentilationRules(outdoorAir);
        return List.of(
                Rule.computed("ca1998.vent.provided", "§121(a)1", "Ventilation", VENTILATION, air::provided),
                Rule.computed("ca1998.vent.natural-area", "§121(b)1", "Openable area", VENTILATION, air::naturalArea),
                Rule.derived("ca1998.vent.occupants", "§121(b)2", "Design occupants", VENTILATION, air::occupants),
                Rule.derived(
                        "ca1998.vent.required-rate", "§121(b)2", "Outdoor air rate", VENTILATION, air::requiredRate));
    }
}
