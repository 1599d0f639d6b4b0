package org.lintel.codes.hawaii.water;

import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Temperature;
import org.lintel.units.WaterFlow;

/** The flow of showers, sinks and lavatories (11.3(g) to (i)). */
record Faucets(Design design) {
    enum FixtureType {
        SHOWER,
        EMERGENCY_SHOWER,
        SINK,
        PRIVATE_LAVATORY,
        PUBLIC_LAVATORY
    }

    private static final WaterFlow SHOWER_OR_SINK = WaterFlow.GPM.of(2.5);
    private static final WaterFlow PRIVATE_LAVATORY = WaterFlow.GPM.of(2.0);
    private static final WaterFlow PUBLIC_LAVATORY = WaterFlow.GPM.of(0.5);
    private static final WaterFlow PUBLIC_LAVATORY_WITH_SENSOR = WaterFlow.GPM.of(0.75);
    private static final Temperature HOTTEST_IN_PUBLIC = Temperature.FAHRENHEIT.of(110);

    static final ItemKind FIXTURE =
            ItemKind.of("plumbing-fixture", "Fixture", "plumbing-fixtures", "Showers, sinks and lavatories");
    private static final Input<FixtureType> TYPE = FIXTURE.input("fixture-type", "Type", Choice.of(FixtureType.class));
    private static final Input<WaterFlow> FLOW =
            FIXTURE.input("flow", "Greatest flow", Amount.between(0, 100, WaterFlow.GPM));
    private static final Input<Boolean> SENSOR =
            FIXTURE.input("occupancy-control", "Has an occupancy sensor or a foot switch", Choice.YES_OR_NO);
    private static final Input<Temperature> OUTLET = FIXTURE.input(
            "outlet-temperature", "Greatest outlet temperature", Amount.between(0, 100, Temperature.CELSIUS));

    static final List<Input<?>> DECLARED = List.of(TYPE, FLOW, SENSOR, OUTLET);

    Proviso flow(Item fixture) {
        Value<FixtureType> type = design.value(fixture, TYPE);
        Figure<WaterFlow> flow = Figures.entered(design, fixture, FLOW, "flow");
        if (!type.isKnown()) {
            return Proviso.stated(UNDETERMINED, "Its fixture-type is not known.")
                    .given(type)
                    .noting(finding -> finding.given(flow));
        }
        return switch (type.optional().orElseThrow()) {
            case EMERGENCY_SHOWER -> Proviso.stated(NOT_APPLICABLE, "An emergency wash station has no limit.");
            case SHOWER -> shower(flow);
            case SINK -> Proviso.of(flow.atMost(Figures.limit(SHOWER_OR_SINK, "11.3(h), (i)")));
            case PRIVATE_LAVATORY -> Proviso.of(flow.atMost(Figures.limit(PRIVATE_LAVATORY, "11.3(h), (i)")));
            case PUBLIC_LAVATORY ->
                Proviso.all(
                        Proviso.of(flow.atMost(Figures.limit(
                                Claims.isMade(design, fixture, SENSOR) ? PUBLIC_LAVATORY_WITH_SENSOR : PUBLIC_LAVATORY,
                                "11.3(h), (i)"))),
                        Proviso.of(Figures.entered(design, fixture, OUTLET, "outlet temperature")
                                .atMost(Figures.limit(HOTTEST_IN_PUBLIC, "11.3(h), (i)"))));
        };
    }

    private static Proviso shower(Figure<WaterFlow> flow) {
        Figure<WaterFlow> limit = Figures.limit(SHOWER_OR_SINK, "11.3(g)");
        return flow.below(limit).verdict() == flow.atMost(limit).verdict()
                ? Proviso.of(flow.below(limit))
                : Proviso.stated(
                                UNDETERMINED,
                                "The flow is exactly 2.5 gpm, which needs review: the manual says both 'below' and 'limited to' that.")
                        .noting(finding -> finding.given(flow));
    }
}
