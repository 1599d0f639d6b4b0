package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.values.Input;
import org.lintel.rules.Rule;
import org.lintel.units.RValue;

/** The envelope limits of 1998. */
public final class Envelope1998 extends EnvelopeChapter<Proposal1998> {
    private static final RValue DEMISING_R = RValue.INCH_POUND.of(11);

    private final Proposal1998.Tables tables = new Proposal1998.Tables();

    public Envelope1998() {
        super("ca1998.", Proposal1998.class);
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(opaqueRules());
        rules.addAll(windowRules(Exterior::windows));
        rules.addAll(skylightRules("§143(a)6", "§143(a)6", "§143(a)6"));
        rules.addAll(List.of(
                derived("env.overhang", "§143(a)5C", "Overhang factor", GlazingRules::overhangs),
                computed(
                        "env.demising-wall",
                        "§118(e)",
                        "Demising wall insulation",
                        (check, proposal) -> OpaqueRules.demisingWalls(check, proposal, DEMISING_R, "§118(e)")),
                computed("env.demising-glazing", "§143(a)5", "Glazing in demising walls", GlazingRules::demising)
                        .on(component),
                derived("env.standard-areas", "§143(b)", "Areas of the standard building", OverallRules::standardAreas)
                        .on(overall),
                computed("env.overall-heat-loss", "§143(b)", "Overall heat loss", OverallRules::heatLoss)
                        .on(overall),
                computed("env.overall-heat-gain", "§143(b)", "Overall heat gain", OverallRules::heatGain)
                        .on(overall),
                computed("env.alteration", "§149(b)", "No more heat loss or gain than before", Alteration::noIncrease)
                        .on(noIncrease)));
        return rules;
    }

    @Override
    Proposal1998 propose(Design design, ThermalValues values) {
        return new Proposal1998(design, values, tables);
    }

    @Override
    List<Input<?>> ownInputs() {
        return List.of(GlazingRules.FULLY_SHADED);
    }

    @Override
    Forms forms(Proposal1998 proposal) {
        return new Forms("ENV-1", "ENV-2", "ENV-2", proposal, proposal);
    }
}
