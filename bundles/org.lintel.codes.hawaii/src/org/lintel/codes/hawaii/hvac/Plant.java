package org.lintel.codes.hawaii.hvac;

import static org.lintel.model.Verdict.UNDETERMINED;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacPipeInsulation;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Table;

/** The reviewer's equipment and pipes, which the HVAC and the water heating rules share between them. */
public final class Plant {
    public enum EquipmentType {
        SPLIT_AIR_CONDITIONER,
        PACKAGED_AIR_CONDITIONER,
        SPLIT_HEAT_PUMP,
        PACKAGED_HEAT_PUMP,
        /** A chiller, a room or terminal unit, or another that Tables 10-1 to 10-7 list. */
        OTHER_COOLING,
        FURNACE,
        BOILER,
        UNLISTED,
        ELECTRIC_WATER_HEATER,
        GAS_INSTANTANEOUS_WATER_HEATER,
        OTHER_FUEL_WATER_HEATER,
        UNFIRED_TANK;

        public boolean isForServiceWater() {
            return compareTo(ELECTRIC_WATER_HEATER) >= 0;
        }

        boolean isHeatPump() {
            return this == SPLIT_HEAT_PUMP || this == PACKAGED_HEAT_PUMP;
        }

        boolean onlyHeats() {
            return this == FURNACE || this == BOILER;
        }
    }

    public static final Input<EquipmentType> TYPE =
            HvacPlant.EQUIPMENT.input("equipment-type", "Type", Choice.of(EquipmentType.class));

    private static final HvacPipeInsulation PIPES =
            new HvacPipeInsulation(new Table(Plant.class, "pipe-insulation.csv"));

    private Plant() {}

    /** Tests each unit for service water, or each of the others. */
    public static void eachUnit(Inspection check, boolean serviceWater, BiFunction<Item, EquipmentType, Proviso> test) {
        each(
                check,
                HvacPlant.EQUIPMENT,
                TYPE,
                type -> type.isForServiceWater() == serviceWater,
                serviceWater ? "water heater" : "HVAC unit",
                test);
    }

    public static void pipes(Inspection check, boolean serviceWater) {
        each(
                check,
                HvacPlant.PIPE,
                HvacPlant.PIPE_SERVICE,
                service -> service == HvacPlant.PipeService.SERVICE_WATER == serviceWater,
                serviceWater ? "hot water pipe" : "HVAC pipe",
                (pipe, service) -> PIPES.test(check.design(), pipe));
    }

    /** Entering a chiller does not say that there is no water heater; only the full list of names does. */
    private static <T> void each(
            Inspection check,
            ItemKind kind,
            Input<T> sort,
            Predicate<T> wanted,
            String noun,
            BiFunction<Item, T, Proviso> test) {
        Design design = check.design();
        List<Item> items = check.each(kind);
        List<Item> concerned = items.stream()
                .filter(item ->
                        design.value(item, sort).optional().map(wanted::test).orElse(true))
                .toList();
        for (Item item : concerned) {
            Value<T> value = design.value(item, sort);
            value.optional()
                    .map(known -> test.apply(item, known))
                    .orElseGet(() -> Proviso.stated(UNDETERMINED, "Its " + sort.key() + " is not known."))
                    .conclude(check.finding(item).given(sort, value), INCH_POUND);
        }
        Value<Names> listed = design.setting(kind.listing().orElseThrow());
        if (concerned.isEmpty() && listed.isKnown()) {
            check.finding().doesNotApply("As entered, there is no " + noun + ".");
        } else if (concerned.isEmpty() && !items.isEmpty()) {
            check.finding()
                    .given(listed)
                    .undetermined(
                            "No " + noun + " is entered. Enter one, or list the others to say that they are all.");
        }
    }
}
