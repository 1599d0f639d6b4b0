package org.lintel.samples;

import static org.lintel.samples.OfficeFloor.CLEAR_HEIGHT;
import static org.lintel.samples.OfficeFloor.LENGTH;
import static org.lintel.samples.OfficeFloor.WALL;
import static org.lintel.samples.OfficeFloor.WIDTH;

import java.io.IOException;
import java.nio.file.Path;

/** The program that writes samples/office.ifc. The README beside that file explains each fault marked here. */
public final class Office {
    private static final double STOREY_HEIGHT = 3.6;
    private static final double EAST_END = LENGTH - WALL;

    private final IfcBuilder ifc =
            new IfcBuilder("Sample office").unit(LengthUnit.MILLIMETRE).trueNorth(0);
    private final OfficeTypes types = new OfficeTypes(ifc);

    private Office() {}

    /** @param arguments the file to write */
    public static void main(String[] arguments) throws IOException {
        build().write(Path.of(arguments.length == 0 ? "samples/office.ifc" : arguments[0]));
    }

    /** A new builder each time, which a test may alter. */
    public static IfcBuilder build() {
        Office office = new Office();
        office.groundFloor();
        office.upperFloor();
        return office.ifc;
    }

    private void groundFloor() {
        OfficeFloor floor = new OfficeFloor(ifc.storey("Level 1", 0), STOREY_HEIGHT, types);
        floor.level
                .slab("Ground slab", Solid.box(0, 0, -0.2, LENGTH, WIDTH, 0))
                .predefinedType("BASESLAB")
                .type(types.groundSlab);
        floor.south.door("Entrance", 11.5, 1, 2.4).type(types.entrance).external(true);
        floor.east.door("East exit", 6.2, 1, 2.1).type(types.exitDoor).external(true);
        floor.west.door("West exit", 6.2, 1, 2.1).type(types.exitDoor).external(true);
        floor.corridor("100").lights(8, 1, types.downlight).outdoorAir(45);

        OfficeFloor.Row south = floor.southRooms;
        // Fault: single glazing.
        south.add("101", "Office", 4.5)
                .windows(2, types.singleGlazed)
                .lights(2, 2, types.troffer)
                .occupants(2)
                .outdoorAir(25);
        south.add("102", "Office", 8.8)
                .windows(2, types.fixedWindow)
                .lights(2, 2, types.troffer)
                .occupants(2)
                .outdoorAir(25);
        // Fault: halogen lamps.
        south.add("103", "Lobby", 15.1)
                .windows(2, types.fixedWindow)
                .lights(4, 3, types.halogen)
                .occupants(4)
                .outdoorAir(230);
        // Faults: clear glass facing south, halogen lamps, and air for half of the seats.
        south.add("104", "Conference room", EAST_END)
                .windows(3, types.clearWindow)
                .lights(5, 3, types.halogen)
                .occupants(20)
                .outdoorAir(70);

        OfficeFloor.Row north = floor.northRooms;
        north.add("105", "Stair", 3.3).lights(1, 2, types.downlight).outdoorAir(20);
        north.add("106", "Women's restroom", 6.5).lights(1, 3, types.downlight).outdoorAir(20);
        north.add("107", "Men's restroom", 9.7).lights(1, 3, types.downlight).outdoorAir(20);
        north.add("108", "Storage", 12.9).lights(1, 1, types.troffer).outdoorAir(20);
        north.add("109", "Mechanical room", 16.1).lights(1, 2, types.troffer).outdoorAir(20);
        north.add("110", "Open office", EAST_END)
                .windows(3, types.clearWindow)
                .lights(4, 2, types.troffer)
                .occupants(5)
                .outdoorAir(45);
        stair(floor.level);
    }

