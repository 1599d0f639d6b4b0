package org.lintel.codes.california.general;

import static org.lintel.model.BuildingSystem.ENVELOPE;
import static org.lintel.model.BuildingSystem.LIGHTING;
import static org.lintel.model.BuildingSystem.MECHANICAL;
import static org.lintel.model.BuildingSystem.VENTILATION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Input;
import org.lintel.model.values.Permit;
import org.lintel.model.values.Settings;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;

/** The scope of 1998, the envelope's mandatory measures, the performance approach and the certificates. */
public final class General1998 implements Chapter {
    private static final String LABEL_RULE = "ca1998.env.fenestration-label";
    private static final List<BuildingSystem> OTHER_SYSTEMS = List.of(LIGHTING, VENTILATION, MECHANICAL);

    @Override
    public List<Rule> rules() {
        return Stream.of(scope(), mandatoryMeasures(), submittal())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(
                        List.<Input<?>>of(Coverage.GROUP, Coverage.STOREYS, Coverage.GUEST_ROOMS, Coverage.HISTORIC),
                        DirectConditioning.INPUTS,
                        List.<Input<?>>of(IndirectConditioning.TRANSFER, AirLeakage.RATE, AirLeakage.DOOR_TYPE),
                        Performance.INPUTS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return Stream.of(ENVELOPE, LIGHTING, MECHANICAL).map(Performance::path).toList();
    }

    /** Under the other systems, a scope rule speaks only where it has something to add. */
    private static List<Rule> scope() {
        List<Rule> rules = new ArrayList<>(List.of(
                occupancy(Coverage::occupancy),
                conditioning(DirectConditioning::check),
                indirect(IndirectConditioning::check),
                Rule.derived(
                        "ca1998.scope.minor-occupancy",
                        "§100(e)",
                        "Minor occupancy",
                        ENVELOPE,
                        Coverage::minorOccupancy)));
        for (BuildingSystem system : OTHER_SYSTEMS) {
            rules.add(occupancy(Coverage::ifExcluded).repeatedFor(system));
            rules.add(conditioning(DirectConditioning::eachDescribed).repeatedFor(system));
            rules.add(indirect(check -> IndirectConditioning.checkShown(check, system))
                    .repeatedFor(system));
        }
        return rules;
    }

    private static List<Rule> mandatoryMeasures() {
        return List.of(
                Rule.computed(
                        "ca1998.env.air-leakage",
                        "§116(a)",
                        "Air leakage of windows and doors",
                        ENVELOPE,
                        new AirLeakage("Table 3-13", LABEL_RULE)::check),
                Rule.attestation(
                                LABEL_RULE,
                                "§116(a)2",
                                "Fenestration is labelled with its U-value and SHGC, and certified for air leakage",
                                ENVELOPE)
                        .unless(check -> Products.of(check).noneLabelled()),
                Rule.attestation(
                                "ca1998.env.field-fabricated",
                                "§116(b)",
                                "Doors and field-fabricated glazing are sealed, and that glazing takes default values",
                                ENVELOPE)
                        .unless(check -> Products.of(check).noneSealedOnSite()),
                Rule.attestation("ca1998.env.joints", "§117", "Joints and openings are sealed", ENVELOPE),
                Rule.attestation(
                        "ca1998.env.insulation-certified",
                        "§118",
                        "Insulation is certified, and exposed facings are fire retardant",
                        ENVELOPE));
    }

    private static List<Rule> submittal() {
        Rule budget = Rule.computed(
                        "ca1998.perf.budget",
                        "§141",
                        "Energy budget",
                        ENVELOPE,
                        new Performance("source energy", true)::check)
                .on(Performance.path(ENVELOPE));
        Rule certificates = Rule.attestation(
                "ca1998.doc.certificates",
                "§10-103",
                "Signed certificates of compliance and mandatory notes are on the plans",
                ENVELOPE);
        List<Rule> rules = new ArrayList<>(
                List.of(budget, budget.repeatedFor(LIGHTING), budget.repeatedFor(MECHANICAL), certificates));
        OTHER_SYSTEMS.forEach(system -> rules.add(ifFirstInPermit(certificates, system)));
        return rules;
    }

    private static Rule indirect(Consumer<Inspection> test) {
        return Rule.derived("ca1998.scope.indirect", "§101", "Indirectly conditioned space", ENVELOPE, test);
    }

    private static Rule occupancy(Consumer<Inspection> test) {
        return Rule.derived("ca1998.scope.occupancy", "§100", "Occupancy", ENVELOPE, test);
    }

    private static Rule conditioning(Consumer<Inspection> test) {
        return Rule.derived("ca1998.scope.conditioning", "§101", "Directly conditioned space", ENVELOPE, test);
    }

    /** A submittal is attested once, whichever systems it covers. */
    private static Rule ifFirstInPermit(Rule rule, BuildingSystem system) {
        Consumer<Inspection> test = check -> {
            Permit permit = check.design().setting(Settings.SYSTEMS).optional().orElse(Permit.DEFAULT);
            if (Collections.min(permit.systems()) == system) {
                rule.test().accept(check);
            }
        };
        return new Rule(rule.id(), rule.clause(), rule.title(), system, rule.kind(), rule.paths(), test)
                .repeatedFor(system);
    }
}
