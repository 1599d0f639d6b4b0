package org.lintel.codes.taiwan.climate;

import java.util.List;
import java.util.Locale;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ValueType;
import org.lintel.rules.kit.Table;
import org.lintel.units.UnitSystem;

/** A weather station, written as itself or as a county or city that it stands for, in English or Chinese. */
enum Location implements ValueType<String> {
    TYPE;

    private static final Table COUNTIES = new Table(Location.class, "counties.csv");

    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String parse(String text, String unit) throws InputException {
        String place = text.strip()
                .toLowerCase(Locale.ROOT)
                .replace('台', '臺')
                .replaceAll("[\\s_]+", "-")
                .replaceFirst("([市縣]|-city|-county)$", "");
        for (String station : choices()) {
            if (station.equals(place) || COUNTIES.words(station, "places").contains(place)) {
                return station;
            }
        }
        throw new InputException(
                "'" + text + "' is not one of " + String.join(", ", choices()) + ", nor a county or city of Taiwan");
    }

    @Override
    public String format(String value, UnitSystem system) {
        return value;
    }

    @Override
    public List<String> choices() {
        return COUNTIES.rows();
    }
}