    private void upperFloor() {
        OfficeFloor floor = new OfficeFloor(ifc.storey("Level 2", STOREY_HEIGHT), CLEAR_HEIGHT, types);
        floor.level
                .slab("Upper floor", Solid.box(WALL, WALL, CLEAR_HEIGHT, EAST_END, WIDTH - WALL, STOREY_HEIGHT))
                .predefinedType("FLOOR")
                .type(types.upperFloor)
                .opening(Solid.box(WALL, 9.3, CLEAR_HEIGHT, 3.3, WIDTH - WALL, STOREY_HEIGHT));
        // Fault: no insulation.
        floor.north.type(types.bareWall);
        floor.east
                .window("Window 200-1", 6.1, 0.9, 1.2, 1.5)
                .type(types.fixedWindow)
                .external(true);
        floor.west
                .window("Window 200-2", 6.1, 0.9, 1.2, 1.5)
                .type(types.fixedWindow)
                .external(true);
        floor.corridor("200").lights(8, 1, types.downlight).outdoorAir(45);

        OfficeFloor.Row south = floor.southRooms;
        south.add("201", "Office", 4.5)
                .windows(2, types.casement)
                .lights(2, 2, types.troffer)
                .occupants(2)
                .naturallyVentilated();
        // Fault: natural ventilation through windows that do not open.
        south.add("202", "Office", 8.8)
                .windows(2, types.fixedWindow)
                .lights(2, 2, types.troffer)
                .occupants(2)
                .naturallyVentilated();
        // Fault: four-lamp T12 troffers.
        south.add("203", "Open office", EAST_END)
                .windows(6, types.fixedWindow)
                .lights(7, 2, types.oldTroffer)
                .occupants(10)
                .outdoorAir(90);

        OfficeFloor.Row north = floor.northRooms;
        north.add("204", "Stair", 3.3)
                .windows(1, types.fixedWindow)
                .lights(1, 2, types.downlight)
                .outdoorAir(20);
        north.add("205", "Restroom", 6.5).lights(1, 3, types.downlight).outdoorAir(20);
        north.add("206", "Staff lounge", 12.9)
                .windows(2, types.fixedWindow)
                .lights(3, 2, types.troffer)
                .occupants(12)
                .outdoorAir(110);
        // Fault: air for six, where the code counts more people than that in a room of this size.
        north.add("207", "Meeting room", 18.1)
                .windows(2, types.fixedWindow)
                .lights(3, 2, types.troffer)
                .occupants(6)
                .outdoorAir(45);
        north.add("208", "Office", EAST_END)
                .windows(2, types.fixedWindow)
                .lights(3, 2, types.troffer)
                .occupants(3)
                .outdoorAir(35);
        roof(floor.level);
    }

    private void roof(Level level) {
        double soffit = STOREY_HEIGHT + CLEAR_HEIGHT;
        Product roof = level.roof("Roof", Solid.box(0, 0, soffit, LENGTH, WIDTH, soffit + 0.35))
                .type(types.roof)
                .external(true);
        // Fault: clear glass overhead.
        roof.skylight("Skylight", Solid.box(10.8, 6.4, soffit, 13.2, 7.6, soffit + 0.35))
                .type(types.skylight)
                .external(true);
    }

    private static void stair(Level level) {
        double half = STOREY_HEIGHT / 2;
        Solid landing = Solid.box(WALL, 12.3, half - 0.2, 3.3, WIDTH - WALL, half);
        level.add(
                IfcClass.STAIR, "Stair", flight(WALL, 9.3, 12.3, 0).and(landing).and(flight(1.9, 12.3, 9.3, half)));
    }

    /** Half a storey in ten steps. */
    private static Solid flight(double x, double fromY, double toY, double z) {
        int steps = 10;
        double going = (toY - fromY) / steps;
        double rise = STOREY_HEIGHT / 2 / steps;
        Solid flight = Solid.NONE;
        for (int i = 0; i < steps; i++) {
            flight = flight.and(Solid.box(x, 0, 0, x + 1.4, going, rise).moved(0, fromY + i * going, z + i * rise));
        }
        return flight;
    }
}
