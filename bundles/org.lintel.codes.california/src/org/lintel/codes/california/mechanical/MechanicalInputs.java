package org.lintel.codes.california.mechanical;

import static org.lintel.rules.kit.HvacAir.AIR_SYSTEM;
import static org.lintel.rules.kit.HvacAir.HEAT;
import static org.lintel.rules.kit.HvacAir.SHARE;
import static org.lintel.rules.kit.HvacPlant.EQUIPMENT;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.FreeText;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Scope;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Table;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.Power;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;
import org.lintel.units.Temperature;
import org.lintel.units.TimeSpan;

/** What Title 24 asks about mechanical systems, beyond what any code does. The first word of an exemption claims none. */
final class MechanicalInputs {
    enum Shutoff {
        NONE,
        TIME_SWITCH,
        OCCUPANCY_SENSOR,
        TIMER
    }

    enum ShutoffExemption {
        NONE,
        NO_ENERGY_SAVING,
        /** In a store, a mall, a restaurant, a church or a theater. */
        SEVEN_DAY_TIMER
    }

    enum Economizer {
        NONE,
        AIR,
        WATER
    }

    enum EconomizerExemption {
        NONE,
        OUTDOOR_CONTAMINANTS,
        NO_ENERGY_SAVING
    }

    enum ResetExemption {
        NONE,
        NO_ENERGY_SAVING
    }

    enum ReheatExemption {
        NONE,
        PRESSURE,
        HUMIDITY
    }

    enum SizingExemption {
        NONE,
        STANDBY,
        STAGED,
        NO_ENERGY_SAVING
    }

    static final Table TYPES = Edition1998.table("equipment-types");
    private static final Amount<Temperature> WEATHER = Amount.between(-45, 55, Temperature.CELSIUS);
    private static final Choice<Boolean> YES_OR_NO = Choice.YES_OR_NO;

    static final Input<Temperature> SUMMER_DRY_BULB =
            Input.setting("summer-dry-bulb", "Summer design dry bulb, 0.5 % (Appendix C)", WEATHER);
    static final Input<Temperature> SUMMER_WET_BULB =
            Input.setting("summer-wet-bulb", "Summer design wet bulb, 0.5 % (Appendix C)", WEATHER);
    static final Input<Temperature> WINTER_EXTREME =
            Input.setting("winter-extreme", "Winter median of extremes (Appendix C)", WEATHER);
    static final Input<Factor> DEGREE_DAYS = Input.setting(
            "heating-degree-days",
            "Heating degree days, in °F·days (Appendix C)",
            Amount.between(0, 20_000, Factor.PLAIN));
    static final Input<Temperature> COOLING_DRY_BULB =
            Input.setting("cooling-dry-bulb", "Outdoor dry bulb of the cooling loads", WEATHER);
    static final Input<Temperature> COOLING_WET_BULB =
            Input.setting("cooling-wet-bulb", "Outdoor wet bulb of the cooling loads", WEATHER);
    static final Input<Temperature> HEATING_DRY_BULB =
            Input.setting("heating-dry-bulb", "Outdoor dry bulb of the heating loads", WEATHER);
    static final Input<Ratio> RECOVERED_HEATING =
            Input.setting("recovered-heating-share", "Share of the year's heating that is solar or recovered", SHARE);
    static final Input<Boolean> NO_GAS =
            Input.setting("gas-unavailable", "The utility finds a gas supply impractical", YES_OR_NO);
    static final Input<HeatFlow> EXISTING_REHEAT =
            Input.setting("existing-electric-reheat", "Electric reheat of the VAV system that is extended", HEAT);

    static final Input<String> ZONE =
            Input.of("hvac-zone", "Zone that it shares with other rooms", FreeText.TYPE, Scope.SPACE);
    static final Input<Boolean> ROOM_REHEAT =
            Input.of("reheat", "Its air is reheated, recooled or mixed", YES_OR_NO, Scope.SPACE);
    static final Input<ReheatExemption> REHEAT_EXEMPTION =
            Input.of("reheat-exemption", "Process need for reheat", Choice.of(ReheatExemption.class), Scope.SPACE);

