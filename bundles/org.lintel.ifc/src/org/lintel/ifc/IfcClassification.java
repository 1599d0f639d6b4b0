package org.lintel.ifc;

/** A reference into a classification system, such as OmniClass 13-55 11 00, "Office Spaces". */
public record IfcClassification(String system, String code, String name) {}
