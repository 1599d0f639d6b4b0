package org.lintel.samples;

import java.util.List;

/** An IFC type object. It takes its class from its products, and is not written if it has none. */
public final class ProductType extends Described<ProductType> {
    List<String> panels = List.of();

    ProductType(String guid, String name) {
        super(guid, name);
    }

    @Override
    ProductType self() {
        return this;
    }

    /** The panels of a window type, each by its operation, such as {@code FIXEDCASEMENT} or {@code TOPHUNG}. */
    public ProductType panels(String... operations) {
        panels = List.of(operations);
        return this;
    }
}
