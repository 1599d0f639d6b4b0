package org.lintel.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lintel.geometry.Box;

/** The program that writes samples/hawaii/centre.ifc. The README beside that file explains each fault marked here. */
public final class HawaiiCentre {
    private static final double LENGTH = 20;
    private static final double WIDTH = 10;
    private static final double HEIGHT = 3;
    private static final double WALL = 0.2;
    private static final double PARTITION = 0.1;
    private static final double SOUTH_EAVE = 1;
    private static final double NORTH_EAVE = 0.7;

    private final IfcBuilder ifc = new IfcBuilder("Sample community centre")
            .unit(LengthUnit.MILLIMETRE)
            .trueNorth(0);
    private final Level level = ifc.storey("Ground floor", 0);
    private int windows;

    private HawaiiCentre() {}

    /** @param arguments the file to write */
    public static void main(String[] arguments) throws IOException {
        build().write(Path.of(arguments.length == 0 ? "samples/hawaii/centre.ifc" : arguments[0]));
    }

    /** A new builder each time, which a test may alter. */
    public static IfcBuilder build() {
        HawaiiCentre centre = new HawaiiCentre();
        centre.shell();
        centre.rooms();
        return centre.ifc;
    }

    private void shell() {
        level.slab("Ground slab", Solid.box(0, 0, -0.2, LENGTH, WIDTH, 0)).predefinedType("BASESLAB");
        List<Product> walls = level.walls(0, 0, LENGTH, WIDTH, WALL, HEIGHT);
        walls.forEach(wall -> wall.type("Timber frame, uninsulated").external(true));
        Product south = walls.get(0);
        // Fault: the west wall, which has no eave either, stays uninsulated.
        Product east = walls.get(1).type("Timber frame, R-11");
        Product north = walls.get(2);
        Product west = walls.get(3);

        windows(south, "Fixed, tinted", 2, 2, 5, 10, 13, 16);
        east.door("Entrance", 4.2, 1, 2.1)
                .type("Entrance door")
                .property("Pset_DoorCommon", "SelfClosing", Nominal.flag(true));
        windows(north, "Casement", 1.8, 2, 14, 17);
        windows(west, "Casement", 2.4, 0.8);
        // Fault: this room's windows are all in one wall.
        windows(north, "Casement", 1.8, 7.5, 10.5);

        Product roof = level.roof("Roof", Solid.box(0, -SOUTH_EAVE, HEIGHT, LENGTH, WIDTH + NORTH_EAVE, HEIGHT + 0.25))
                .type("White built-up roof")
                .external(true);
        // Fault: too much clear glass overhead.
        roof.skylight("Skylight", Solid.box(6, 4.4, HEIGHT, 14, 5.4, HEIGHT + 0.25))
                .type("Clear skylight");
    }

    private void windows(Product wall, String type, double width, double... positions) {
        for (double along : positions) {
            windows++;
            wall.window("Window " + windows, along, 0.9, width, 1.5).type(type).external(true);
        }
    }

    private void rooms() {
        double east = LENGTH - WALL;
        double north = WIDTH - WALL;
        partition(WALL, 4.1, east, 4.1 + PARTITION);
        partition(WALL, 5.6, east, 5.6 + PARTITION);
        partition(8, WALL, 8 + PARTITION, 4.1);
        partition(6.7, 5.7, 6.7 + PARTITION, north);
        partition(13.2, 5.7, 13.2 + PARTITION, north);
        room("100", "Corridor", new Box(WALL, 4.2, 0, east, 5.6, HEIGHT), 4);
        room("101", "Office", new Box(WALL, WALL, 0, 8, 4.1, HEIGHT), 6);
        room("102", "Open office", new Box(8.1, WALL, 0, east, 4.1, HEIGHT), 10);
        room("103", "Classroom", new Box(WALL, 5.7, 0, 6.7, north, HEIGHT), 6);
        room("104", "Meeting room", new Box(6.8, 5.7, 0, 13.2, north, HEIGHT), 6);
        room("105", "Staff lounge", new Box(13.3, 5.7, 0, east, north, HEIGHT), 4);
    }

    private void partition(double x0, double y0, double x1, double y1) {
        level.wall("Partition", Solid.box(x0, y0, 0, x1, y1, HEIGHT))
                .type("Partition")
                .external(false);
    }

    private void room(String number, String name, Box inside, int luminaires) {
        level.space(number, name, Solid.box(inside.minX(), inside.minY(), 0, inside.maxX(), inside.maxY(), HEIGHT));
        for (int i = 0; i < luminaires; i++) {
            double x = inside.minX() + inside.size().x * (i + 0.5) / luminaires;
            level.luminaire("Troffer " + number + "-" + (i + 1), x, inside.centre().y, HEIGHT - 0.1)
                    .type("Troffer, 2 x T8");
        }
    }
}
