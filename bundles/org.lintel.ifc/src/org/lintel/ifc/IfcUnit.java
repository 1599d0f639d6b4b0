package org.lintel.ifc;

/**
 * @param type such as {@code AREAUNIT} or {@code THERMALTRANSMITTANCEUNIT}
 * @param name as declared, such as {@code MILLI METRE}, {@code FOOT} or {@code KILO GRAM SECOND^-3 KELVIN^-1}
 * @param toSi what one of it is in coherent SI units; for a temperature, the size of a degree
 */
public record IfcUnit(String type, String name, double toSi) {}
