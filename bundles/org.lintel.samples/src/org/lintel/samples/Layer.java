package org.lintel.samples;

/**
 * One layer of an assembly. A figure that is null is not written.
 *
 * @param thickness in metres
 * @param conductivity in W/(m·K)
 * @param density in kg/m³
 * @param specificHeat in J/(kg·K)
 */
public record Layer(String material, double thickness, Double conductivity, Double density, Double specificHeat) {
    public static Layer of(String material, double thickness) {
        return new Layer(material, thickness, null, null, null);
    }

    public static Layer of(String material, double thickness, double conductivity) {
        return new Layer(material, thickness, conductivity, null, null);
    }

    public Layer withMass(double kilogramsPerCubicMetre, double joulesPerKilogramKelvin) {
        return new Layer(material, thickness, conductivity, kilogramsPerCubicMetre, joulesPerKilogramKelvin);
    }
}
