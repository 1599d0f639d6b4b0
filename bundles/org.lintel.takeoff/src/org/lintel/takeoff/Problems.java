package org.lintel.takeoff;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.units.Area;
import org.lintel.units.UnitSystem;

/** Adds what the take-off finds wrong to the building's problems. */
record Problems(Building building) {
    /** More of one kind than this are reported together. */
    private static final int FEW = 3;

    void note(Element element, String message) {
        add(element, message, List.of());
    }

    /** Something that may have left a part of the envelope unmeasured. */
    void blocking(Element element, String message) {
        add(element, message, List.of(BuildingSystem.ENVELOPE));
    }

    boolean blockEnvelope() {
        return building.getProblems().stream()
                .anyMatch(problem -> problem.getBlocks().contains(BuildingSystem.ENVELOPE));
    }

    /** The same remark about several elements; it is filed under the first when there are many. */
    void noteAll(List<? extends Element> elements, String remark) {
        if (elements.size() <= FEW) {
            elements.forEach(element -> note(element, "'" + label(element) + "': " + remark));
        } else {
            note(elements.get(0), "'" + label(elements.get(0)) + "' and " + (elements.size() - 1) + " more: " + remark);
        }
    }

    void add(Element element, String message, List<BuildingSystem> blocks) {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setElement(element);
        problem.setMessage(message);
        problem.getBlocks().addAll(blocks);
        building.getProblems().add(problem);
    }

    static String label(Element element) {
        String label = Stream.of(element.getName(), element instanceof Space space ? space.getLongName() : null)
                .filter(name -> name != null && !name.isBlank())
                .distinct()
                .collect(Collectors.joining(" "));
        return label.isEmpty() ? element.getIfcClass() + " " + element.getGuid() : label;
    }

    static String area(double squareMetres) {
        return Area.SQUARE_METRES.of(squareMetres).format(UnitSystem.SI);
    }
}