    static final Input<Boolean> EXISTING_SYSTEM =
            AIR_SYSTEM.input("existing", "Existing, and only extended or moved", YES_OR_NO);
    static final Input<Shutoff> SHUTOFF = AIR_SYSTEM.input("shutoff", "Automatic shut-off", Choice.of(Shutoff.class));
    static final Input<TimeSpan> OVERRIDE_TIME = AIR_SYSTEM.input(
            "override-time", "Longest run on the override or the timer", Amount.between(10, 10_080, TimeSpan.MINUTES));
    static final Input<Boolean> SETBACK = AIR_SYSTEM.input("setback", "Restarts to hold a heating setback", YES_OR_NO);
    static final Input<Boolean> SETUP = AIR_SYSTEM.input("setup", "Restarts to hold a cooling setup", YES_OR_NO);
    static final Input<Boolean> MANUAL_SWITCH =
            AIR_SYSTEM.input("manual-switch", "Readily accessible manual shut-off switch", YES_OR_NO);
    static final Input<Power> FULL_LOAD_DEMAND = AIR_SYSTEM.input(
            "full-load-demand",
            "Full-load demand, with its boilers and chillers",
            Amount.between(0.05, 1e5, Power.KILOWATTS));
    static final Input<ShutoffExemption> SHUTOFF_EXEMPTION = AIR_SYSTEM.input(
            "shutoff-exemption", "Exemption from shut-off and setback", Choice.of(ShutoffExemption.class));
    static final Input<ShaftPower> FAN_MOTORS = AIR_SYSTEM.input(
            "total-motor-power", "Nameplate power of all its fans", Amount.between(0, 1e4, ShaftPower.KILOWATTS));
    static final Input<Boolean> REHEAT = AIR_SYSTEM.input("reheat", "Its zones reheat, recool or mix air", YES_OR_NO);
    static final Input<Ratio> RECOVERED_REHEAT =
            AIR_SYSTEM.input("recovered-reheat-share", "Share of its reheat that is solar or recovered", SHARE);
    static final Input<ResetExemption> RESET_EXEMPTION =
            AIR_SYSTEM.input("reset-exemption", "Exemption from supply air reset", Choice.of(ResetExemption.class));
    static final Input<Economizer> ECONOMIZER =
            AIR_SYSTEM.input("economizer", "Economizer", Choice.of(Economizer.class));
    static final Input<Ratio> ECONOMIZER_SHARE = AIR_SYSTEM.input(
            "economizer-share",
            "Share of the supply air that it can take from outdoors, or of the load that water can carry at 50 °F",
            SHARE);
    static final Input<Boolean> INTEGRATED = AIR_SYSTEM.input(
            "economizer-integrated", "Economizer works alongside mechanical cooling and adds no heating", YES_OR_NO);
    static final Input<EconomizerExemption> ECONOMIZER_EXEMPTION = AIR_SYSTEM.input(
            "economizer-exemption", "Exemption from an economizer", Choice.of(EconomizerExemption.class));

    static final Input<String> TYPE = EQUIPMENT.input("equipment-type", "Type (Table B-9)", TYPES.rowChoice());
    static final Input<String> HEATING_TYPE = EQUIPMENT.input(
            "heating-type",
            "Type of its heating section (Table B-9)",
            new Choice<>(
                    String.class,
                    TYPES.rows().stream()
                            .filter(type -> !Family.of(type).cools())
                            .toList(),
                    Function.identity()));
    static final Input<Boolean> EXISTING_UNIT = EQUIPMENT.input("existing", "Existing, and at most moved", YES_OR_NO);
    static final Input<Factor> LOW_EER =
            EQUIPMENT.input("low-temperature-eer", "EER at the low-temperature rating", HvacPlant.EER.type());
    static final Input<Factor> LOW_COP =
            EQUIPMENT.input("low-temperature-cop", "Heating COP at the low-temperature rating", HvacPlant.COP.type());
    static final Input<Ratio> LOW_FIRE =
            EQUIPMENT.input("low-fire-efficiency", "Efficiency at the least firing rate", SHARE);
    static final Input<Power> STANDBY_POWER =
            EQUIPMENT.input("standby-power", "Standby power", Amount.between(0, 10_000, Power.WATTS));
    static final Input<HeatFlow> SMALLER_COOLING =
            EQUIPMENT.input("next-smaller-cooling", "Cooling capacity of the next smaller size, or 0", HEAT);
    static final Input<HeatFlow> SMALLER_HEATING =
            EQUIPMENT.input("next-smaller-heating", "Heating output of the next smaller size, or 0", HEAT);
    static final Input<SizingExemption> SIZING_EXEMPTION =
            EQUIPMENT.input("sizing-exemption", "Exemption from sizing", Choice.of(SizingExemption.class));
    static final Input<HeatFlow> RESISTANCE_HEAT =
            EQUIPMENT.input("resistance-heat", "Supplementary electric resistance heat", HEAT);
    static final Input<HeatFlow> COMPRESSOR_HEAT =
            EQUIPMENT.input("compressor-heat", "Heat from the compressor at the design outdoor temperature", HEAT);

