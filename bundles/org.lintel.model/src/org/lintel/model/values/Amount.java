package org.lintel.model.values;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** A quantity within the range that is physically possible. Without a unit, a number is in the base unit. */
public record Amount<Q extends Quantity<Q>>(Q least, Q most) implements ValueType<Q> {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?)\\s*([^\\d.,].*)?");
    /** One to three digits, a comma and three more can be thousands or decimals. */
    private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    public static <Q extends Quantity<Q>> Amount<Q> between(double least, double most, Unit<Q> unit) {
        return new Amount<>(unit.of(least), unit.of(most));
    }

    @Override
    public Class<Q> valueClass() {
        return least.dimension().type();
    }

    @Override
    public Q parse(String text, String unit) throws InputException {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip().replace('\u2212', '-'));
        if (!parts.matches()) {
            throw new InputException("'" + text + "' is not a number");
        }
        String number = parts.group(1);
        if (AMBIGUOUS_COMMA.matcher(number).matches()) {
            throw new InputException("'" + number + "' could be " + number.replace(",", "") + " or "
                    + number.replace(',', '.') + "; write one of these");
        }
        Unit<Q> stated = unit(parts.group(2) == null ? unit : parts.group(2));
        if (!unit.isBlank() && stated != unit(unit)) {
            throw new InputException("'" + text + "' does not agree with the unit '" + unit + "'");
        }
        Q amount = stated.of(Double.parseDouble(number.replace(',', '.')));
        if (!contains(amount)) {
            throw new InputException(amount.format(UnitSystem.SI) + " is not between " + least.format(UnitSystem.SI)
                    + " and " + most.format(UnitSystem.SI));
        }
        return amount;
    }

    public boolean contains(Q amount) {
        return amount.isAtLeast(least) && amount.isAtMost(most);
    }

    private Unit<Q> unit(String spelling) throws InputException {
        Dimension<Q> dimension = least.dimension();
        if (spelling.isBlank()) {
            return dimension.baseUnit();
        }
        Optional<Unit<Q>> unit = dimension.unit(spelling);
        if (unit.isEmpty()) {
            String symbols = dimension.units().stream()
                    .map(known -> known.symbol().isEmpty() ? "no unit" : known.symbol())
                    .collect(Collectors.joining(" or "));
            throw new InputException("'" + spelling + "' is not a unit of " + dimension.name() + "; use " + symbols);
        }
        return unit.get();
    }

    @Override
    public String format(Q value, UnitSystem system) {
        return value.format(system);
    }

    @Override
    public Optional<Dimension<?>> dimension() {
        return Optional.of(least.dimension());
    }
}
