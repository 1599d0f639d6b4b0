package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Verdict;
import org.lintel.ui.session.Marks;

class MarksTest {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    private final Assessment assessment = MODEL.createAssessment();
    private final Element room = MODEL.createSpace();

    @Test
    void aFailureOnAPathThatWasNotChosenMarksNothing() {
        finding(Verdict.FAIL).setGoverning(false);

        assertEquals(Optional.empty(), new Marks(assessment).verdict(room));
    }

    @Test
    void aPartOfAFailingWholeIsNeitherBlamedNorPassed() {
        Element lamp = MODEL.createLuminaire();
        finding(Verdict.PASS);
        finding(Verdict.FAIL).getHighlights().add(lamp);

        assertEquals(Optional.of(Verdict.FAIL), new Marks(assessment).verdict(lamp));
        assertEquals(Optional.empty(), new Marks(assessment).verdict(room));
    }

    @Test
    void aBlockingProblemKeepsItsElementFromPassing() {
        finding(Verdict.PASS);
        Problem problem = MODEL.createProblem();
        problem.setElement(room);
        assessment.getProblems().add(problem);
        assertEquals(Optional.of(Verdict.PASS), new Marks(assessment).verdict(room));

        problem.getBlocks().add(BuildingSystem.ENVELOPE);
        assertEquals(Optional.of(Verdict.UNDETERMINED), new Marks(assessment).verdict(room));
    }

    private Finding finding(Verdict verdict) {
        Finding finding = MODEL.createFinding();
        finding.setVerdict(verdict);
        finding.setGoverning(true);
        finding.getElements().add(room);
        assessment.getFindings().add(finding);
        return finding;
    }
}
