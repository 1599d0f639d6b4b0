package org.lintel.codes.california.envelope;

import static org.lintel.model.BuildingSystem.ENVELOPE;

import java.util.List;
import java.util.function.Consumer;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;

/** The envelope limits of 1998. */
public final class Envelope1998 implements Chapter {
    private final EnvelopeLimits limits =
            new EnvelopeLimits(Edition1998.table("envelope-nonresidential"), Edition1998.table("envelope-residential"));
    private final CompliancePath component = CompliancePath.of("component", ENVELOPE);

    @Override
    public List<Input<?>> declared() {
        return List.of(
                Title24Inputs.CLIMATE_ZONE,
                Title24Inputs.ATRIUM_HEIGHT,
                Title24Inputs.OVERHANG_PROHIBITED,
                Title24Inputs.LIVING_QUARTERS);
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(component);
    }

    @Override
    public List<Rule> rules() {
        OpaqueRules opaque = new OpaqueRules(limits);
        GlazingRules glazing = new GlazingRules(limits, new Overhangs(Edition1998.table("overhang")));
        return List.of(
                component("roof", "§143(a)1", "Roof insulation", opaque::roofs),
                component("wall", "§143(a)2", "Wall insulation", opaque::walls),
                component("floor", "§143(a)4", "Floor insulation", opaque::floors),
                component("window-area", "§143(a)5A", "Window area", GlazedAreaRules::windows),
                component("window-u", "§143(a)5B", "Window U-value", glazing::windowU),
                component("window-rshg", "§143(a)5C", "Window relative solar heat gain", glazing::windowRshg),
                component("skylight-area", "§143(a)6", "Skylight area", GlazedAreaRules::skylights),
                component("skylight-u", "§143(a)6", "Skylight U-value", glazing::skylightU),
                component("skylight-shgc", "§143(a)6", "Skylight solar heat gain", glazing::skylightShgc));
    }

    private Rule component(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed("ca1998.env." + name, clause, title, ENVELOPE, test)
                .on(component);
    }
}
