package org.lintel.codes.hawaii;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Item;
import org.lintel.model.values.ItemKind;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Proviso;

/** Makes the rules of one system, so that each takes the code's prefix and yields to its exemptions. */
public record Article(BuildingSystem system, Function<Inspection, Optional<String>> exemption) {
    public static final String PREFIX = "hi1994.";

    public static Article of(BuildingSystem system) {
        return new Article(system, check -> Coverage.of(check).exemption());
    }

    public Article unless(Function<Inspection, Optional<String>> another) {
        return new Article(system, check -> exemption.apply(check).or(() -> another.apply(check)));
    }

    public Rule computed(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed(PREFIX + name, clause, title, system, test).unless(exemption);
    }

    public Rule derived(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.derived(PREFIX + name, clause, title, system, test).unless(exemption);
    }

    public Rule attestation(String name, String clause, String title) {
        return Rule.attestation(PREFIX + name, clause, title, system).unless(exemption);
    }

    /** The test of a rule with one finding for each item of a kind. */
    public static Consumer<Inspection> each(ItemKind kind, BiFunction<Design, Item, Proviso> test) {
        return check -> check.each(kind)
                .forEach(item -> test.apply(check.design(), item).conclude(check.finding(item), INCH_POUND));
    }

    /** These rules as they stand for an article that leaves low-rise dwellings alone. */
    public static List<Rule> exceptLowRise(Rule... rules) {
        return Stream.of(rules)
                .map(rule -> new Rule(
                        rule.id(),
                        rule.clause(),
                        rule.title(),
                        rule.system(),
                        rule.kind(),
                        rule.paths(),
                        check -> exceptLowRise(rule, check)))
                .toList();
    }

    private static void exceptLowRise(Rule rule, Inspection check) {
        Coverage coverage = Coverage.of(check);
        if (!coverage.mayBe(BuildingClass.LOW_RISE_RESIDENTIAL)
                || coverage.exemption().isPresent()) {
            rule.test().accept(check);
            return;
        }
        Draft finding = check.finding();
        coverage.buildingClass().grounds().forEach(finding::given);
        if (coverage.buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL)) {
            finding.doesNotApply("This does not apply to a low-rise residential building.");
        } else {
            finding.undetermined("This applies unless the building is low-rise residential, which is not known.");
        }
    }
}
