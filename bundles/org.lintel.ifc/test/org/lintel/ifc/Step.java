package org.lintel.ifc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A small IFC4 file in millimetres, written entity by entity so that a test can hold what no exporter should write. */
public final class Step {
    private final StringBuilder data = new StringBuilder();
    private int last;
    private final String context = add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,%s,$)", at(0, 0, 0));

    public Step() {
        String units = add(
                "IFCUNITASSIGNMENT((%s,%s,%s))",
                add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"),
                add("IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.)"),
                add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)"));
        root("IFCPROJECT", "'Test',$,$,$,$,(%s),%s", context, units);
    }

    /** Returns the reference to it. */
    String add(String entity, Object... values) {
        data.append('#').append(++last).append('=');
        data.append(String.format(Locale.ROOT, entity, values)).append(";\n");
        return "#" + last;
    }

    /** The reference that the next entity will get. */
    String next() {
        return "#" + (last + 1);
    }

    /** @param attributes those after the GlobalId and the owner history */
    String root(String entity, String attributes, Object... values) {
        return add(entity + String.format(Locale.ROOT, "('%022d',$,", last) + attributes + ")", values);
    }

    String point(double... coordinates) {
        return add("IFCCARTESIANPOINT((%s))", numbers(coordinates));
    }

    String direction(double... ratios) {
        return add("IFCDIRECTION((%s))", numbers(ratios));
    }

    String at(double x, double y, double z) {
        return add("IFCAXIS2PLACEMENT3D(%s,$,$)", point(x, y, z));
    }

    /** A closed outline through x, y, x, y... */
    String polyline(double... xy) {
        String first = point(xy[0], xy[1]);
        StringBuilder points = new StringBuilder(first);
        for (int i = 2; i < xy.length; i += 2) {
            points.append(',').append(point(xy[i], xy[i + 1]));
        }
        return add("IFCPOLYLINE((%s,%s))", points, first);
    }

    String profile(String curve) {
        return add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%s)", curve);
    }

    String extrusion(String profile, double height) {
        return add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)", profile, at(0, 0, 0), direction(0, 0, 1), height);
    }

    /** From the origin. */
    String box(double x, double y, double z) {
        return extrusion(profile(polyline(0, 0, x, 0, x, y, 0, y)), z);
    }

    String representation(String identifier, String... items) {
        return add("IFCSHAPEREPRESENTATION(%s,'%s','SolidModel',(%s))", context, identifier, String.join(",", items));
    }

    String product(String entity, String name, String placement, String... representations) {
        String shape = add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", String.join(",", representations));
        return root(entity, "'%s',$,$,%s,%s,$,$", name, placement, shape);
    }

    String placed(double x, double y, double z) {
        return add("IFCLOCALPLACEMENT($,%s)", at(x, y, z));
    }

    /** @param name as it is to stand between the quotes */
    String wall(String name, String... items) {
        return product("IFCWALL", name, placed(0, 0, 0), representation("Body", items));
    }

    void pierce(String host, String placement, String item) {
        root(
                "IFCRELVOIDSELEMENT",
                "$,$,%s,%s",
                host,
                product("IFCOPENINGELEMENT", "void", placement, representation("Body", item)));
    }

    /** Adds a wall of 4 x 0.2 x 3 m. */
    public Step withWall(String name) {
        wall(name, box(4000, 200, 3000));
        return this;
    }

    public String text() {
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('','',(''),(''),'','Tests','');
                FILE_SCHEMA(('IFC4'));
                ENDSEC;
                DATA;
                """ + data + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    Path write(Path folder) throws IOException {
        return Files.writeString(folder.resolve("test.ifc"), text(), StandardCharsets.UTF_8);
    }

    static List<ShapeRequest> requests(IfcFile file, ShapeRequest.Detail detail) throws IfcException {
        return file.model().products().stream()
                .filter(IfcProduct::hasBody)
                .map(product -> new ShapeRequest(product.id(), detail))
                .toList();
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
}
