package org.lintel.rules.kit;

import java.util.List;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.units.Conductivity;
import org.lintel.units.Count;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.Temperature;
import org.lintel.units.Thickness;
import org.lintel.units.WaterVolume;

/**
 * Equipment, pipes and ducts: what means the same under any code. A code declares those that it uses, and its own
 * {@code equipment-type}. Ratings are the numbers on the label, so an EER is in Btu/Wh.
 */
public final class HvacPlant {
    public enum PipeService {
        HEATING,
        COOLING,
        SERVICE_WATER
    }

    public enum PipeExemption {
        NONE,
        FACTORY_INSTALLED,
        PROCESS,
        NO_ENERGY_SAVING,
        /** Service water that neither circulates nor is traced, beyond the first 8 ft from the tank. */
        BEYOND_FIRST_8_FT
    }

    public enum DuctLocation {
        OUTDOORS,
        /** An attic, a garage, a crawl space, or a wall or a ceiling void outside the conditioned space. */
        UNCONDITIONED,
        GROUND,
        CONDITIONED
    }

    private static final Amount<Factor> RATING = Amount.between(0.5, 40, Factor.PLAIN);
    private static final Amount<Thickness> DIAMETER = Amount.between(3, 950, Thickness.MILLIMETRES);

    public static final ItemKind EQUIPMENT =
            ItemKind.of("equipment", "Equipment", "equipment-units", "Heating and cooling units");
    public static final Input<String> EQUIPMENT_SYSTEM =
            EQUIPMENT.input("air-system", "Air system that it is part of", HvacAir.AIR_SYSTEM.reference());
    public static final Input<Count> COUNT =
            EQUIPMENT.input("count", "Number of such units", Amount.between(1, 10_000, Count.EACH));
    public static final Input<HeatFlow> COOLING_CAPACITY =
            EQUIPMENT.input("cooling-capacity", "Cooling capacity", HvacAir.HEAT);
    public static final Input<HeatFlow> HEATING_CAPACITY =
            EQUIPMENT.input("heating-capacity", "Heating output", HvacAir.HEAT);
    public static final Input<HeatFlow> RATED_INPUT = EQUIPMENT.input("rated-input", "Rated input", HvacAir.HEAT);
    public static final Input<HeatFlow> COOLING_LOAD =
            EQUIPMENT.input("cooling-load", "Design cooling load, before safety and pick-up factors", HvacAir.HEAT);
    public static final Input<HeatFlow> HEATING_LOAD =
            EQUIPMENT.input("heating-load", "Design heating load, before safety and pick-up factors", HvacAir.HEAT);
    public static final Input<Factor> SEER = EQUIPMENT.input("seer", "SEER", RATING);
    public static final Input<Factor> EER = EQUIPMENT.input("eer", "EER", RATING);
    public static final Input<Factor> IPLV = EQUIPMENT.input("iplv", "IPLV", RATING);
    public static final Input<Factor> COP = EQUIPMENT.input("cop", "Cooling COP", RATING);
    public static final Input<Factor> HSPF = EQUIPMENT.input("hspf", "HSPF", RATING);
    public static final Input<Factor> HEATING_COP = EQUIPMENT.input("heating-cop", "Heating COP", RATING);
    public static final Input<Ratio> AFUE = EQUIPMENT.input("afue", "AFUE", HvacAir.SHARE);
    public static final Input<Ratio> THERMAL_EFFICIENCY =
            EQUIPMENT.input("thermal-efficiency", "Thermal efficiency", HvacAir.SHARE);
    public static final Input<Ratio> COMBUSTION_EFFICIENCY =
            EQUIPMENT.input("combustion-efficiency", "Combustion efficiency", HvacAir.SHARE);
    public static final Input<Factor> ENERGY_FACTOR =
            EQUIPMENT.input("energy-factor", "Energy factor", Amount.between(0.1, 6, Factor.PLAIN));
    public static final Input<Ratio> STANDBY_LOSS =
            EQUIPMENT.input("standby-loss", "Standby loss an hour", Amount.between(0, 25, Ratio.PERCENT));
    public static final Input<WaterVolume> TANK_VOLUME =
            EQUIPMENT.input("tank-volume", "Tank volume", Amount.between(0, 1e6, WaterVolume.LITRES));

    public static final ItemKind PIPE = ItemKind.of("pipe", "Pipe", "pipes", "Pipes");
    public static final Input<PipeService> PIPE_SERVICE =
            PIPE.input("service", "Service", Choice.of(PipeService.class));
    public static final Input<Temperature> FLUID_TEMPERATURE =
            PIPE.input("fluid-temperature", "Design fluid temperature", Amount.between(-60, 400, Temperature.CELSIUS));
    public static final Input<Thickness> PIPE_SIZE = PIPE.input("pipe-size", "Nominal diameter", DIAMETER);
    public static final Input<Thickness> OUTSIDE_DIAMETER =
            PIPE.input("outside-diameter", "Outside diameter", DIAMETER);
    public static final Input<Boolean> RUNOUT =
            PIPE.input("runout", "Runout to one unit or fixture, under 12 ft long", Choice.YES_OR_NO);
    public static final Input<Thickness> INSULATION_THICKNESS =
            PIPE.input("insulation-thickness", "Insulation thickness", Amount.between(0, 300, Thickness.MILLIMETRES));
    public static final Input<Conductivity> CONDUCTIVITY = PIPE.input(
            "insulation-conductivity", "Conductivity of the insulation", Amount.between(0.01, 0.2, Conductivity.SI));
    public static final Input<PipeExemption> PIPE_EXEMPTION =
            PIPE.input("exemption", "Exemption from insulation", Choice.of(PipeExemption.class));

    /** All that {@link HvacPipeInsulation} reads. */
    public static final List<Input<?>> OF_PIPES = List.of(
            PIPE_SERVICE,
            FLUID_TEMPERATURE,
            PIPE_SIZE,
            OUTSIDE_DIAMETER,
            RUNOUT,
            INSULATION_THICKNESS,
            CONDUCTIVITY,
            PIPE_EXEMPTION);

    public static final ItemKind DUCT = ItemKind.of("duct", "Duct", "ducts", "Ducts");
    public static final Input<DuctLocation> DUCT_LOCATION =
            DUCT.input("location", "Location", Choice.of(DuctLocation.class));
    public static final Input<RValue> DUCT_R =
            DUCT.input("insulation-r", "Insulation R-value", Amount.between(0, 10, RValue.SI));

    private HvacPlant() {}
}
