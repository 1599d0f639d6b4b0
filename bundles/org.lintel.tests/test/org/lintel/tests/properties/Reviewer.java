package org.lintel.tests.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.inputs.Question;
import org.lintel.inputs.Questions;
import org.lintel.model.Building;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Target;
import org.lintel.rules.Checker;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;

/** Makes up entries for a building. A value depends only on the seed, its input and its target. */
final class Reviewer {
    private static final int ROUNDS = 8;

    private final Building building;
    private final EnergyCode code;
    private final Catalogue catalogue;
    private final int seed;
    private final List<Entry> entries = new ArrayList<>();

    Reviewer(Building building, String id, int seed) throws InputException {
        this.building = building;
        this.seed = seed;
        code = Codes.get(id);
        catalogue = code.catalogue();
    }

    /** What stays the same throughout: every system is in the permit, and every attestation is given. */
    static List<Entry> permit() throws InputException {
        return List.of(
                Entry.setting(
                        "systems", String.join(",", Settings.SYSTEMS.type().choices()), "test"),
                new Entry(Target.parse("rule:*"), "attested", "yes", "", "", "test"));
    }

    /** Enters, unasked, this share of the code's own settings and inputs. */
    Reviewer volunteering(double share) throws InputException {
        for (Input<?> input : code.declared()) {
            if (Inputs.ALL.contains(input)) {
                continue;
            }
            for (Scope scope : input.scopes()) {
                Target target = scope == Scope.ITEM ? input.item().orElseThrow().target("one") : target(scope);
                if (random("volunteer", input, target).nextDouble() < share) {
                    enter(input, target);
                }
            }
        }
        return this;
    }

    /** Answers what the check asks for, and what it asks for next. The permit comes first. */
    List<Entry> answers() throws InputException {
        for (int round = 0; round < ROUNDS; round++) {
            Design design = code.design(building, Answers.read(all(), catalogue));
            int before = entries.size();
            for (Question question : Questions.open(design, Checker.check(code, design))) {
                enter(question.input(), question.target());
            }
            if (entries.size() == before) {
                break;
            }
        }
        return all();
    }

    private List<Entry> all() throws InputException {
        List<Entry> all = new ArrayList<>(permit());
        all.addAll(entries);
        return all;
    }

    private static Target target(Scope scope) throws InputException {
        return switch (scope) {
            case BUILDING -> Target.BUILDING;
            case RULE -> Target.parse("rule:*");
            default -> Target.parse("kind:" + Choice.word(scope));
        };
    }

    private void enter(Input<?> input, Target target) {
        value(input, random("value", input, target))
                .map(value -> new Entry(target, input.key(), value, "", "", "test"))
                .filter(entry -> entries.stream().noneMatch(entry::isAbout))
                .ifPresent(entries::add);
    }

    private SplittableRandom random(String purpose, Input<?> input, Target target) {
        return new SplittableRandom((seed + purpose + input.id() + target).hashCode());
    }

    /** Empty for a text with a grammar of its own. */
    private static Optional<String> value(Input<?> input, SplittableRandom random) {
        if (input.type() instanceof Amount<?> amount) {
            // The permitted ranges are far wider than real values, so most of these lie near the low end.
            double least = amount.least().base();
            double span = amount.most().base() - least;
            double share = span <= 1 ? random.nextDouble() : Math.pow(span * 10, -random.nextDouble());
            return Optional.of(Double.toString(least + span * share));
        }
        List<String> choices = input.type().choices();
        String word = choices.isEmpty() ? "one" : choices.get(random.nextInt(choices.size()));
        try {
            input.type().parse(word, "");
            return Optional.of(word);
        } catch (InputException ownGrammar) {
            return Optional.empty();
        }
    }
}
