package org.lintel.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Entry;
import org.lintel.model.values.FarSide;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.Area;

/** The problems of a design: the building's, as far as entries have not settled them, and those of the entries. */
final class Problems {
    private static final List<Target.Level> PICK_ELEMENTS =
            List.of(Target.Level.TYPE, Target.Level.NAME, Target.Level.GUID);

    private Problems() {}

    static List<Problem> of(Building building, Answers answers, Values values, List<Answer> unheeded, Items items) {
        List<Problem> problems = new ArrayList<>();
        for (Problem found : building.getProblems()) {
            Problem problem = EcoreUtil.copy(found);
            Subject subject = found.getElement() == null ? building : found.getElement();
            if (problem.getBlocks().removeIf(system -> isSettled(subject, system, values))) {
                problem.setMessage(problem.getMessage() + " Settled by an entry.");
            }
            problems.add(problem);
        }
        for (Space space : building.getElements().stream()
                .filter(Space.class::isInstance)
                .map(Space.class::cast)
                .toList()) {
            if (Values.isTakenAsOutdoors(space) && values.conditioning(space).value() == Conditioning.CONDITIONED) {
                Problem problem = problem(
                        "'" + space.getName()
                                + "' is entered as conditioned, but the model does not enclose it, so its envelope is not in the take-off.");
                problem.setElement(space);
                if (!isSettled(space, BuildingSystem.ENVELOPE, values)) {
                    problem.getBlocks().add(BuildingSystem.ENVELOPE);
                }
                problems.add(problem);
            }
        }
        for (Answer answer : answers.all()) {
            if (PICK_ELEMENTS.contains(answer.level())
                    && building.getElements().stream().noneMatch(answer::names)) {
                problems.add(problem(answer.entry().origin() + ": the target '"
                        + answer.entry().target() + "' matches nothing."));
            } else if (unheeded.contains(answer)) {
                problems.add(unheeded(answer, building, values));
            }
        }
        items.unmatched().forEach(sentence -> problems.add(problem(sentence)));
        return List.copyOf(problems);
    }

    /** An element that the reviewer says is on the envelope, and that is not counted, could hide a failure. */
    private static Problem unheeded(Answer answer, Building building, Values values) {
        Entry entry = answer.entry();
        Problem problem = problem(entry.origin() + ": " + entry.input() + " '" + entry.value() + "' for '"
                + entry.target() + "' corrects no surface of the envelope. "
                + (answer.isOf(Inputs.FACING)
                        ? "For a partition between two rooms, enter the conditioning of one of them. A strip goes with"
                                + " the wall or roof that it continues, and no window or door faces the ground."
                        : "A level face cannot be a wall or a window, and a strip goes with the wall or roof that it"
                                + " continues."));
        if (answer.level() == Target.Level.GUID) {
            Element element = building.getElements().stream()
                    .filter(answer::names)
                    .findFirst()
                    .orElseThrow();
            problem.setElement(element);
            boolean exposes =
                    answer.isOf(Inputs.FACING) && answer.known(Inputs.FACING).value() != FarSide.CONDITIONED;
            if (exposes && !values.isAccepted(element)) {
                problem.getBlocks().add(BuildingSystem.ENVELOPE);
            }
        }
        return problem;
    }

    /** Accepted outright, or about a space that the reviewer has taken out of this system. */
    private static boolean isSettled(Subject subject, BuildingSystem system, Values values) {
        if (values.isAccepted(subject)) {
            return true;
        }
        if (!(subject instanceof Space space)) {
            return false;
        }
        if (system == BuildingSystem.ENVELOPE) {
            Value.Known<Conditioning> conditioning = values.conditioning(space);
            return conditioning.source().kind() == Source.Kind.INPUT
                    && conditioning.value() != Conditioning.CONDITIONED;
        }
        return values.of(space, Inputs.FLOOR_AREA)
                .optional()
                .filter(Area.ZERO::equals)
                .isPresent();
    }

    private static Problem problem(String message) {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setMessage(message);
        return problem;
    }
}
