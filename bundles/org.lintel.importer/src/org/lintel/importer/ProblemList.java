package org.lintel.importer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;

/** Tells the reviewer what the import could not read or chose to leave out. */
final class ProblemList {
    private static final List<BuildingSystem> ENVELOPE = List.of(BuildingSystem.ENVELOPE);
    private static final List<BuildingSystem> MEASURED_SYSTEMS =
            List.of(BuildingSystem.ENVELOPE, BuildingSystem.LIGHTING, BuildingSystem.VENTILATION);

    private final Building building;

    ProblemList(Building building) {
        this.building = building;
    }

    void note(Model model, String message) {
        add(null, model.fileName() + ": " + message, List.of());
    }

    /** Something that could make any measurement wrong. */
    void block(Model model, String message) {
        add(null, model.fileName() + ": " + message, MEASURED_SYSTEMS);
    }

    void checkFile(Model model) {
        List<String> faults = model.ifc().faults();
        if (!faults.isEmpty()) {
            String more = faults.size() == 1 ? "" : ", and " + (faults.size() - 1) + " more";
            block(
                    model,
                    "part of the file could not be read, so elements may be missing (" + faults.get(0) + more + ").");
        }
        if (model.ifc().units().ofType("LENGTHUNIT").isEmpty()) {
            block(model, "it declares no unit of length, and was read as metres.");
        }
        Map<String, Long> leftOut = model.ifc().products().stream()
                .filter(product -> Fixtures.isExportedAsLight(product)
                        && Fixtures.roleOf(product).isEmpty())
                .collect(Collectors.groupingBy(ProblemList::typeName, TreeMap::new, Collectors.counting()));
        leftOut.forEach((type, count) -> note(
                model,
                count + " of '" + type + "' exported as lights are not counted: they appear to be switches, sockets,"
                        + " sensors or sanitary fittings."));
    }

    private static String typeName(IfcProduct product) {
        return product.type().map(IfcDefinition::name).orElse(product.own().name());
    }

    void checkShape(Item item, Element element) {
        Role role = item.role();
        String cause = item.fault().isEmpty() ? "the file gives it no body" : item.fault();
        List<BuildingSystem> blocks = role.encloses() || role.isFilling() ? ENVELOPE : List.of();
        if (role.isFixture()) {
            if (item.place().isEmpty()) {
                add(element, "Its position is unknown: " + cause + ".", blocks);
            }
        } else if (!item.body().isEmpty()) {
            if (!item.fault().isEmpty()) {
                add(
                        element,
                        "Its geometry is incomplete: " + cause + ".",
                        role == Role.SPACE ? MEASURED_SYSTEMS : blocks);
            }
        } else if (item.isCutAway()) {
            add(element, "Its openings leave nothing of it.", List.of());
        } else if (needsBody(item)) {
            add(element, "No geometry could be built: " + cause + ".", blocks);
        }
    }

    private static boolean needsBody(Item item) {
        if (item.role().isFilling()) {
            return item.place().isEmpty();
        }
        if (!item.fault().isEmpty()) {
            return true;
        }
        return item.role() == Role.SPACE
                || item.role().encloses()
                        && item.parts().stream()
                                .noneMatch(part ->
                                        part.role().encloses() || part.role().isFilling());
    }

    private void add(Element element, String message, List<BuildingSystem> blocks) {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setElement(element);
        problem.setMessage(message);
        problem.getBlocks().addAll(blocks);
        building.getProblems().add(problem);
    }
}
