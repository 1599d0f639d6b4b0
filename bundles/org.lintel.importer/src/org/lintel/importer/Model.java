package org.lintel.importer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Box;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;

/** One file's share of the building. */
final class Model {
    private final Path path;
    private final IfcModel ifc;
    private final Map<Integer, IfcProduct> products = new HashMap<>();
    private final List<Item> items;
    private final Matrix4d moved = new Matrix4d();

    Model(Path path, IfcModel ifc) {
        this.path = path;
        this.ifc = ifc;
        ifc.products().forEach(product -> products.put(product.id(), product));
        items = Selection.of(ifc.products(), this::product);
    }

    /** A model of its first products, without their shapes. It shares nothing with this one that can change. */
    Model sample(int most) {
        List<IfcProduct> first = ifc.products().stream().limit(most).toList();
        return new Model(
                path,
                new IfcModel(ifc.schema(), ifc.exporter(), "", "", ifc.units(), ifc.georeference(), first, List.of()));
    }

    Path path() {
        return path;
    }

    String fileName() {
        return String.valueOf(path.getFileName());
    }

    IfcModel ifc() {
        return ifc;
    }

    /** In the file's order. */
    List<Item> items() {
        return items;
    }

    Optional<IfcProduct> product(OptionalInt id) {
        return id.isPresent() ? Optional.ofNullable(products.get(id.getAsInt())) : Optional.empty();
    }

    Stream<IfcProduct> all(String className) {
        return ifc.products().stream().filter(product -> product.is(className));
    }

    /** The placement of the first building, or of the site that it stands on. */
    Matrix4dc placementOf(String className) {
        Optional<IfcProduct> building = all("IfcBuilding").findFirst();
        return building.flatMap(found -> product(found.relations().whole()))
                .filter(site -> site.is(className))
                .or(() -> all(className).findFirst())
                .flatMap(IfcProduct::placement)
                .orElseGet(Matrix4d::new);
    }

    /** The places of those of its items that have one. */
    List<Box> places(Predicate<Role> roles) {
        return items.stream()
                .filter(item -> roles.test(item.role()))
                .map(Item::place)
                .filter(place -> !place.isEmpty())
                .toList();
    }

    /** The places of its rooms and of what encloses them. */
    List<Box> fabric() {
        return places(role -> role == Role.SPACE || role.encloses());
    }

    void move(Matrix4dc matrix) {
        if (!matrix.equals(new Matrix4d(), 0)) {
            items.forEach(item -> item.move(matrix));
            moved.mulLocal(matrix);
        }
    }

    /** How far its heights now differ from those in its file. */
    double raisedBy() {
        return moved.m32();
    }
}
