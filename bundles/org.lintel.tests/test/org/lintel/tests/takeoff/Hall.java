package org.lintel.tests.takeoff;

import java.util.List;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;

/** A building of 30 x 20 x 4 m outside, standing on grade, with walls, floor and roof 0.3 m thick. */
final class Hall {
    static final double WALL = 400;
    static final double PLAN = 600;

    final IfcBuilder ifc = new IfcBuilder("Hall");
    final Level ground = ifc.storey("Ground", 0);

    /** Walls of the full height, with floor and roof between them. */
    static Hall complete() {
        return new Hall().walls(4).floor().roof().room();
    }

    Hall walls(double height) {
        ground.walls(0, 0, 30, 20, 0.3, height);
        return this;
    }

    /** All walls but the south one. */
    Hall threeWalls() {
        ground.wall("East", 30, 0, 30, 20, 0.3, 4);
        ground.wall("North", 29.7, 20, 0.3, 20, 0.3, 4);
        ground.wall("West", 0, 20, 0, 0, 0.3, 4);
        return this;
    }

    Hall wallsBetween(double bottom, double top) {
        ground.wall("South", Solid.box(0, 0, bottom, 30, 0.3, top));
        ground.wall("North", Solid.box(0, 19.7, bottom, 30, 20, top));
        ground.wall("West", Solid.box(0, 0.3, bottom, 0.3, 19.7, top));
        ground.wall("East", Solid.box(29.7, 0.3, bottom, 30, 19.7, top));
        return this;
    }

    Hall floor() {
        return floor(-0.3);
    }

    /** @param overhang past the outside faces */
    Hall floor(double overhang) {
        ground.slab("Floor", Solid.box(-overhang, -overhang, 0, 30 + overhang, 20 + overhang, 0.3));
        return this;
    }

    Hall roof() {
        return roof(-0.3);
    }

    Hall roof(double overhang) {
        ground.roof("Roof", Solid.box(-overhang, -overhang, 3.7, 30 + overhang, 20 + overhang, 4));
        return this;
    }

    Hall room() {
        return room(Solid.box(0.3, 0.3, 0.3, 29.7, 19.7, 3.7));
    }

    Hall room(Solid shape) {
        ground.space("1", "Office", shape);
        return this;
    }

    Product part(String name) {
        return ifc.product(name);
    }

    List<Product> walls() {
        return List.of(part("South"), part("East"), part("North"), part("West"));
    }
}
