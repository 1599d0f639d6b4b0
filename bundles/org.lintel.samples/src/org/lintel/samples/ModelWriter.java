package org.lintel.samples;

import static java.util.Arrays.asList;
import static org.lintel.samples.StepFile.DERIVED;
import static org.lintel.samples.StepFile.enumeration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.samples.StepFile.Token;

/** Writes a builder's project, spatial structure, products and types, once. */
final class ModelWriter {
    static final String PROGRAM = "Lintel sample builder";
    private static final Vector3dc ORIGIN = new Vector3d();
    private static final Token ELEMENT = enumeration("ELEMENT");

    private final IfcBuilder model;
    private final StepFile step = new StepFile();
    private final Roots roots;
    private final GeometryWriter geometry;
    private final UnitWriter units;
    private final DataWriter data;
    private final Map<Product, Token> written = new HashMap<>();
    private Token bodyContext;

    ModelWriter(IfcBuilder model) {
        this.model = model;
        roots = new Roots(step, model);
        geometry = new GeometryWriter(step, model.schema, model.unit);
        units = new UnitWriter(step, model.schema);
        data = new DataWriter(step, roots, geometry, model.schema);
    }

    String text() {
        site(project());
        model.products.forEach(this::connect);
        types();
        List<String> nobody = List.of("");
        String header = String.join(
                ";\n",
                StepFile.call("FILE_DESCRIPTION", List.of("ViewDefinition [" + view() + "]"), "2;1"),
                StepFile.call("FILE_NAME", model.name, "2026-01-01T00:00:00", nobody, nobody, PROGRAM, PROGRAM, ""),
                StepFile.call("FILE_SCHEMA", List.of(model.schema.identifier())));
        return "ISO-10303-21;\nHEADER;\n" + header + ";\nENDSEC;\nDATA;\n" + step.data()
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private String view() {
        return model.schema == Schema.IFC2X3 ? "CoordinationView_V2.0" : "DesignTransferView";
    }

    private Token project() {
        Token north = model.trueNorth == null
                ? null
                : step.add("IFCDIRECTION", List.of(sin(model.trueNorth), cos(model.trueNorth)));
        Token context =
                step.add("IFCGEOMETRICREPRESENTATIONCONTEXT", null, "Model", 3, 1e-5, geometry.axes(ORIGIN), north);
        bodyContext = step.add(
                "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
                "Body",
                "Model",
                DERIVED,
                DERIVED,
                DERIVED,
                DERIVED,
                context,
                null,
                enumeration("MODEL_VIEW"),
                null);
        if (model.mapConversion != null) {
            mapConversion(context, model.mapConversion);
        }
        return roots.named("IFCPROJECT", model.name, null, null, null, List.of(context), units.assignment(model.unit));
    }

    private void mapConversion(Token context, IfcBuilder.MapConversion map) {
        if (model.schema == Schema.IFC2X3) {
            throw new IllegalStateException("IFC2X3 has no map conversion");
        }
        Token crs = step.add("IFCPROJECTEDCRS", "EPSG:32610", null, null, null, null, null, units.metre());
        step.add(
                "IFCMAPCONVERSION",
                context,
                crs,
                map.eastings(),
                map.northings(),
                map.height(),
                cos(map.rotation()),
                sin(map.rotation()),
                model.unit.metres);
    }

    private void site(Token project) {
        Token sitePlacement = geometry.placement(null, model.siteOffset, model.siteRotation);
        Token terrain = geometry.shape(bodyContext, model.terrain);
        Token site = roots.named(
                "IFCSITE", "Site", null, sitePlacement, terrain, null, ELEMENT, null, null, null, null, null);
        Token placement = geometry.placement(sitePlacement, ORIGIN, 0);
        Token building = roots.named("IFCBUILDING", model.name, null, placement, null, null, ELEMENT, null, null, null);
        aggregate(project, List.of(site));
        aggregate(site, List.of(building));
        aggregate(
                building,
                model.levels.stream().map(level -> storey(level, placement)).toList());
    }

    private Token storey(Level level, Token buildingPlacement) {
        Token placement = geometry.placement(buildingPlacement, new Vector3d(0, 0, level.elevation()), 0);
        Token storey = roots.add(
                "IFCBUILDINGSTOREY",
                level.guid(),
                level.name(),
                asList(null, placement, null, null, ELEMENT, geometry.length(level.elevation())));
        model.products.stream().filter(each -> each.level == level).forEach(each -> product(each, placement));
        aggregate(storey, select(each -> each.level == level && each.owner == null && each.ifcClass == IfcClass.SPACE));
        List<Token> contained = select(each -> each.level == level && isContained(each));
        if (!contained.isEmpty()) {
            roots.relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", contained, storey);
        }
        return storey;
    }

    private static boolean isContained(Product product) {
        return product.owner == null ? product.ifcClass != IfcClass.SPACE : product.owner.ifcClass == IfcClass.OPENING;
    }

    private void product(Product product, Token storeyPlacement) {
        Vector3dc at = product.origin;
        Token placement =
                geometry.placement(storeyPlacement, at.sub(0, 0, product.level.elevation(), new Vector3d()), 0);
        Token shape = geometry.shape(bodyContext, product.body.moved(-at.x(), -at.y(), -at.z()));
        List<Object> attributes = new ArrayList<>(asList(product.objectType, placement, shape));
        attributes.addAll(Attributes.of(
                product, model.schema, geometry.length(product.overallHeight), geometry.length(product.overallWidth)));
        Token token = roots.add(product.ifcClass.entity(model.schema), product.guid(), product.name(), attributes);
        written.put(product, token);
        data.propertySets(product).forEach(set -> roots.relate("IFCRELDEFINESBYPROPERTIES", List.of(token), set));
        data.associate(product, token);
    }

    private void connect(Product product) {
        Token token = written.get(product);
        aggregate(token, product.parts().stream().map(written::get).toList());
        if (product.ifcClass == IfcClass.OPENING && product.owner != null) {
            roots.relate("IFCRELVOIDSELEMENT", written.get(product.owner), token);
        } else if (product.owner != null && product.owner.ifcClass == IfcClass.OPENING) {
            roots.relate("IFCRELFILLSELEMENT", written.get(product.owner), token);
        }
    }

    private void types() {
        Map<ProductType, List<Product>> occurrences = new LinkedHashMap<>();
        Map<IfcClass, ProductType> plainTypes = new HashMap<>();
        GlobalIds ids = new GlobalIds(model.name);
        for (Product product : model.products) {
            ProductType type = product.type;
            if (type == null && model.schema == Schema.IFC2X3 && product.ifcClass.isTerminal()) {
                // In IFC2X3 only its type says what a flow terminal is.
                type = plainTypes.computeIfAbsent(
                        product.ifcClass, key -> new ProductType(ids.next("plain"), "Generic"));
            }
            if (type != null) {
                occurrences.computeIfAbsent(type, key -> new ArrayList<>()).add(product);
            }
        }
        occurrences.forEach(this::type);
    }

    private void type(ProductType type, List<Product> products) {
        IfcClass ifcClass = products.get(0).ifcClass;
        List<Token> sets = data.propertySets(type);
        type.panels.forEach(operation -> sets.add(data.windowPanel(operation)));
        List<Object> attributes = new ArrayList<>(asList(null, sets.isEmpty() ? null : sets, null, null));
        attributes.addAll(Attributes.of(type, ifcClass, model.schema));
        Token token = roots.add(ifcClass.typeEntity(model.schema), type.guid(), type.name(), attributes);
        data.associate(type, token);
        roots.relate("IFCRELDEFINESBYTYPE", products.stream().map(written::get).toList(), token);
    }

    private List<Token> select(Predicate<Product> wanted) {
        return model.products.stream().filter(wanted).map(written::get).toList();
    }

    private void aggregate(Token whole, List<Token> parts) {
        if (!parts.isEmpty()) {
            roots.relate("IFCRELAGGREGATES", whole, parts);
        }
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }
}
