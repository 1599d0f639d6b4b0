package org.lintel.importer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.InternalEList;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.ifc.IfcProduct;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Fixture;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelFile;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Settings;

/** Makes one building of the models that have been read. */
final class Assembler {
    private static final double ORIGIN_GRID = 100;
    /** The model with the most walls, slabs and roofs leads, so the order in which files are given does not matter. */
    private static final Comparator<Model> PRECEDENCE = Comparator.<Model>comparingInt(
                    model -> -model.places(Role::encloses).size())
            .thenComparingInt(model -> -model.fabric().size())
            .thenComparing(Model::fileName)
            .thenComparing(model -> model.path().toAbsolutePath());

    private final Building building = ModelFactory.eINSTANCE.createBuilding();
    private final ProblemList problems = new ProblemList(building);
    private final Map<Item, Element> elements = new LinkedHashMap<>();
    private final RawProperties properties = new RawProperties();
    private final Types types = new Types();
    private final Guids guids = new Guids();
    private final List<Model> models;
    private final Duplicates duplicates;
    private final Storeys storeys;

    private Assembler(List<Model> models) {
        this.models = models;
        Model leader = models.get(0);
        for (Model model : models) {
            problems.checkFile(model);
            NestedSpaces.thinOut(model, problems);
            if (model != leader) {
                Alignment.align(model, leader, problems);
            }
        }
        Vector3d origin = origin(leader);
        building.setOrigin(origin);
        models.forEach(model -> model.move(new Matrix4d().translation(-origin.x, -origin.y, 0)));
        duplicates = new Duplicates(models);
        storeys = new Storeys(models);
    }

    static Building assemble(List<Model> models, ModelValues values) {
        return new Assembler(models.stream().sorted(PRECEDENCE).toList()).assemble(values);
    }

    private Building assemble(ModelValues values) {
        Model leader = models.get(0);
        building.setName(nameOf(leader));
        North north = North.of(leader);
        Fact.state(building, Settings.TRUE_NORTH, north.bearing());
        north.doubt().ifPresent(doubt -> problems.note(leader, doubt));
        building.getStoreys().addAll(storeys.fromTheLowest());
        models.forEach(this::addElements);
        elements.forEach(this::link);
        models.forEach(model -> building.getProblems().addAll(values.state(model.ifc(), productsOf(model))));
        // One by one and unchecked, since EMF would compare each element with all before it.
        elements.values().forEach(((InternalEList<Element>) building.getElements())::addUnique);
        building.getTypes().addAll(types.all());
        return building;
    }

    private static String nameOf(Model model) {
        return model.all("IfcBuilding")
                .map(product -> product.own().name())
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(
                        model.ifc().projectName().isBlank()
                                ? model.fileName()
                                : model.ifc().projectName());
    }

    private static Vector3d origin(Model model) {
        List<Box> places = model.places(role -> role != Role.TERRAIN);
        return new Vector3d(roundMedian(places, Box::minX), roundMedian(places, Box::minY), 0);
    }

    /** The median, because a stray element can lie at the world's origin when the building is far from it. */
    private static double roundMedian(List<Box> places, ToDoubleFunction<Box> coordinate) {
        double[] sorted = places.stream().mapToDouble(coordinate).sorted().toArray();
        return sorted.length == 0 ? 0 : ORIGIN_GRID * Math.round(sorted[sorted.length / 2] / ORIGIN_GRID);
    }

    private void addElements(Model model) {
        ModelFile file = ModelFactory.eINSTANCE.createModelFile();
        file.setPath(model.path());
        file.setSchema(model.ifc().schema());
        file.setExporter(model.ifc().exporter());
        file.setProjectGuid(model.ifc().projectGuid());
        building.getFiles().add(file);
        for (Item item : model.items()) {
            if (duplicates.original(item) == item) {
                Element element = create(item);
                element.setFile(file);
                storeys.of(item.product(), model).ifPresent(element::setStorey);
                types.of(item, model).ifPresent(element::setType);
                problems.checkShape(item, element);
                elements.put(item, element);
            }
        }
        int replaced = guids.takeReplaced();
        if (replaced > 0) {
            problems.note(
                    model, "elements with a missing or repeated GlobalId were given a new one (" + replaced + ").");
        }
    }

    private Element create(Item item) {
        IfcProduct product = item.product();
        Element element = item.role().create();
        element.setGuid(guids.of(product));
        element.setName(product.own().name());
        element.setIfcClass(product.own().ifcClass().name());
        element.setPredefinedType(product.predefinedType());
        element.setObjectType(product.objectType());
        element.setBody(item.body().isEmpty() ? null : item.body());
        element.getProperties().addAll(properties.of(product));
        Hints.copy(item, element);
        if (element instanceof Space space) {
            space.setLongName(product.longName());
        }
        if (element instanceof Fixture fixture && !item.place().isEmpty()) {
            fixture.setPosition(item.place().centre());
        }
        return element;
    }

    private Map<Element, IfcProduct> productsOf(Model model) {
        Map<Element, IfcProduct> products = new LinkedHashMap<>();
        model.items().forEach(item -> elementOf(item).ifPresent(element -> products.put(element, item.product())));
        return products;
    }

    private void link(Item item, Element element) {
        item.whole()
                .flatMap(this::elementOf)
                .filter(whole -> !isWithin(whole, element))
                .ifPresent(element::setParent);
        item.holder().flatMap(this::elementOf).ifPresent(holder -> {
            if (element instanceof Filling filling) {
                filling.setOpening((Opening) holder);
            } else {
                ((Opening) element).setHost((Construction) holder);
            }
        });
    }

    /** Two models can nest the same elements in opposite ways. */
    private static boolean isWithin(Element part, Element whole) {
        return part != null && (part == whole || isWithin(part.getParent(), whole));
    }

    private Optional<Element> elementOf(Item item) {
        return Optional.ofNullable(elements.get(duplicates.original(item)));
    }
}
