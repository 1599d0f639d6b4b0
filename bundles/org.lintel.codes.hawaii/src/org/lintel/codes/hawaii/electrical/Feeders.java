package org.lintel.codes.hawaii.electrical;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Numbers;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** Above 250 kVA, each feeder serves one class of load, to 90 % at least (5.3(a)(1)). */
final class Feeders {
    private static final String CLAUSE = "5.3(a)(1)";
    private static final Power LARGE_SERVICE = Power.KILOWATTS.of(250);
    private static final Ratio PREDOMINANT = Ratio.PERCENT.of(90);
    private static final Amount<Power> LOAD = Amount.between(0, 1e6, Power.KILOWATTS);

    private static final Input<Power> CONNECTED =
            Input.setting("connected-load", "Connected electrical load; kVA may be the unit", LOAD);
    private static final ItemKind FEEDER = ItemKind.of("feeder", "Feeder", "feeders", "Feeders");
    private static final List<Input<Power>> CLASSES = List.of(
            FEEDER.input("lighting-load", "Lighting and receptacles", LOAD),
            FEEDER.input("hvac-load", "HVAC", LOAD),
            FEEDER.input("other-load", "Water heating, elevators and equipment above 20 kW", LOAD));

    static final List<Input<?>> DECLARED =
            Stream.<Input<?>>concat(Stream.of(CONNECTED), CLASSES.stream()).toList();

    private Feeders() {}

    static Optional<String> smallService(Inspection check) {
        return check.design()
                .setting(CONNECTED)
                .optional()
                .filter(load -> load.isAtMost(LARGE_SERVICE))
                .map(load -> "The connected load is not above 250 kVA.");
    }

    static void check(Inspection check) {
        Design design = check.design();
        Value<Power> connected = design.setting(CONNECTED);
        if (!connected.isKnown()) {
            check.finding()
                    .given(connected)
                    .undetermined("Feeders are subdivided above 250 kVA, and the connected load is not known.");
            return;
        }
        Power served = Power.ZERO;
        for (Item feeder : check.each(FEEDER)) {
            Draft finding = check.finding(feeder);
            List<Power> loads = CLASSES.stream()
                    .flatMap(input -> design.value(feeder, input).optional().stream())
                    .toList();
            CLASSES.forEach(input -> finding.given(input, design.value(feeder, input)));
            Power all = loads.stream().reduce(Power.ZERO, Power::plus);
            served = served.plus(all);
            if (all.base() == 0) {
                finding.undetermined("Its loads are not entered.");
            } else {
                finding.requires(Figure.exactly(
                                "share of its predominant class of load",
                                Collections.max(loads).over(all),
                                Source.calculation("quotient"))
                        .assuming("A feeder has only the loads that are entered.")
                        .atLeast(Figures.limit(PREDOMINANT, CLAUSE)));
            }
        }
        if (design.items().all(FEEDER).isKnown()
                && !served.isAtLeast(connected.optional().orElseThrow())) {
            check.finding()
                    .part("remainder")
                    .given(Value.missing(FEEDER.listing().orElseThrow(), design.building()))
                    .undetermined("The feeders entered carry " + Numbers.format(served.in(Power.KILOWATTS))
                            + " kVA, which is less than the connected load.");
        }
    }
}
