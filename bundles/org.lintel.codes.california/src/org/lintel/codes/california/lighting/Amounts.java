package org.lintel.codes.california.lighting;

import java.util.List;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Area;
import org.lintel.units.Efficacy;
import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.TimeSpan;
import org.lintel.units.UnitSystem;

/** Short ways to write the figures that the lighting rules share. */
final class Amounts {
    static final Ratio WHOLE = Ratio.FRACTION.of(1);
    static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);
    static final Amount<Area> AREA = Amount.between(0, 1e6, Area.SQUARE_METRES);
    static final Amount<Length> LENGTH = Amount.between(0, 300, Length.METRES);
    static final Amount<Power> POWER = Amount.between(0, 1e7, Power.WATTS);
    static final Amount<TimeSpan> TIME = Amount.between(0, 8760, TimeSpan.HOURS);
    static final Amount<Efficacy> EFFICACY = Amount.between(0, 683, Efficacy.LUMENS_PER_WATT);

    private Amounts() {}

    static <Q extends Quantity<Q>> Figure<Q> limit(String name, Q amount, String clause) {
        return Figure.exactly(name, amount, Source.code(clause));
    }

    static <Q extends Quantity<Q>> Figure<Q> lesser(String name, Figure<Q> first, Figure<Q> second) {
        return first.with(second, name, "the lesser", Q::min);
    }

    /** All of an amount where the condition holds and none where it does not. */
    static <Q extends Quantity<Q>> Figure<Q> onlyIf(Figure<Q> amount, OneOf<Boolean> condition) {
        if (condition.is(true)) {
            return amount.given(condition.grounds());
        }
        Figure<Ratio> share = condition.figure(
                "share that qualifies", Source.calculation("all or none"), yes -> yes ? WHOLE : Ratio.ZERO);
        return amount.with(share, amount.name(), "as far as it qualifies", Q::times);
    }

    static Ratio shareOfBoth(Area part, Area rest) {
        return rest.base() == 0 || Double.isInfinite(part.base()) ? WHOLE : part.over(part.plus(rest));
    }

    static OneOf<Boolean> holds(Criterion<?> criterion) {
        Verdict verdict = criterion.verdict();
        OneOf<Boolean> outcome = verdict == Verdict.UNDETERMINED
                ? OneOf.of(List.of(true, false), needs(criterion.actual()), needs(criterion.limit()))
                : OneOf.just(verdict == Verdict.PASS);
        return outcome.given(criterion.actual().assumed());
    }

    static OneOf<Boolean> holds(Value<Boolean> answer) {
        return OneOf.from(answer, List.of(true, false));
    }

    static OneOf<Boolean> both(OneOf<Boolean> first, OneOf<Boolean> second) {
        return first.flatMap(yes -> yes ? second : OneOf.just(false));
    }

    static Value<Boolean> needs(Figure<?> figure) {
        return new Value.Unknown<>(figure.needs());
    }

    static boolean isYes(Value<Boolean> answer) {
        return answer.optional().orElse(false);
    }

    static String text(Quantity<?> amount) {
        return amount.format(UnitSystem.INCH_POUND);
    }

    static String percent(Ratio share) {
        return Numbers.format(share.in(Ratio.PERCENT)) + " %";
    }
}
