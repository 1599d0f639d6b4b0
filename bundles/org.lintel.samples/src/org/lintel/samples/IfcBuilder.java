package org.lintel.samples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Describes a building and writes it as IFC. Options can be set at any time, so one building can be written in several
 * schemas, units and positions with the same GlobalIds.
 *
 * <pre>{@code
 * IfcBuilder ifc = new IfcBuilder("Box").unit(LengthUnit.FOOT).siteRotation(30);
 * Level ground = ifc.storey("Ground", 0);
 * ground.slab("Floor", Solid.box(0, 0, -0.2, 10, 6, 0));
 * Product south = ground.walls(0, 0, 10, 6, 0.3, 3).get(0).uValue(0.35);
 * Product window = south.window("W1", 2, 0.9, 1.5, 1.2).type("Casement").input("shgc", "0.4");
 * ground.roof("Roof", Solid.box(0, 0, 3, 10, 6, 3.3));
 * ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 9.7, 5.7, 3));
 * ifc.write(folder.resolve("box.ifc"));
 * }</pre>
 */
public final class IfcBuilder {
    record MapConversion(double eastings, double northings, double height, double rotation) {}

    final String name;
    final GlobalIds ids;
    final List<Level> levels = new ArrayList<>();
    final List<Product> products = new ArrayList<>();
    Schema schema = Schema.IFC4;
    LengthUnit unit = LengthUnit.METRE;
    double siteRotation;
    Vector3dc siteOffset = new Vector3d();
    Double trueNorth;
    MapConversion mapConversion;
    Solid terrain = Solid.NONE;

    private final Map<String, ProductType> types = new LinkedHashMap<>();

    /** Builders of one name give one GlobalId to products of the same class and name; other builders never do. */
    public IfcBuilder(String name) {
        this.name = name;
        ids = new GlobalIds(name);
    }

    public IfcBuilder schema(Schema release) {
        schema = release;
        return this;
    }

    public IfcBuilder unit(LengthUnit lengthUnit) {
        unit = lengthUnit;
        return this;
    }

    /** Turns the site's placement anticlockwise, seen from above, about the building's origin. */
    public IfcBuilder siteRotation(double degrees) {
        siteRotation = degrees;
        return this;
    }

    /** Puts the building's origin at these world coordinates. */
    public IfcBuilder siteOffset(double x, double y, double z) {
        siteOffset = new Vector3d(x, y, z);
        return this;
    }

    /** States TrueNorth, clockwise from the world's +Y axis. */
    public IfcBuilder trueNorth(double degrees) {
        trueNorth = degrees;
        return this;
    }

    /**
     * States an IfcMapConversion, which IFC2X3 does not have.
     *
     * @param degrees the world's +X axis anticlockwise from map east, which is also map north clockwise from +Y
     */
    public IfcBuilder mapConversion(double eastings, double northings, double height, double degrees) {
        mapConversion = new MapConversion(eastings, northings, height, degrees);
        return this;
    }

    /** Gives the site a body. */
    public IfcBuilder terrain(Solid ground) {
        terrain = ground;
        return this;
    }

    public Level storey(String storeyName, double elevation) {
        Level level = new Level(this, ids.next("storey " + storeyName), storeyName, elevation);
        levels.add(level);
        return level;
    }

    /** The type of this name, which is made on first use. */
    public ProductType type(String typeName) {
        return types.computeIfAbsent(typeName, key -> new ProductType(ids.next("type " + key), key));
    }

    /** The first product of this name. */
    public Product product(String productName) {
        return products.stream()
                .filter(product -> productName.equals(product.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No product is named " + productName));
    }

    public String text() {
        return new ModelWriter(this).text();
    }

    /** Writes the file and returns its path. */
    public Path write(Path file) throws IOException {
        return Files.writeString(file, text(), StandardCharsets.US_ASCII);
    }
}
