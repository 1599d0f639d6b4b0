package org.lintel.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a product and a type have in common: a name, an id, properties and materials. */
public abstract class Described<S extends Described<S>> {
    record Property(String name, Nominal value) {}

    record Classification(String system, String code, String title) {}

    final Map<String, List<Property>> propertySets = new LinkedHashMap<>();
    final List<Classification> classifications = new ArrayList<>();
    List<Layer> layers = List.of();
    String material;
    String predefinedType;

    private final String guid;
    private final String name;

    Described(String guid, String name) {
        this.guid = guid;
        this.name = name;
    }

    abstract S self();

    public String guid() {
        return guid;
    }

    public String name() {
        return name;
    }

    /** Adds a property; a name given twice is written twice, as some exporters do. */
    public S property(String set, String property, Nominal value) {
        propertySets.computeIfAbsent(set, key -> new ArrayList<>()).add(new Property(property, value));
        return self();
    }

    /** States one of Lintel's inputs as it would be typed: {@code input("u-value", "0.35 W/m2K")}. */
    public S input(String key, String value) {
        return property("Lintel", key, Nominal.label(value));
    }

    public S layers(Layer... outsideFirst) {
        layers = List.of(outsideFirst);
        return self();
    }

    public S material(String materialName) {
        material = materialName;
        return self();
    }

    /** @param value as the schema spells it, such as {@code BASESLAB} */
    public S predefinedType(String value) {
        predefinedType = value;
        return self();
    }

    public S classification(String system, String code, String title) {
        classifications.add(new Classification(system, code, title));
        return self();
    }
}
