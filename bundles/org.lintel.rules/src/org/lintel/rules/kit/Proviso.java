package org.lintel.rules.kit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Verdicts;
import org.lintel.units.UnitSystem;

/**
 * A condition of a clause: met, not met, or not known. Conditions combine as the clause's do, and a finding takes its
 * words, its steps and its questions only from those that decided.
 */
public final class Proviso {
    private final Verdict verdict;
    private final Function<UnitSystem, String> account;
    private final Function<UnitSystem, String> remedy;
    private final Consumer<Draft> grounds;
    private final Optional<Criterion<?>> shown;

    private Proviso(
            Verdict verdict,
            Function<UnitSystem, String> account,
            Function<UnitSystem, String> remedy,
            Consumer<Draft> grounds,
            Optional<Criterion<?>> shown) {
        this.verdict = verdict;
        this.account = account;
        this.remedy = remedy;
        this.grounds = grounds;
        this.shown = shown;
    }

    public static Proviso of(Criterion<?> criterion) {
        return new Proviso(
                criterion.verdict(),
                criterion::sentence,
                criterion::target,
                finding -> finding.given(criterion),
                Optional.of(criterion));
    }

    /** One that the rule has settled by itself. */
    public static Proviso stated(Verdict verdict, String sentence) {
        return new Proviso(verdict, units -> sentence, units -> "", finding -> {}, Optional.empty());
    }

    /** That an input has one of these values. */
    public static <T> Proviso is(Design design, Subject subject, Input<T> input, Collection<T> wanted) {
        Value<T> value = design.value(subject, input);
        return new Proviso(
                value.optional()
                        .map(known -> wanted.contains(known) ? Verdict.PASS : Verdict.FAIL)
                        .orElse(Verdict.UNDETERMINED),
                units -> input.label() + ": "
                        + value.optional()
                                .map(known -> input.type().format(known, units))
                                .orElse("not known") + ".",
                units -> input.key() + " "
                        + wanted.stream()
                                .map(option -> input.type().format(option, units))
                                .collect(Collectors.joining(" or ")),
                finding -> finding.given(input, value),
                Optional.empty());
    }

    public static Proviso yes(Design design, Subject subject, Input<Boolean> input) {
        return is(design, subject, input, List.of(true));
    }

    /** That every case is true. */
    public static Proviso of(OneOf<Boolean> cases, String ifSo, String ifNot, String ifUnknown) {
        Proviso bare = cases.is(true)
                ? stated(Verdict.PASS, ifSo)
                : cases.is(false) ? stated(Verdict.FAIL, ifNot) : stated(Verdict.UNDETERMINED, ifUnknown);
        return bare.noting(finding -> cases.grounds().forEach(finding::given));
    }

    public static Proviso all(Proviso... parts) {
        return all(List.of(parts));
    }

    public static Proviso all(List<Proviso> parts) {
        Verdict verdict = Verdicts.all(parts.stream().map(Proviso::verdict).toList());
        Proviso all = joined(
                verdict, parts.stream().filter(part -> part.verdict == verdict).toList(), " and ");
        // To pass, it must also meet the conditions that are still open.
        List<Proviso> unmet = parts.stream()
                .filter(part -> part.verdict == Verdict.FAIL || part.verdict == Verdict.UNDETERMINED)
                .toList();
        return new Proviso(verdict, all.account, joined(verdict, unmet, " and ").remedy, all.grounds, all.shown);
    }

    public static Proviso any(Proviso... parts) {
        return any(List.of(parts));
    }

    public static Proviso any(List<Proviso> parts) {
        Verdict verdict = Verdicts.any(parts.stream().map(Proviso::verdict).toList());
        Stream<Proviso> deciding = parts.stream().filter(part -> part.verdict == verdict);
        return joined(
                verdict,
                deciding.limit(verdict == Verdict.PASS ? 1 : parts.size()).toList(),
                ", or with ");
    }

