package org.lintel.codes.hawaii.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lintel.codes.hawaii.BuildingClass;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;

/**
 * Tables 8-5 and 8-6, which the manual lacks. The reviewer enters rows such as {@code north-0.45}. The limit falls as the
 * window-wall ratio rises, so the rows on either side of a ratio bound its limit; none is ever interpolated.
 */
final class RshgLimits {
    static final ItemKind TABLE = ItemKind.table("rshg-limit", "Row of Table 8-5 or 8-6");
    static final Input<Ratio> GREATEST = TABLE.input(
            "max-rshg",
            "Greatest RSHG at this window-wall ratio (Table 8-5 or 8-6)",
            Amount.between(0, 1, Ratio.FRACTION));
    static final Input<Ratio> FROM = TABLE.input(
            "from-wwr", "Window-wall ratio at which the row's band starts", Amount.between(0, 1, Ratio.FRACTION));

    private static final Pattern ROW = Pattern.compile(
            "((?:low-rise-)?(?:north|east-south-west))-(0?\\.\\d+|1(?:\\.0+)?)", Pattern.CASE_INSENSITIVE);

    /** A reading that survives in one of the manual's nonresidential examples. */
    private record Point(boolean north, double ratio, double limit) {}

    private static final List<Point> SURVIVING =
            List.of(new Point(true, 0.44, 0.66), new Point(false, 0.20, 0.57), new Point(false, 0.43, 0.32));

    private RshgLimits() {}

    static Figure<Ratio> limit(Design design, OneOf<BuildingClass> building, Facade facade) {
        OneOf<Boolean> lowRise = building.map(BuildingClass.LOW_RISE_RESIDENTIAL::equals);
        if (lowRise.cases().size() > 1) {
            return Figure.of("greatest RSHG", new Value.Unknown<Ratio>(List.of()), Ratio.DIMENSION)
                    .given(lowRise.grounds());
        }
        String group = (lowRise.is(true) ? "low-rise-" : "") + facade.key();
        // The tables give ratios to two places; rounding up errs towards the stricter limit.
        int percent = (int) Math.ceil(facade.windowWallRatio().least().in(Ratio.PERCENT) - 1e-4);
        Ratio ratio = Ratio.PERCENT.of(percent);
        Ratio least = Ratio.ZERO;
        Ratio most = Ratio.FRACTION.of(Double.POSITIVE_INFINITY);
        List<String> used = new ArrayList<>();
        for (Item row : design.items().of(TABLE)) {
            Matcher name = ROW.matcher(row.getName());
            Optional<Value.Known<Ratio>> limit = design.value(row, GREATEST).known();
            if (!name.matches() || !group.equalsIgnoreCase(name.group(1)) || limit.isEmpty()) {
                continue;
            }
            Ratio end = Ratio.FRACTION.of(Double.parseDouble(name.group(2)));
            Ratio start = design.value(row, FROM).optional().orElse(end);
            least = end.isAtLeast(facade.windowWallRatio().least())
                    ? least.max(limit.get().value())
                    : least;
            most = start.isAtMost(ratio) ? most.min(limit.get().value()) : most;
            used.add(row.getName() + ", " + limit.get().source());
        }
        Item wanted = design.items().named(TABLE, group + "-" + String.format(Locale.ROOT, "%.2f", ratio.base()));
        Figure<Ratio> limit = Figure.among(
                        "greatest RSHG",
                        List.of(least.min(most), most),
                        Source.calculation("rows " + String.join("; ", used)))
                .given(Value.missing(GREATEST, wanted))
                .given(lowRise.grounds());
        return used.isEmpty()
                ? limit
                : limit.assuming("The RSHG limits are the reviewer's entries; the manual lacks Tables 8-5 and 8-6.");
    }

    /** Says which entered rows no facade can use, if any. */
    static Optional<String> misnamed(Design design) {
        List<String> names = design.items().of(TABLE).stream()
                .map(Item::getName)
                .filter(name -> !ROW.matcher(name).matches())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Not used: " + String.join(", ", names)
                        + ". A row is named like north-0.45 or low-rise-east-south-west-0.30.");
    }

    /** What the surviving readings suggest. It is never a verdict. */
    static Optional<String> hint(Facade facade, Figure<Ratio> rshg) {
        double ratio = facade.windowWallRatio().least().base();
        return SURVIVING.stream()
                .filter(point -> point.north() == facade.north())
                .filter(point -> ratio <= point.ratio() && rshg.most().base() <= point.limit()
                        || ratio >= point.ratio() && rshg.least().base() > point.limit())
                .findFirst()
                .map(point -> "It is likely to " + (rshg.most().base() <= point.limit() ? "pass" : "fail")
                        + ": an example in the manual allows " + Numbers.format(point.limit()) + " at a ratio of "
                        + Numbers.format(point.ratio()) + ".");
    }
}
