package org.lintel.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcShape;

/** A product on its way to becoming an element. */
final class Item {
    private final IfcProduct product;
    private final List<IfcProduct> merged = new ArrayList<>();
    private final List<Item> parts = new ArrayList<>();
    private final List<Item> held = new ArrayList<>();
    private Role role;
    private Item whole;
    private Item holder;
    private Mesh body = Mesh.EMPTY;
    private Box bounds = Box.EMPTY;
    private String fault = "";

    Item(IfcProduct product, Role role) {
        this.product = product;
        this.role = role;
    }

    IfcProduct product() {
        return product;
    }

    Role role() {
        return role;
    }

    void setRole(Role role) {
        this.role = role;
    }

    /** Products that are no elements of their own, such as the layers of a wall or the sashes of a window. */
    List<IfcProduct> merged() {
        return merged;
    }

    Optional<Item> whole() {
        return Optional.ofNullable(whole);
    }

    List<Item> parts() {
        return parts;
    }

    void addPart(Item part) {
        parts.add(part);
        part.whole = this;
    }

    /** The host of an opening, or the opening of a filling. */
    Optional<Item> holder() {
        return Optional.ofNullable(holder);
    }

    /** The openings of a host, or the fillings of an opening. */
    List<Item> held() {
        return held;
    }

    void hold(Item item) {
        held.add(item);
        item.holder = this;
    }

    /** The products whose bodies make up its own. A whole whose parts have bodies would only repeat them. */
    List<IfcProduct> bodySources() {
        boolean repeatsParts = role.isConstruction()
                && (parts.stream().anyMatch(part -> part.role.encloses() && part.isModelled())
                        || merged.stream().anyMatch(part -> part.hasBody() && part.is("IfcBuildingElementPart")));
        return Stream.concat(repeatsParts ? Stream.empty() : Stream.of(product), merged.stream())
                .filter(IfcProduct::hasBody)
                .toList();
    }

    private boolean isModelled() {
        return product.hasBody()
                || merged.stream().anyMatch(IfcProduct::hasBody)
                || parts.stream().anyMatch(Item::isModelled);
    }

    void addShape(IfcShape shape) {
        body = body.isEmpty() ? shape.mesh() : Mesh.merged(List.of(body, shape.mesh()));
        bounds = bounds.union(shape.bounds());
        fault = fault.isEmpty() ? shape.fault() : fault;
    }

    /** Places a fixture that has no body. */
    void placeAt(Vector3d point) {
        bounds = Box.at(point);
    }

    Mesh body() {
        return body;
    }

    /** Whether its openings have left nothing of it. */
    boolean isCutAway() {
        return role.isConstruction()
                && bounds.isEmpty()
                && fault.isEmpty()
                && !bodySources().isEmpty();
    }

    /** Why its body is missing or incomplete; empty when nothing went wrong. */
    String fault() {
        return fault;
    }

    /** Where it is: its own bounds, or else those of its opening or its parts. Empty when that is unknown. */
    Box place() {
        if (!bounds.isEmpty()) {
            return bounds;
        }
        return role.isFilling() && holder != null
                ? holder.place()
                : parts.stream().map(Item::place).reduce(Box.EMPTY, Box::union);
    }

    /** @param matrix a turn about Z and a shift */
    void move(Matrix4dc matrix) {
        if (!body.isEmpty()) {
            body = body.transformed(matrix);
            bounds = body.bounds();
        } else if (!bounds.isEmpty()) {
            bounds = Box.at(matrix.transformPosition(bounds.centre()));
        }
    }
}
