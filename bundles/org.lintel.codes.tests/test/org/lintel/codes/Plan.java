package org.lintel.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.geometry.Facet;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Luminaire;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Offsets;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.rules.Checker;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Worksheet;
import org.lintel.rules.advice.Advice;
import org.lintel.rules.advice.Suggestion;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.locationtech.jts.geom.GeometryFactory;

/** A building put together from boundaries, rooms and luminaires, in feet. An element's name is also its GlobalId. */
public final class Plan {
    public static final String U = " Btu/h.ft2.F";
    public static final String R = " h.ft2.F/Btu";
    public static final String HC = " Btu/ft2.F";

    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final double FOOT = 0.3048;

    public final Building building = FACTORY.createBuilding();
    private final List<Entry> entries = new ArrayList<>();
    private final EnergyCode code;
    private Space room;

    public Plan(EnergyCode code) {
        this.code = code;
        Fact.state(building, Settings.TRUE_NORTH, Value.of(Angle.ZERO, Source.property("TrueNorth")));
        Fact.state(building, Settings.GRADE, Value.of(Length.ZERO, Source.geometry()));
    }

    /** An entry as an inputs file has it, for any target. */
    public Plan row(String target, String input, String value) throws InputException {
        return enter(Target.parse(target), input, value);
    }

    /** A null value, as an empty cell of a test's table gives, is not entered. */
    public Plan set(String key, String value) {
        return enter(Target.BUILDING, key, value);
    }

    public Plan enter(String name, String input, String value) {
        return enter(new Target(Target.Level.NAME, name), input, value);
    }

    public Plan enter(String name, String input, Double amount, String unit) {
        return enter(name, input, amount == null ? null : amount + unit);
    }

    /** Adds a room with its corner at the origin; what is added next is in it. */
    public Space room(String name, String use, double width, double depth) {
        room = add(FACTORY.createSpace(), name);
        room.setFootprint(new GeometryFactory()
                .toGeometry(new org.locationtech.jts.geom.Envelope(0, width * FOOT, 0, depth * FOOT)));
        Fact.state(room, Inputs.FLOOR_AREA, Value.of(Area.SQUARE_FEET.of(width * depth), Source.geometry()));
        enter(name, "space-use", use);
        return room;
    }

    public Space room(String name, String use, double area) {
        return room(name, use, area / 10, 10);
    }

    /** What is added next is in no room. */
    public Plan leaveRoom() {
        room = null;
        return this;
    }

    public Luminaire luminaire(String name, Double watts) {
        Luminaire luminaire = add(FACTORY.createLuminaire(), name);
        luminaire.setSpace(room);
        if (watts != null) {
            Fact.state(luminaire, Inputs.WATTS, Value.of(Power.WATTS.of(watts), Source.property("TotalWattage")));
        }
        return luminaire;
    }

    /** A surface above grade: upright and facing south, or level, by its kind. */
    public Boundary surface(SurfaceKind kind, String name, double area) {
        return surface(kind, name, area, 180);
    }

    public Boundary surface(SurfaceKind kind, String name, double area, double azimuth) {
        Element element =
                switch (kind) {
                    case WALL -> FACTORY.createWall();
                    case ROOF, FLOOR -> FACTORY.createSlab();
                    case WINDOW -> FACTORY.createWindow();
                    case DOOR -> FACTORY.createDoor();
                    case SKYLIGHT -> FACTORY.createSkylight();
                };
        return piece(kind, add(element, name), area, azimuth);
    }

    /** Another surface of an element. */
    public Boundary piece(SurfaceKind kind, Element element, double area, double azimuth) {
        Vector3d normal =
                switch (kind) {
                    case ROOF, SKYLIGHT -> new Vector3d(0, 0, 1);
                    case FLOOR -> new Vector3d(0, 0, -1);
                    case WALL, WINDOW, DOOR ->
                        new Vector3d(Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth)), 0);
                };
        Vector3d along = normal.z == 0 ? new Vector3d(-normal.y, normal.x, 0) : new Vector3d(1, 0, 0);
        Boundary boundary = FACTORY.createBoundary();
        boundary.setElement(element);
        boundary.getLayers().add(element);
        boundary.setKind(kind);
        boundary.setExposure(Exposure.OPEN_AIR);
        boundary.setRoom(room);
        boundary.setNormal(normal);
        boundary.setOffsets(Offsets.NONE);
        boundary.getFacets()
                .add(rectangle(
                        new Vector3d(0, 0, 10),
                        new Vector3d(along).mul(area / 4),
                        normal.cross(along, new Vector3d()).mul(4)));
        building.getBoundaries().add(boundary);
        return boundary;
    }

    /** A window 4 ft high that runs along x from 0, on the line y. */
    public Boundary windowAlong(String name, double width, double y) {
        Boundary window = surface(SurfaceKind.WINDOW, name, 1);
        window.getFacets().set(0, rectangle(new Vector3d(0, y, 3), new Vector3d(width, 0, 0), new Vector3d(0, 0, 4)));
        return window;
    }

    public void problem(Element element, BuildingSystem blocked) {
        Problem problem = FACTORY.createProblem();
        problem.setElement(element);
        problem.setMessage("No geometry could be built");
        problem.getBlocks().add(blocked);
        building.getProblems().add(problem);
    }

    public Outcome check() throws InputException {
        Design design = code.design(building, Answers.read(entries, code.catalogue()));
        return new Outcome(Checker.check(code, design));
    }

    public List<Worksheet> worksheets() throws InputException {
        Design design = code.design(building, Answers.read(entries, code.catalogue()));
        return Worksheet.filled(code, design, Checker.check(code, design));
    }

    public List<Suggestion> suggestions() throws InputException {
        Design design = code.design(building, Answers.read(entries, code.catalogue()));
        return new Advice(Optional.of(code), design, Checker.check(code, design)).suggestions();
    }

    /** A check with more entries, which the plan does not keep. */
    public Outcome checkWith(List<Entry> more) throws InputException {
        return new Outcome(Checker.check(
                code,
                code.design(building, Answers.read(entries, code.catalogue()).with(more, code.catalogue()))));
    }

    private Plan enter(Target target, String input, String value) {
        if (value != null) {
            entries.add(new Entry(target, input, value, "", "", "test"));
        }
        return this;
    }

    public <E extends Element> E add(E element, String name) {
        element.setName(name);
        element.setGuid(name);
        building.getElements().add(element);
        return element;
    }

    private static Facet rectangle(Vector3d corner, Vector3d side, Vector3d other) {
        return new Facet(Stream.of(new Vector3d(), side, new Vector3d(side).add(other), other)
                .<Vector3dc>map(offset -> new Vector3d(corner).add(offset).mul(FOOT))
                .toList());
    }
}
