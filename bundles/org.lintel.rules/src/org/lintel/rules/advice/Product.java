package org.lintel.rules.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Target;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** Subjects of one type that have the same value for a lever, and the rounder values between that and the best. */
final class Product<Q extends Quantity<Q>> implements Move {
    private static final MathContext TWO_DIGITS = new MathContext(2);
    private static final int MOST_STEPS = 400;

    private final Lever<Q> lever;
    private final String name;
    private final List<Subject> subjects;
    private final Design design;
    private final Q present;
    private final Unit<Q> unit;
    private final List<BigDecimal> values = new ArrayList<>();
    private final List<Target> targets;
    private final Set<Element> own = new HashSet<>();
    private final Set<Element> concerned = new HashSet<>();

    /** @param type reaches these subjects and no other, if there is such a target */
    Product(
            Lever<Q> lever,
            String name,
            List<Subject> subjects,
            Optional<Target> type,
            Design design,
            UnitSystem units) {
        this.lever = lever;
        this.name = name;
        this.subjects = subjects;
        this.design = design;
        present = lever.present(design, subjects.get(0)).orElseThrow();
        unit = present.dimension().unit(units);
        targets = type.map(List::of)
                .orElseGet(
                        () -> subjects.stream().map(Product::target).distinct().toList());
        double from = present.in(unit);
        double to = subjects.stream()
                .mapToDouble(
                        subject -> lever.best().from(present, design, subject).in(unit))
                .map(this::withinRange)
                .boxed()
                .min(Comparator.comparingDouble(best -> Math.abs(best - from)))
                .orElseThrow();
        fill(from, to);
        for (Subject subject : subjects) {
            own.add(element(subject));
            if (subject instanceof Surface surface) {
                concerned.add(surface.getBoundary().getElement());
                concerned.add(surface.getRoom());
            } else if (subject instanceof Luminaire luminaire) {
                concerned.add(luminaire.getSpace());
            }
        }
    }

    /** The element whose values a subject takes; null for an item. */
    static Element element(Subject subject) {
        if (subject instanceof Surface surface) {
            return Surfaces.assembly(surface);
        }
        return subject instanceof Element element ? element : null;
    }

    @Override
    public int steps() {
        return values.size();
    }

    @Override
    public List<Change> at(int step) {
        String number = values.get(step - 1).stripTrailingZeros().toPlainString();
        List<Element> elements = subjects.stream()
                .map(Product::element)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String text = name + (elements.size() > 1 ? " (" + elements.size() + ")" : "") + ": "
                + lever.input().label() + " from " + Numbers.format(present.in(unit)) + " to "
                + (number + " " + unit.symbol()).strip();
        List<Entry> entries = new ArrayList<>();
        targets.forEach(target ->
                entries.add(new Entry(target, lever.input().key(), number, unit.symbol(), "", Change.ORIGIN)));
        String dimmed = lever.mostLight(unit.of(values.get(step - 1).doubleValue()))
                .map(most -> dim(most, entries))
                .orElse("");
        return List.of(new Change(text + dimmed, elements, List.copyOf(entries)));
    }

    /** Glass that keeps out more heat must lose some light. Adds the entries for that, and returns its words. */
    private String dim(Ratio most, List<Entry> entries) {
        String light = BigDecimal.valueOf(most.base() + 1e-9)
                .setScale(2, RoundingMode.FLOOR)
                .toPlainString();
        List<Target> tooClear = subjects.stream()
                .filter(glass -> !design.value(glass, Inputs.VT)
                        .optional()
                        .orElse(Ratio.ZERO)
                        .isAtMost(most))
                .map(Product::target)
                .distinct()
                .toList();
        tooClear.forEach(target -> entries.add(new Entry(target, Inputs.VT.key(), light, "", "", Change.ORIGIN)));
        return tooClear.isEmpty() ? "" : ", with a visible transmittance of " + light;
    }

    boolean isSubjectOf(Finding finding) {
        if (subjects.get(0) instanceof Item) {
            return (finding.getId() + "/").contains(":" + targets.get(0) + "/");
        }
        return finding.getElements().stream().anyMatch(own::contains);
    }

    /** Whether a finding is about its room, or about a strip that takes its values. */
    boolean bearsOn(Finding finding) {
        return finding.getElements().stream().anyMatch(concerned::contains);
    }

    /** How much there is to gain, to compare the products of one lever. */
    double weight() {
        return Math.abs(present.in(unit) - values.get(values.size() - 1).doubleValue())
                * subjects.stream()
                        .mapToDouble(subject -> subject instanceof Surface surface
                                ? surface.getArea().base()
                                : 1)
                        .sum();
    }

    private double withinRange(double amount) {
        return lever.input().type() instanceof Amount<Q> range
                ? Math.max(range.least().in(unit), Math.min(range.most().in(unit), amount))
                : amount;
    }

    private static Target target(Subject subject) {
        return subject instanceof Item item
                ? item.getKind().target(item.getName())
                : new Target(Target.Level.GUID, element(subject).getGuid());
    }

    /** Two significant digits, as a schedule would give them. */
    private void fill(double from, double to) {
        double least = Math.max(Math.min(from, to), Math.max(from, to) / 1000);
        double most = Math.max(from, to);
        if (least <= 0 || Math.abs(from - to) <= 1e-6 * most) {
            return;
        }
        BigDecimal value = new BigDecimal(least, new MathContext(8)).round(new MathContext(2, RoundingMode.CEILING));
        while (value.doubleValue() <= most * (1 + 1e-9) && values.size() < MOST_STEPS) {
            if (Math.abs(value.doubleValue() - from) > 1e-6 * from) {
                values.add(value);
            }
            BigDecimal lastDigit = BigDecimal.ONE.scaleByPowerOfTen(value.precision() - value.scale() - 2);
            value = value.add(lastDigit).round(TWO_DIGITS);
        }
        if (to < from) {
            Collections.reverse(values);
        }
    }
}
