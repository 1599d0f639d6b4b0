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
 * bay of each storey has no space. A larger one would repeat more work than it spares.
 */
final class MockUp {
    private static final int BAYS = 3;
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
    private final Map<String, IfcDefinition> types = new HashMap<>();
    private OptionalInt storey = NONE;
    private OptionalInt whole = NONE;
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

        Geometry outside = rectangle(-WALL, -WALL, LENGTH + WALL, DEPTH + WALL);
        add("IfcSlab", "Floor", outside, -SLAB, 0);
        Geometry openToTheWest = rectangle(-WALL, 0, LENGTH, DEPTH);
        OptionalInt wall = add("IfcWall", "Wall", outside.difference(openToTheWest), 0, CLEAR);
        addCurtainWall();
        for (int bay = 0; bay < BAYS; bay++) {
            double x = bay * BAY;
            Geometry window = rectangle(x + 1, -WALL, x + 3, 0);
            OptionalInt opening = add("IfcOpeningElement", "Opening", prism(window, 1, 2.2), wall, NONE);
            add("IfcWindow", "Window", prism(window, 1, 2.2), NONE, opening);
            add("IfcDoor", "Door", rectangle(x + 1, DEPTH, x + 2, DEPTH + WALL), 0, 2);
            Geometry column = rectangle(x + 3, 2, x + 3.1, 2.1).buffer(0.1, 3);
            add("IfcColumn", "Column", column, 0, CLEAR);
            add("IfcCovering", "Ceiling", rectangle(x, 0, x + BAY, DEPTH), 2.5, 2.55);
            add("IfcLightFixture", "Troffer", rectangle(x + 1, 3, x + 2, 3.5), 2.4, 2.5);
            add("IfcBeam", "Beam", rectangle(x, -1, x + PARTITION, DEPTH), CLEAR - SLAB, CLEAR);
            if (bay < BAYS - 1) {
                Geometry room = rectangle(x, 0, x + BAY - PARTITION, DEPTH);
                add("IfcSpace", "Office", room.difference(column), 0, 2.5);
                add("IfcWall", "Partition", rectangle(x + BAY - PARTITION, 0, x + BAY, DEPTH), 0, CLEAR);
            }
        }
        floor += CLEAR + SLAB;
    }

    private void addCurtainWall() {
        whole = add("IfcCurtainWall", "Storefront", Mesh.EMPTY, NONE, NONE);
        for (int y = 0; y < DEPTH; y++) {
            add("IfcMember", "Mullion", rectangle(-WALL, y, 0, y + PARTITION), 0, CLEAR);
            add("IfcPlate", "Glazed", rectangle(-SLAB, y + PARTITION, -PARTITION, y + 1), 0, CLEAR);
        }
        whole = NONE;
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
        products.add(new IfcProduct(
                definition(id, ifcClass, name),
                Optional.of(types.computeIfAbsent(name, first -> definition(-id, ifcClass + "Type", name))),
                name,
                name,
                new IfcRelations(storey, whole, host, opening, 0, 0),
                Optional.of(new Matrix4d().translation(0, 0, floor)),
                !body.isEmpty(),
                OptionalDouble.empty()));
        bodies.put(id, body);
        return OptionalInt.of(id);
    }

    /** A third of them state a U-value. Each has a GlobalId, since deriving one would load a hash that few models need. */
    private static IfcDefinition definition(int id, String ifcClass, String name) {
        List<IfcProperty> properties = new ArrayList<>();
        properties.add(new IfcProperty("IsExternal", "IfcBoolean", "true", OptionalDouble.empty(), Optional.empty()));
        if (id > 0 && id % 3 == 0) {
            properties.add(new IfcProperty(
                    "ThermalTransmittance",
                    "IfcThermalTransmittanceMeasure",
                    "1.5",
                    OptionalDouble.of(1.5),
                    Optional.empty()));
        }
        return new IfcDefinition(
                id,
                new IfcClass(List.of(ifcClass)),
                "mock-up " + id,
                name,
                "",
                "",
                List.of(new IfcPropertySet("Pset_" + ifcClass.substring("Ifc".length()) + "Common", properties)),
                List.of(new IfcLayer("Concrete", OptionalDouble.of(SLAB), false, List.of(), OptionalDouble.empty())),
                List.of(),
                List.of());
    }
}
