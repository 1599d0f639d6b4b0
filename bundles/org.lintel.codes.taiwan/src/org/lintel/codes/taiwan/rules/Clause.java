package org.lintel.codes.taiwan.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;

/**
 * Makes the rules of the specification, all of which are on the envelope and lapse outside its scope.
 *
 * @param id without the code's prefix
 * @param number as the text has it: {@code 6.1}
 * @param formulas the numbers of its formulas, such as {@code (1)}; may be empty
 */
record Clause(String id, String number, String formulas, String title) {
    static final String PREFIX = "tw2019.";

    /** For an exempt building its figures are still shown. */
    Rule limit(Function<Inspection, List<Index>> indices) {
        return rule(Rule.Kind.COMPUTED, check -> indices.apply(check).forEach(index -> index.write(check)));
    }

    Rule computed(Consumer<Inspection> test) {
        return rule(Rule.Kind.COMPUTED, test).unless(Coverage::exemption);
    }

    Rule derived(Consumer<Inspection> test) {
        return rule(Rule.Kind.DERIVED, test).unless(Coverage::exemption);
    }

    Rule attestation() {
        return Rule.attestation(PREFIX + id, reference(), title, BuildingSystem.ENVELOPE)
                .unless(Coverage::outside);
    }

    /** The same rule, for buildings with a part in this category. */
    static Rule only(Category category, Rule rule) {
        Consumer<Inspection> test = check -> {
            Value<Set<Category>> present = Skin.of(check).uses().categories();
            if (present.optional().filter(all -> all.contains(category)).isPresent()) {
                rule.test().accept(check);
            } else if (present.isKnown()) {
                check.finding().given(present).doesNotApply("No part of this building is " + category.label() + ".");
            } else {
                Coverage.exemption(check)
                        .ifPresentOrElse(
                                reason -> check.finding().doesNotApply(reason),
                                () -> check.finding()
                                        .given(present)
                                        .undetermined("This is for " + category.label()
                                                + " buildings, and the building's use is not known."));
            }
        };
        return new Rule(rule.id(), rule.clause(), rule.title(), rule.system(), rule.kind(), rule.paths(), test);
    }

    /** A category's rules on the whole-envelope path. */
    static List<Rule> forCategory(Category category, Rule... rules) {
        return Stream.of(rules)
                .map(rule -> only(category, rule).on(Paths.WHOLE_ENVELOPE))
                .toList();
    }

    private Rule rule(Rule.Kind kind, Consumer<Inspection> test) {
        return new Rule(PREFIX + id, reference(), title, BuildingSystem.ENVELOPE, kind, List.of(), check -> {
            test.accept(check);
            Coverage.outside(check).ifPresent(reason -> check.forInformation("This does not count. " + reason));
        });
    }

    private String reference() {
        return "§" + number + " 第" + number.replace(", ", "、") + "點" + (formulas.isEmpty() ? "" : " 公式" + formulas);
    }
}
