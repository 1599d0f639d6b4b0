package org.lintel.rules;

import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.model.Verdict;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** A figure against its limit. It is decided when every amount that the two could have gives the same answer. */
public record Criterion<Q extends Quantity<Q>>(Figure<Q> actual, Relation relation, Figure<Q> limit) {
    /** How a figure must stand to its limit, and the words for that. */
    public enum Relation {
        AT_MOST(true, "is within", "is above", "at most"),
        BELOW(true, "is below", "is not below", "below"),
        AT_LEAST(false, "meets", "is below", "at least"),
        ABOVE(false, "is above", "is not above", "above");

        private final boolean ceiling;
        private final String met;
        private final String broken;
        private final String demand;

        Relation(boolean ceiling, String met, String broken, String demand) {
            this.ceiling = ceiling;
            this.met = met;
            this.broken = broken;
            this.demand = demand;
        }

        private <Q extends Quantity<Q>> boolean holds(Q amount, Q bound) {
            if (Double.isInfinite(amount.base()) || Double.isInfinite(bound.base())) {
                return ceiling ? amount.base() < bound.base() : amount.base() > bound.base();
            }
            return switch (this) {
                case AT_MOST -> amount.isAtMost(bound);
                case BELOW -> !amount.isAtLeast(bound);
                case AT_LEAST -> amount.isAtLeast(bound);
                case ABOVE -> !amount.isAtMost(bound);
            };
        }
    }

    public Verdict verdict() {
        if (relation.holds(end(actual, relation.ceiling), end(limit, !relation.ceiling))) {
            return Verdict.PASS;
        }
        return relation.holds(end(actual, !relation.ceiling), end(limit, relation.ceiling))
                ? Verdict.UNDETERMINED
                : Verdict.FAIL;
    }

    /** The amount that decided the verdict: the worst case of a pass, the best case of a failure. */
    Optional<Q> decidingActual() {
        return verdict() == Verdict.UNDETERMINED ? actual.established() : deciding(actual, relation.ceiling);
    }

    Optional<Q> decidingLimit() {
        return deciding(limit, !relation.ceiling);
    }

    /** The share of the limit that is used: above 1 fails. It is 1 where there is nothing to compare. */
    double usage() {
        double share = relation.ceiling
                ? actual.least().base() / limit.most().base()
                : limit.least().base() / actual.most().base();
        return Double.isNaN(share)
                        || !limit.isBounded()
                        || !actual.isBounded() && actual.least().base() == 0
                ? 1
                : share;
    }

    /** The room left as a share of the limit, negative for a failure; empty while undecided or against a limit of 0. */
    Optional<Ratio> margin() {
        if (verdict() == Verdict.UNDETERMINED) {
            return Optional.empty();
        }
        double share = decidingActual().orElseThrow().base()
                / decidingLimit().orElseThrow().base();
        double margin = relation.ceiling ? 1 - share : share - 1;
        boolean bounded = Double.isFinite(margin)
                && Double.isFinite(decidingLimit().orElseThrow().base());
        // A pass within the tolerance of a comparison must not show as a shortfall.
        return bounded
                ? Optional.of(Ratio.FRACTION.of(verdict() == Verdict.PASS ? Math.max(0, margin) : margin))
                : Optional.empty();
    }

    /** What was found, as a sentence. */
    public String sentence(UnitSystem units) {
        Verdict verdict = verdict();
        String name = Wording.capitalised(actual.name());
        if (verdict == Verdict.UNDETERMINED) {
            String noun = relation.ceiling ? "the limit is " : "the minimum is ";
            String bound = Wording.isBlank(limit)
                    ? noun + "not known"
                    : limit.isExact()
                            ? "it must be " + relation.demand + " " + Wording.range(limit, units)
                            : noun + Wording.range(limit, units);
            return name + " is " + Wording.range(actual, units) + "; " + bound + ".";
        }
        Q amount = decidingActual().orElseThrow();
        Q bound = decidingLimit().orElseThrow();
        boolean passes = verdict == Verdict.PASS;
        int digits = Wording.digitsToTellApart(amount, bound, units);
        String hedge = actual.isExact() ? " " : passes == relation.ceiling ? " of at most " : " of at least ";
        String which = limit.isExact()
                ? ""
                : passes ? ", the strictest limit that could apply" : ", the most lenient limit that could apply";
        return name + hedge + Wording.firstOfTwo(amount, units, digits) + " "
                + (passes ? relation.met : relation.broken) + " "
                + (passes
                        ? Wording.amount(bound, units, digits)
                        : Wording.roundedInside(bound, relation.ceiling, units))
                + which + ".";
    }

    /** What is sure to pass, as a phrase: {@code U at most 0.72 Btu/h·ft²·°F}. */
    public String target(UnitSystem units) {
        Q strictest = end(limit, !relation.ceiling);
        String opening = actual.name() + " " + relation.demand + " ";
        if (limit.isExact() || Double.isFinite(strictest.base()) && strictest.base() > 0) {
            return opening + Wording.roundedInside(strictest, relation.ceiling, units);
        }
        // No amount is sure to pass a limit that is open on its strict side.
        String open = limit.needs().stream()
                .map(need -> need.input().key())
                .distinct()
                .collect(Collectors.joining(", "));
        return opening + (relation.ceiling ? "the limit (" : "the minimum (")
                + Wording.roundedInside(end(limit, relation.ceiling), relation.ceiling, units)
                + (relation.ceiling ? " or less" : " or more")
                + (open.isEmpty() ? "" : ", depending on " + open) + ")";
    }

    private Optional<Q> deciding(Figure<Q> figure, boolean worstIsHigh) {
        Verdict verdict = verdict();
        if (verdict == Verdict.UNDETERMINED) {
            return figure.isExact() ? Optional.of(figure.least()) : Optional.empty();
        }
        return Optional.of(end(figure, worstIsHigh == (verdict == Verdict.PASS)));
    }

    private Q end(Figure<Q> figure, boolean high) {
        return high ? figure.most() : figure.least();
    }
}
