package org.lintel.samples;

import java.util.List;

/** A storey, to which products are added. */
public final class Level {
    private static final double MULLION_WIDTH = 0.05;
    private static final double MULLION_DEPTH = 0.15;
    private static final double PANE_THICKNESS = 0.025;

    final IfcBuilder builder;
    private final String guid;
    private final String name;
    private final double elevation;

    Level(IfcBuilder builder, String guid, String name, double elevation) {
        this.builder = builder;
        this.guid = guid;
        this.name = name;
        this.elevation = elevation;
    }

    public String guid() {
        return guid;
    }

    public String name() {
        return name;
    }

    public double elevation() {
        return elevation;
    }

    /** Any product. A window or door added here has no host. */
    public Product add(IfcClass ifcClass, String productName, Solid solid) {
        Product product =
                new Product(builder.ids.next(ifcClass + " " + productName), ifcClass, productName, this, solid);
        builder.products.add(product);
        return product;
    }

    public Product wall(String wallName, Solid solid) {
        return add(IfcClass.WALL, wallName, solid);
    }

    /**
     * A straight wall standing on this storey. Its outside face runs from (x0, y0) to (x1, y1) and its thickness lies
     * to the left, so go round a building anticlockwise.
     */
    public Product wall(String wallName, double x0, double y0, double x1, double y1, double thickness, double height) {
        WallLine line = new WallLine(x0, y0, x1, y1, elevation, thickness);
        Product wall = wall(wallName, line.through(0, 0, line.length(), height));
        wall.line = line;
        return wall;
    }

    /**
     * The walls of a rectangle given by its outside corners, named and ordered South (at y0), East, North, West. The
     * south and north walls run the full length; the others stand between them.
     */
    public List<Product> walls(double x0, double y0, double x1, double y1, double thickness, double height) {
        return List.of(
                wall("South", x0, y0, x1, y0, thickness, height),
                wall("East", x1, y0 + thickness, x1, y1 - thickness, thickness, height),
                wall("North", x1, y1, x0, y1, thickness, height),
                wall("West", x0, y1 - thickness, x0, y0 + thickness, thickness, height));
    }

    /** A grid of glass plates between members 50 mm wide and 150 mm deep, drawn like a straight wall. */
    public Product curtainWall(
            String wallName, double x0, double y0, double x1, double y1, double height, int columns, int rows) {
        WallLine line = new WallLine(x0, y0, x1, y1, elevation, MULLION_DEPTH);
        Product wall = add(IfcClass.CURTAIN_WALL, wallName, Solid.NONE);
        double bay = (line.length() - MULLION_WIDTH) / columns;
        double lift = (height - MULLION_WIDTH) / rows;
        for (int column = 0; column <= columns; column++) {
            wall.part(IfcClass.MEMBER, "Mullion", line.through(column * bay, 0, MULLION_WIDTH, height));
        }
        for (int column = 0; column < columns; column++) {
            double along = column * bay + MULLION_WIDTH;
            double width = bay - MULLION_WIDTH;
            for (int row = 0; row <= rows; row++) {
                wall.part(IfcClass.MEMBER, "Transom", line.through(along, row * lift, width, MULLION_WIDTH));
            }
            for (int row = 0; row < rows; row++) {
                Solid pane =
                        line.centred(along, row * lift + MULLION_WIDTH, width, lift - MULLION_WIDTH, PANE_THICKNESS);
                wall.part(IfcClass.PLATE, "Panel", pane).material("Glass");
            }
        }
        return wall;
    }

    public Product slab(String slabName, Solid solid) {
        return add(IfcClass.SLAB, slabName, solid);
    }

    public Product roof(String roofName, Solid solid) {
        return add(IfcClass.ROOF, roofName, solid);
    }

    /** @param number the IFC Name */
    public Product space(String number, String longName, Solid solid) {
        Product space = add(IfcClass.SPACE, number, solid);
        space.longName = longName;
        return space;
    }

    /** A 600 mm square luminaire centred on a point. */
    public Product luminaire(String fixtureName, double x, double y, double z) {
        return add(IfcClass.LIGHT_FIXTURE, fixtureName, tile(0.6).moved(x, y, z));
    }

    /** A 300 mm square diffuser centred on a point. */
    public Product airTerminal(String terminalName, double x, double y, double z) {
        return add(IfcClass.AIR_TERMINAL, terminalName, tile(0.3).moved(x, y, z));
    }

    private static Solid tile(double side) {
        return Solid.box(-side / 2, -side / 2, -0.04, side / 2, side / 2, 0.04);
    }
}
