package org.lintel.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Building;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Subject;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Target;

/** The problems of a design: the building's, less what was accepted, and entries that reach nothing. */
final class Problems {
    private Problems() {}

    static List<Problem> of(Building building, Answers answers, Values values) {
        List<Problem> problems = new ArrayList<>();
        for (Problem found : building.getProblems()) {
            Problem problem = EcoreUtil.copy(found);
            Subject subject = found.getElement() == null ? building : found.getElement();
            if (!problem.getBlocks().isEmpty()
                    && values.of(subject, Inputs.PROBLEM_ACCEPTED).optional().orElse(false)) {
                problem.getBlocks().clear();
                problem.setMessage(problem.getMessage() + " Accepted by the reviewer.");
            }
            problems.add(problem);
        }
        for (Answer answer : answers.all()) {
            boolean picksElements = List.of(Target.Level.TYPE, Target.Level.NAME, Target.Level.GUID)
                    .contains(answer.level());
            if (picksElements && building.getElements().stream().noneMatch(answer::names)) {
                Problem problem = ModelFactory.eINSTANCE.createProblem();
                problem.setMessage(answer.entry().origin() + ": the target '"
                        + answer.entry().target() + "' matches nothing.");
                problems.add(problem);
            }
        }
        return List.copyOf(problems);
    }
}
