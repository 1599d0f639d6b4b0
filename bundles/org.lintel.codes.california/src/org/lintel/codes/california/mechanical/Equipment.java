package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Work;
import org.lintel.units.Count;
import org.lintel.units.HeatFlow;

/** A unit that heats or cools, or a line of like units. Capacities and loads are those of one. */
record Equipment(Design design, Item item) {
    static List<Equipment> defined(Design design) {
        return design.items().of(HvacPlant.EQUIPMENT).stream()
                .map(item -> new Equipment(design, item))
                .toList();
    }

    /** Those that the permit installs. It writes a finding that asks for them while none is defined. */
    static List<Equipment> toCheck(Inspection check) {
        return check.each(HvacPlant.EQUIPMENT).stream()
                .map(item -> new Equipment(check.design(), item))
                .filter(Equipment::isNew)
                .toList();
    }

    <T> Value<T> value(Input<T> input) {
        return design.value(item, input);
    }

    Figure<HeatFlow> heat(String name, Input<HeatFlow> input) {
        return Figure.of(name, value(input), HeatFlow.DIMENSION);
    }

    boolean isNew() {
        return Work.of(design) == Work.NEW_BUILDING
                || !value(MechanicalInputs.EXISTING_UNIT).optional().orElse(false);
    }

    double count() {
        return value(HvacPlant.COUNT).optional().map(Count::base).orElse(1.0);
    }

    /** Its own type and that of its heating section, as far as they are entered. */
    List<String> types() {
        return Stream.of(MechanicalInputs.TYPE, MechanicalInputs.HEATING_TYPE)
                .flatMap(input -> value(input).optional().stream())
                .distinct()
                .toList();
    }

    /** What is missing to tell all that it does: its type, or how a cooling unit with a heating output heats. */
    List<Need> untyped() {
        Value<String> type = value(MechanicalInputs.TYPE);
        boolean onlyCools = type.optional()
                .map(Family::of)
                .filter(family -> family.cools() && !family.heats())
                .isPresent();
        return onlyCools && (has(HvacPlant.HEATING_CAPACITY) || has(HvacPlant.RATED_INPUT))
                ? value(MechanicalInputs.HEATING_TYPE).needs()
                : type.needs();
    }

    boolean is(Family family) {
        return types().stream().map(Family::of).anyMatch(family::equals);
    }

    /** Whether it heats or cools water, and so may serve any number of air systems. */
    boolean isCentralPlant() {
        return value(MechanicalInputs.TYPE)
                .optional()
                .map(Family::of)
                .filter(Set.of(Family.BOILER, Family.CHILLER, Family.WATER_HEATER)::contains)
                .isPresent();
    }

    boolean cools() {
        return types().stream().map(Family::of).anyMatch(Family::cools) || has(HvacPlant.COOLING_CAPACITY);
    }

    /** Whether it heats rooms, which a water heater does only where it has a heating load. */
    boolean heats() {
        return types().stream().map(Family::of).anyMatch(Family::heats)
                || has(is(Family.WATER_HEATER) ? HvacPlant.HEATING_LOAD : HvacPlant.HEATING_CAPACITY);
    }

    boolean has(Input<HeatFlow> input) {
        return value(input).optional().filter(amount -> amount.base() > 0).isPresent();
    }
}
