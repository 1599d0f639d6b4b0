package org.lintel.samples;

import org.lintel.geometry.Box;

/** A rectangular room of the sample office, being fitted out. */
final class OfficeRoom {
    private static final double WINDOW_WIDTH = 1.8;
    private static final double WINDOW_HEIGHT = 1.5;
    private static final double SILL = 0.9;
    private static final double FIXTURE_HEIGHT = 2.8;
    /** The supply air is one part outdoor air in this many. */
    private static final double SUPPLY_RATIO = 3;

    private final Product space;
    private final Box box;
    private final Product facade;
    private final ProductType diffuser;

    /** @param facade the outside wall that runs along it from west to east or back; null for an inner room */
    OfficeRoom(Product space, Product facade, ProductType diffuser) {
        this.space = space;
        this.facade = facade;
        this.diffuser = diffuser;
        box = space.body.bounds();
    }

    /** Evenly spaced. */
    OfficeRoom windows(int count, ProductType type) {
        for (int i = 0; i < count; i++) {
            double along = Math.abs(x(i, count) - facade.line.x0()) - WINDOW_WIDTH / 2;
            facade.window(label("Window", i), along, SILL, WINDOW_WIDTH, WINDOW_HEIGHT)
                    .type(type)
                    .external(true);
        }
        return this;
    }

    OfficeRoom lights(int columns, int rows, ProductType type) {
        for (int i = 0; i < columns * rows; i++) {
            double y = box.minY() + (i / columns + 0.5) * box.size().y / rows;
            space.level
                    .luminaire(label("Light", i), x(i % columns, columns), y, box.minZ() + FIXTURE_HEIGHT)
                    .type(type);
        }
        return this;
    }

    OfficeRoom occupants(int people) {
        space.property("Pset_SpaceOccupancyRequirements", "OccupancyNumber", Nominal.count(people));
        return this;
    }

    void outdoorAir(double litresPerSecond) {
        double flow = litresPerSecond / 1000;
        space.input("ventilation", "mechanical")
                .property("Pset_SpaceThermalDesign", "VentilationAirFlowrate", Nominal.flow(flow));
        space.level
                .airTerminal(label("Diffuser", 0), box.centre().x, box.minY() + 0.25, box.minZ() + FIXTURE_HEIGHT)
                .type(diffuser)
                .property("Pset_AirTerminalOccurrence", "AirFlowRate", Nominal.flow(SUPPLY_RATIO * flow));
    }

    void naturallyVentilated() {
        space.property("Pset_SpaceThermalRequirements", "NaturalVentilation", Nominal.flag(true));
    }

    private double x(int index, int count) {
        return box.minX() + (index + 0.5) * box.size().x / count;
    }

    private String label(String kind, int index) {
        return kind + " " + space.name() + "-" + (index + 1);
    }
}