    public Verdict verdict() {
        return verdict;
    }

    public boolean holds() {
        return verdict == Verdict.PASS;
    }

    public boolean mayHold() {
        return verdict == Verdict.PASS || verdict == Verdict.UNDETERMINED;
    }

    public Proviso negated() {
        Verdict opposite = verdict == Verdict.UNDETERMINED ? verdict : holds() ? Verdict.FAIL : Verdict.PASS;
        return new Proviso(opposite, account, units -> "", grounds, Optional.empty());
    }

    /** The same, required only where a condition holds. While that is open it alone is asked for, unless this is met anyway. */
    public Proviso where(Proviso condition) {
        if (!condition.mayHold()) {
            return condition.excusing();
        } else if (verdict == Verdict.NOT_APPLICABLE || holds() && !condition.holds()) {
            return this;
        } else if (condition.holds()) {
            return noting(condition.grounds);
        }
        return new Proviso(
                Verdict.UNDETERMINED,
                units -> "Whether this applies is open. " + condition.account(units),
                remedy,
                condition.grounds,
                Optional.empty());
    }

    /** This as the reason why a rule does not apply. */
    public Proviso excusing() {
        return new Proviso(Verdict.NOT_APPLICABLE, account, remedy, grounds, Optional.empty());
    }

    /** The same, unless the reviewer claims an exemption by this input: any value but the first. */
    public <E extends Enum<E>> Proviso unlessClaimed(Design design, Subject subject, Input<E> exemption) {
        List<E> none = List.of(exemption.type().valueClass().getEnumConstants()[0]);
        Proviso unclaimed = is(design, subject, exemption, none);
        return unclaimed.mayHold()
                ? this
                : where(unclaimed)
                        .given(Value.assumed(true, "The reviewer's " + exemption.key() + " is taken as justified."));
    }

    public Proviso given(Value<?> value) {
        return noting(finding -> finding.given(value));
    }

    /** Adds to the finding, if this is among the conditions that decide it. */
    public Proviso noting(Consumer<Draft> more) {
        return new Proviso(verdict, account, remedy, grounds.andThen(more), shown);
    }

    /** For a criterion that has no margin to speak of, as a temperature has none. */
    public Proviso withoutAmounts() {
        return new Proviso(verdict, account, remedy, grounds, Optional.empty());
    }

    public Proviso saying(String sentence) {
        return worded(units -> sentence);
    }

    public Proviso worded(Function<UnitSystem, String> words) {
        return new Proviso(verdict, words, remedy, grounds, shown);
    }

    /** @param phrase follows "It would pass with" */
    public Proviso remediedBy(String phrase) {
        return new Proviso(verdict, account, units -> phrase, grounds, shown);
    }

    public String account(UnitSystem units) {
        return account.apply(units);
    }

    public Draft conclude(Draft finding, UnitSystem units) {
        shown.ifPresent(finding::showing);
        switch (verdict) {
            case PASS -> finding.passes(account(units));
            case FAIL -> finding.fails(account(units), "It would pass with " + remedy.apply(units) + ".");
            case UNDETERMINED -> finding.undetermined(account(units));
            case NOT_APPLICABLE -> finding.doesNotApply(account(units));
        }
        grounds.accept(finding);
        return finding;
    }

    private static Proviso joined(Verdict verdict, List<Proviso> deciding, String conjunction) {
        return new Proviso(
                verdict,
                units -> phrases(deciding.stream().map(part -> part.account(units)), " "),
                units -> phrases(deciding.stream().map(part -> part.remedy.apply(units)), conjunction),
                finding -> deciding.forEach(part -> part.grounds.accept(finding)),
                deciding.stream().flatMap(part -> part.shown.stream()).findFirst());
    }

    private static String phrases(Stream<String> phrases, String between) {
        return phrases.filter(phrase -> !phrase.isEmpty()).distinct().collect(Collectors.joining(between));
    }
}