    static final Input<Boolean> DUCT_COOLED =
            HvacPlant.DUCT.input("cooled", "Carries mechanically cooled air", YES_OR_NO);
    static final Input<Boolean> DUCT_HEATED = HvacPlant.DUCT.input("heated", "Carries heated air", YES_OR_NO);

    static final ItemKind TABLE_B9 = ItemKind.table("table-b-9", "Table B-9");
    static final Input<Factor> LEAST_COP =
            TABLE_B9.input("heating-cop", "Least heating COP at 47 °F", HvacPlant.COP.type());
    static final Input<Factor> LEAST_LOW_COP =
            TABLE_B9.input("low-temperature-cop", "Least heating COP at 17 °F", HvacPlant.COP.type());
    static final ItemKind TABLE_4_4 = ItemKind.table("table-4-4", "Table 4-4");
    static final Input<RValue> COLD_CLIMATE_R =
            TABLE_4_4.input("insulation-r", "Least R-value of a heating duct (UMC §604)", HvacPlant.DUCT_R.type());

    static final List<Input<?>> ALL = Stream.<List<Input<?>>>of(
                    List.of(
                            SUMMER_DRY_BULB,
                            SUMMER_WET_BULB,
                            WINTER_EXTREME,
                            DEGREE_DAYS,
                            COOLING_DRY_BULB,
                            COOLING_WET_BULB,
                            HEATING_DRY_BULB,
                            RECOVERED_HEATING,
                            NO_GAS,
                            EXISTING_REHEAT,
                            ZONE,
                            ROOM_REHEAT,
                            REHEAT_EXEMPTION),
                    List.of(
                            HvacAir.COOLING_CAPACITY,
                            HvacAir.HEATING_CAPACITY,
                            EXISTING_SYSTEM,
                            SHUTOFF,
                            OVERRIDE_TIME,
                            SETBACK,
                            SETUP,
                            MANUAL_SWITCH,
                            FULL_LOAD_DEMAND,
                            SHUTOFF_EXEMPTION,
                            HvacAir.ISOLATION_AREA,
                            FAN_MOTORS,
                            REHEAT,
                            RECOVERED_REHEAT,
                            HvacAir.SUPPLY_TEMPERATURE,
                            HvacAir.ROOM_TEMPERATURE,
                            HvacAir.RESET_TEMPERATURE,
                            RESET_EXEMPTION,
                            ECONOMIZER,
                            ECONOMIZER_SHARE,
                            INTEGRATED,
                            ECONOMIZER_EXEMPTION),
                    HvacAir.OF_FANS,
                    List.of(
                            TYPE,
                            HEATING_TYPE,
                            HvacPlant.EQUIPMENT_SYSTEM,
                            HvacPlant.COUNT,
                            EXISTING_UNIT,
                            HvacPlant.COOLING_CAPACITY,
                            HvacPlant.HEATING_CAPACITY,
                            HvacPlant.RATED_INPUT,
                            HvacPlant.TANK_VOLUME,
                            HvacPlant.SEER,
                            HvacPlant.EER,
                            LOW_EER,
                            HvacPlant.IPLV,
                            HvacPlant.COP,
                            HvacPlant.HSPF,
                            HvacPlant.HEATING_COP,
                            LOW_COP,
                            HvacPlant.AFUE,
                            HvacPlant.THERMAL_EFFICIENCY,
                            HvacPlant.COMBUSTION_EFFICIENCY,
                            LOW_FIRE,
                            STANDBY_POWER,
                            HvacPlant.ENERGY_FACTOR,
                            HvacPlant.STANDBY_LOSS,
                            HvacPlant.COOLING_LOAD,
                            HvacPlant.HEATING_LOAD,
                            SMALLER_COOLING,
                            SMALLER_HEATING,
                            SIZING_EXEMPTION,
                            RESISTANCE_HEAT,
                            COMPRESSOR_HEAT),
                    HvacPlant.OF_PIPES,
                    List.of(
                            HvacPlant.DUCT_LOCATION,
                            HvacPlant.DUCT_R,
                            DUCT_COOLED,
                            DUCT_HEATED,
                            LEAST_COP,
                            LEAST_LOW_COP,
                            COLD_CLIMATE_R))
            .flatMap(List::stream)
            .toList();

    private MechanicalInputs() {}
}
