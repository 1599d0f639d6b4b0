package org.lintel.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The program that writes samples/taiwan/block.ifc. The README beside that file explains each fault marked here. */
public final class TaipeiBlock {
    private static final double LENGTH = 36;
    private static final double WIDTH = 16;
    private static final double CORE = 4;
    private static final double BAY = 8;
    private static final double STOREY_HEIGHT = 3.5;
    private static final double CLEAR_HEIGHT = 3.35;
    /** Half of an outside wall, and of a partition: the plan is set out on their centre lines. */
    private static final double WALL = 0.1;

    private static final double PARTITION = 0.05;

    private final IfcBuilder ifc =
            new IfcBuilder("臺北綜合大樓").unit(LengthUnit.MILLIMETRE).trueNorth(0);
    // Fault: too little insulation for the shops and offices, on the itemised path.
    private final ProductType outerWall = withU("RC外牆", "Pset_WallCommon", 2.3);
    private final ProductType slidingWindow =
            glazed("橫拉窗", "Pset_WindowCommon", 0.5, 0.1).input("openable-fraction", "0.5");
    private final ProductType fixedWindow = glazed("固定窗", "Pset_WindowCommon", 0.5, 0.1);
    private final ProductType mirrorWindow = glazed("反射玻璃固定窗", "Pset_WindowCommon", 0.5, 0.28);

    private Level level;
    private List<Product> walls;

    private TaipeiBlock() {}

    /** @param arguments the file to write */
    public static void main(String[] arguments) throws IOException {
        build().write(Path.of(arguments.length == 0 ? "samples/taiwan/block.ifc" : arguments[0]));
    }

    public static IfcBuilder build() {
        TaipeiBlock block = new TaipeiBlock();
        block.shops();
        block.offices();
        block.dormitory();
        return block.ifc;
    }

    private void shops() {
        storey("一樓", 1, "廁所", STOREY_HEIGHT);
        room("103", "店舖", 0, 2, slidingWindow);
        // Fault: mirror glass.
        room("104", "餐廳", 2, 4, mirrorWindow);
        walls.get(1).door("大門", 6.9, 2, 2.4).type(glazed("玻璃門", "Pset_DoorCommon", 0.5, 0.1));
    }

    private void offices() {
        storey("二樓", 2, "廁所", STOREY_HEIGHT);
        room("203", "辦公室", 0, 3, slidingWindow);
        room("204", "會議室", 3, 4, slidingWindow);
    }

    private void dormitory() {
        storey("三樓", 3, "浴室", CLEAR_HEIGHT);
        room("303", "交誼廳", 0, 1, slidingWindow);
        room("304", "寢室", 1, 2, slidingWindow);
        room("305", "寢室", 2, 3, slidingWindow);
        // Fault: no window opens.
        room("306", "寢室", 3, 4, fixedWindow);
        double soffit = level.elevation() + CLEAR_HEIGHT;
        double top = level.elevation() + STOREY_HEIGHT;
        level.roof("屋頂", Solid.box(-WALL, -WALL, soffit, LENGTH + WALL, WIDTH + WALL, top))
                .type(withU("隔熱平屋頂", "Pset_RoofCommon", 0.7))
                // Fault: clear glass overhead.
                .skylight("天窗", Solid.box(7, 7, soffit, 9, 9, top))
                .type(glazed("清玻璃天窗", "Pset_WindowCommon", 0.6, 0.08).predefinedType("SKYLIGHT"));
    }

    private void storey(String name, int number, String washroom, double wallHeight) {
        double floor = (number - 1) * STOREY_HEIGHT;
        level = ifc.storey(name, floor);
        double edge = number == 1 ? -WALL : WALL;
        level.slab(name + "樓板", Solid.box(edge, edge, floor - 0.15, LENGTH - edge, WIDTH - edge, floor))
                .type("RC樓板");
        walls = level.walls(-WALL, -WALL, LENGTH + WALL, WIDTH + WALL, 2 * WALL, wallHeight);
        walls.forEach(wall -> wall.type(outerWall).external(true));
        double middle = WIDTH / 2;
        level.wall(name + "梯間牆", high(WALL, middle - PARTITION, CORE - PARTITION, middle + PARTITION))
                .type("隔間牆");
        level.space(number + "01", "樓梯間", high(WALL, middle + PARTITION, CORE - PARTITION, WIDTH - WALL));
        level.space(number + "02", washroom, high(WALL, WALL, CORE - PARTITION, middle - PARTITION));
    }

    /** A room across the whole width, with two windows to the south and two to the north in each bay. */
    private void room(String number, String name, int fromBay, int toBay, ProductType window) {
        double west = CORE + fromBay * BAY;
        double east = CORE + toBay * BAY;
        level.wall("隔間牆 " + number, high(west - PARTITION, WALL, west + PARTITION, WIDTH - WALL))
                .type("隔間牆");
        level.space(
                number, name, high(west + PARTITION, WALL, east - (east < LENGTH ? PARTITION : WALL), WIDTH - WALL));
        for (int i = 0; i < 2 * (toBay - fromBay); i++) {
            double x = west + 0.8 + i * BAY / 2;
            String mark = number + "-" + (i + 1);
            walls.get(0).window("南窗 " + mark, x + WALL, 0.9, 2.4, 1.5).type(window);
            walls.get(2)
                    .window("北窗 " + mark, LENGTH + WALL - x - 2.4, 0.9, 2.4, 1.5)
                    .type(window);
        }
    }

    private Solid high(double x0, double y0, double x1, double y1) {
        return Solid.box(x0, y0, level.elevation(), x1, y1, level.elevation() + CLEAR_HEIGHT);
    }

    private ProductType withU(String name, String set, double uValue) {
        return ifc.type(name).property(set, "ThermalTransmittance", Nominal.uValue(uValue));
    }

    private ProductType glazed(String name, String set, double transmittance, double reflectance) {
        return withU(name, set, 5)
                .property("玻璃性能", "日射透過率", Nominal.ratio(transmittance))
                .property("玻璃性能", "可見光反射率", Nominal.ratio(reflectance));
    }
}
