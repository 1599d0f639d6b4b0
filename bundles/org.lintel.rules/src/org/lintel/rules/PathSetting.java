package org.lintel.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Settings;
import org.lintel.model.values.ValueType;
import org.lintel.units.UnitSystem;

/** The value of a path setting: one of the paths that a code has for a system. */
record PathSetting(String code, List<String> choices) implements ValueType<String> {
    static Optional<Input<String>> of(BuildingSystem system) {
        return switch (system) {
            case ENVELOPE -> Optional.of(Settings.ENVELOPE_PATH);
            case LIGHTING -> Optional.of(Settings.LIGHTING_PATH);
            case MECHANICAL -> Optional.of(Settings.MECHANICAL_PATH);
            case VENTILATION, ELECTRICAL, WATER_HEATING -> Optional.empty();
        };
    }

    static List<Input<String>> of(EnergyCode code) {
        List<Input<String>> settings = new ArrayList<>();
        for (BuildingSystem system : BuildingSystem.values()) {
            PathSetting type = new PathSetting(
                    code.id(),
                    code.paths(system).stream().map(CompliancePath::id).toList());
            of(system).ifPresent(common -> settings.add(Input.setting(common.key(), common.label(), type)));
        }
        return settings;
    }

    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String parse(String text, String unit) throws InputException {
        try {
            return new Choice<>(String.class, choices, Function.identity()).parse(text, unit);
        } catch (InputException unknown) {
            String offered = choices.isEmpty() ? "there is none to choose" : "use " + String.join(" or ", choices);
            throw new InputException(
                    "'" + text + "' is not a path that Lintel checks under " + code + "; " + offered, unknown);
        }
    }

    @Override
    public String format(String value, UnitSystem system) {
        return value;
    }
}
