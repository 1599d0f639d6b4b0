package org.lintel.samples;

/** One storey of the sample office: a row of rooms on each side of a corridor that runs from west to east. */
final class OfficeFloor {
    static final double LENGTH = 24;
    static final double WIDTH = 14;
    static final double WALL = 0.3;
    static final double CLEAR_HEIGHT = 3.35;
    private static final double PARTITION = 0.1;
    private static final double CORRIDOR_SOUTH = 6.1;
    private static final double CORRIDOR_NORTH = 7.9;

    final Level level;
    final Product south;
    final Product east;
    final Product north;
    final Product west;
    final Row southRooms;
    final Row northRooms;

    private final OfficeTypes types;

    OfficeFloor(Level level, double height, OfficeTypes types) {
        this.level = level;
        this.types = types;
        south = outerWall("South", 0, 0, LENGTH, 0, height);
        east = outerWall("East", LENGTH, WALL, LENGTH, WIDTH - WALL, height);
        north = outerWall("North", LENGTH, WIDTH, 0, WIDTH, height);
        west = outerWall("West", 0, WIDTH - WALL, 0, WALL, height);
        southRooms = new Row(south, CORRIDOR_SOUTH - PARTITION, WALL, CORRIDOR_SOUTH - PARTITION);
        northRooms = new Row(north, CORRIDOR_NORTH, CORRIDOR_NORTH + PARTITION, WIDTH - WALL);
    }

    OfficeRoom corridor(String number) {
        Solid body = storeyHigh(WALL, CORRIDOR_SOUTH, LENGTH - WALL, CORRIDOR_NORTH);
        return new OfficeRoom(level.space(number, "Corridor", body), null, types.diffuser);
    }

    private Product outerWall(String side, double x0, double y0, double x1, double y1, double height) {
        return level.wall(side + " wall, " + level.name(), x0, y0, x1, y1, WALL, height)
                .type(types.insulatedWall)
                .external(true);
    }

    private Solid storeyHigh(double x0, double y0, double x1, double y1) {
        return Solid.box(x0, y0, level.elevation(), x1, y1, level.elevation() + CLEAR_HEIGHT);
    }

    /** Rooms added from west to east, each with its door and the partition before it. */
    final class Row {
        private final Product facade;
        private final Product corridorWall;
        private final double y0;
        private final double y1;
        private double start = WALL;

        private Row(Product facade, double wallY, double y0, double y1) {
            this.facade = facade;
            this.y0 = y0;
            this.y1 = y1;
            corridorWall = level.wall(
                            "Corridor wall, " + level.name(),
                            WALL,
                            wallY,
                            LENGTH - WALL,
                            wallY,
                            PARTITION,
                            CLEAR_HEIGHT)
                    .type(types.partition)
                    .external(false);
        }

        /** @param end the x of the room's east face */
        OfficeRoom add(String number, String name, double end) {
            if (start > WALL) {
                level.wall("Partition " + number, storeyHigh(start - PARTITION, y0, start, y1))
                        .type(types.partition)
                        .external(false);
            }
            corridorWall
                    .door("Door " + number, start, 0.9, 2.1)
                    .type(types.innerDoor)
                    .external(false);
            Product space = level.space(number, name, storeyHigh(start, y0, end, y1));
            start = end + PARTITION;
            return new OfficeRoom(space, facade, types.diffuser);
        }
    }
}
