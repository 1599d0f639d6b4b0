package org.lintel.model.values;

/** An IFC property as exported, for a reviewer to read. No rule uses it. */
public record RawProperty(String set, String name, String text) {}
