package org.lintel.samples;

/**
 * The value of a property, with its IFC type. It is written as given, with no conversion to the file's units.
 *
 * @param value a String, Double, Integer or Boolean; null for a property that has no value
 */
public record Nominal(String ifcType, Object value) {
    public static Nominal label(String text) {
        return new Nominal("IfcLabel", text);
    }

    public static Nominal flag(boolean value) {
        return new Nominal("IfcBoolean", value);
    }

    public static Nominal real(double value) {
        return new Nominal("IfcReal", value);
    }

    public static Nominal ratio(double value) {
        return new Nominal("IfcNormalisedRatioMeasure", value);
    }

    public static Nominal count(int value) {
        return new Nominal("IfcCountMeasure", value);
    }

    public static Nominal uValue(double wattsPerSquareMetreKelvin) {
        return new Nominal("IfcThermalTransmittanceMeasure", wattsPerSquareMetreKelvin);
    }

    public static Nominal watts(double watts) {
        return new Nominal("IfcPowerMeasure", watts);
    }

    public static Nominal flow(double cubicMetresPerSecond) {
        return new Nominal("IfcVolumetricFlowRateMeasure", cubicMetresPerSecond);
    }
}
