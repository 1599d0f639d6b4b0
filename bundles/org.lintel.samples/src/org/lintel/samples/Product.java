package org.lintel.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An element or a space. */
public final class Product extends Described<Product> {
    private static final double FRAME_DEPTH = 0.06;

    final IfcClass ifcClass;
    final Level level;
    /** Its placement: the middle of its body. */
    final Vector3dc origin;

    Solid body;
    ProductType type;
    String longName;
    String objectType;
    Double overallWidth;
    Double overallHeight;
    WallLine line;
    /** The whole that it is a part of, the element that it voids or the opening that it fills. */
    Product owner;

    private final List<Product> parts = new ArrayList<>();

    Product(String guid, IfcClass ifcClass, String name, Level level, Solid body) {
        super(guid, name);
        this.ifcClass = ifcClass;
        this.level = level;
        this.body = body;
        origin = body.bounds().isEmpty()
                ? new Vector3d(0, 0, level.elevation())
                : body.bounds().centre();
    }

    @Override
    Product self() {
        return this;
    }

    public Product type(ProductType productType) {
        type = productType;
        return this;
    }

    /** Gives it the type of this name, which is made on first use. */
    public Product type(String typeName) {
        return type(level.builder.type(typeName));
    }

    public Product objectType(String text) {
        objectType = text;
        return this;
    }

    /** Leaves it with a placement alone. */
    public Product withoutBody() {
        body = Solid.NONE;
        return this;
    }

    /** States ThermalTransmittance, in W/(m²·K), in the common property set of its class. */
    public Product uValue(double value) {
        return property(commonSet(), "ThermalTransmittance", Nominal.uValue(value));
    }

    public Product external(boolean external) {
        return property(commonSet(), "IsExternal", Nominal.flag(external));
    }

    /** Adds an aggregated part, such as a slab of a roof or a plate of a curtain wall. */
    public Product part(IfcClass partClass, String name, Solid solid) {
        Product part = owned(partClass, name, solid);
        parts.add(part);
        return part;
    }

    public List<Product> parts() {
        return List.copyOf(parts);
    }

    public List<Product> parts(IfcClass partClass) {
        return parts.stream().filter(part -> part.ifcClass == partClass).toList();
    }

    /** Voids this element. The opening stays empty unless it is {@linkplain #fill filled}. */
    public Product opening(Solid solid) {
        return owned(IfcClass.OPENING, "Opening in " + name(), solid);
    }

    /** An empty opening through a straight wall, measured from the wall's start and from its foot. */
    public Product opening(double along, double sill, double width, double height) {
        if (line == null) {
            throw new IllegalStateException(name() + " was not drawn from two points; give its opening as a solid");
        }
        return opening(line.through(along, sill, width, height));
    }

    /** Puts a window or a door in this opening, and returns it. */
    public Product fill(IfcClass fillingClass, String name, Solid solid) {
        if (ifcClass != IfcClass.OPENING) {
            throw new IllegalStateException(name() + " is not an opening");
        }
        return owned(fillingClass, name, solid);
    }

    /** A window 60 mm deep in the middle of a straight wall, with its opening. */
    public Product window(String name, double along, double sill, double width, double height) {
        return filling(IfcClass.WINDOW, name, along, sill, width, height);
    }

    public Product door(String name, double along, double width, double height) {
        return filling(IfcClass.DOOR, name, along, 0, width, height);
    }

    /** A window that fills an opening of its own shape. */
    public Product window(String name, Solid solid) {
        return opening(solid).fill(IfcClass.WINDOW, name, solid);
    }

    public Product door(String name, Solid solid) {
        return opening(solid).fill(IfcClass.DOOR, name, solid);
    }

    public Product skylight(String name, Solid solid) {
        return window(name, solid).predefinedType("SKYLIGHT");
    }

    private Product filling(IfcClass kind, String name, double along, double sill, double width, double height) {
        Product filling = opening(along, sill, width, height)
                .fill(kind, name, line.centred(along, sill, width, height, FRAME_DEPTH));
        filling.overallWidth = width;
        filling.overallHeight = height;
        return filling;
    }

    private Product owned(IfcClass kind, String name, Solid solid) {
        Product product = level.add(kind, name, solid);
        product.owner = this;
        return product;
    }

    private String commonSet() {
        StringBuilder set = new StringBuilder("Pset_");
        for (String word : ifcClass.name().split("_")) {
            set.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return set + "Common";
    }
}
