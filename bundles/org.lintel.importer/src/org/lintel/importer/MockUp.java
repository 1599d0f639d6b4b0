package org.lintel.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.joml.Matrix4d;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.ifc.IfcClass;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcGeoreference;
import org.lintel.ifc.IfcLayer;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.ifc.IfcRelations;
import org.lintel.ifc.IfcShape;
import org.lintel.ifc.IfcUnits;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A small made-up model for a {@link Rehearsal}: two storeys of offices, with a little of all that exports have. The last
 * bay of each storey has no space.
 */
final class MockUp {
    private static final int BAYS = 8;
    private static final double BAY = 4;
    private static final double LENGTH = BAYS * BAY;
    private static final double DEPTH = 6;
    private static final double WALL = 0.3;
    private static final double PARTITION = 0.1;
    private static final double SLAB = 0.2;
    private static final double CLEAR = 3;
    private static final OptionalInt NONE = OptionalInt.empty();

    private final List<IfcProduct> products = new ArrayList<>();
    private final Map<Integer, Mesh> bodies = new HashMap<>();
    private OptionalInt storey = NONE;
    private double floor;

    private MockUp() {}

    static Model model() {
        MockUp mockUp = new MockUp();
        mockUp.addStorey();
        mockUp.addStorey();
        mockUp.add("IfcSlab", "Roof", rectangle(-1, -1, LENGTH + 1, DEPTH + 1), -SLAB, 0);
        IfcGeoreference nowhere = new IfcGeoreference(List.of(), Optional.empty());
        Model model = new Model(
                Path.of("mock-up.ifc"),
                new IfcModel("IFC4", "", "", "", new IfcUnits(List.of()), nowhere, mockUp.products, List.of()));
        for (Item item : model.items()) {
            Mesh body = mockUp.bodies.get(item.product().id());
            item.addShape(new IfcShape(item.product().id(), body, body.bounds(), ""));
        }
        return model;
    }

    private void addStorey() {
        storey = add("IfcBuildingStorey", "Level", Mesh.EMPTY, NONE, NONE);
        Geometry inside = rectangle(0, 0, LENGTH, DEPTH);
        Geometry outside = rectangle(-WALL, -WALL, LENGTH + WALL, DEPTH + WALL);
        add("IfcSlab", "Floor", outside, -SLAB, 0);
        OptionalInt wall = add("IfcWall", "Wall", outside.difference(inside), 0, CLEAR);
        for (int bay = 0; bay < BAYS; bay++) {
            double x = bay * BAY;
            Geometry window = rectangle(x + 1, -WALL, x + 3, 0);
            OptionalInt opening = add("IfcOpeningElement", "Opening", prism(window, 1, 2.2), wall, NONE);
            add("IfcWindow", "Window", prism(window, 1, 2.2), NONE, opening);
            add("IfcDoor", "Door", rectangle(x + 1, DEPTH, x + 2, DEPTH + WALL), 0, 2);
            Geometry column = rectangle(x + 3, 2, x + 3.1, 2.1).buffer(0.1, 3);
            add("IfcColumn", "Column", column, 0, CLEAR);
            add("IfcCovering", "Ceiling", rectangle(x, 0, x + BAY, DEPTH), 2.5, 2.55);
            if (bay < BAYS - 1) {
                Geometry room = rectangle(x, 0, x + BAY - PARTITION, DEPTH);
                add("IfcSpace", "Office", room.difference(column), 0, 2.5);
                add("IfcWall", "Partition", rectangle(x + BAY - PARTITION, 0, x + BAY, DEPTH), 0, CLEAR);
            }
        }
        floor += CLEAR + SLAB;
    }

    private static Geometry rectangle(double west, double south, double east, double north) {
        return new GeometryFactory().toGeometry(new Envelope(west, east, south, north));
    }

    private Mesh prism(Geometry plan, double bottom, double top) {
        return Outlines.prism(plan, Plane.PLAN, floor + bottom, floor + top);
    }

    private OptionalInt add(String ifcClass, String name, Geometry plan, double bottom, double top) {
        return add(ifcClass, name, prism(plan, bottom, top), NONE, NONE);
    }

    private OptionalInt add(String ifcClass, String name, Mesh body, OptionalInt host, OptionalInt opening) {
        int id = products.size() + 1;
        IfcPropertySet common = new IfcPropertySet(
                "Pset_" + ifcClass.substring("Ifc".length()) + "Common",
                List.of(new IfcProperty(
                        "ThermalTransmittance",
                        "IfcThermalTransmittanceMeasure",
                        "1.5",
                        OptionalDouble.of(1.5),
                        Optional.empty())));
        IfcLayer concrete = new IfcLayer("Concrete", OptionalDouble.of(SLAB), false, List.of(), OptionalDouble.empty());
        products.add(new IfcProduct(
                new IfcDefinition(
                        id,
                        new IfcClass(List.of(ifcClass)),
                        "",
                        name,
                        "",
                        "",
                        id % 2 == 0 ? List.of(common) : List.of(),
                        List.of(concrete),
                        List.of(),
                        List.of()),
                Optional.empty(),
                "",
                name,
                new IfcRelations(storey, NONE, host, opening, 0, 0),
                Optional.of(new Matrix4d().translation(0, 0, floor)),
                !body.isEmpty(),
                OptionalDouble.empty()));
        bodies.put(id, body);
        return OptionalInt.of(id);
    }
}
