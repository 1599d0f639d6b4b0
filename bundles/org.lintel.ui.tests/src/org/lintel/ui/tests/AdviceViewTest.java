package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lintel.model.Verdict;
import org.lintel.ui.advice.AdviceView;

class AdviceViewTest extends OnTheSample {
    @AfterEach
    void leaveTheView() throws PartInitException {
        Screen.window().getActivePage().showView(IPageLayout.ID_PROP_SHEET);
    }

    @Test
    void triesASetOfChangesAsOneUndoableEdit() throws PartInitException {
        Screen.window().getActivePage().showView(AdviceView.ID);
        Button tryIt = Screen.button(Screen.window().getShell(), "&Try These Changes");
        Screen.waitUntil(tryIt::isEnabled);
        Screen.press(tryIt);
        Screen.waitUntil(() -> envelope() != Verdict.FAIL);
        await(session.undo());
        assertEquals(Verdict.FAIL, envelope());
        assertEquals(List.of(), session.setup().inputs());
    }

    private Verdict envelope() {
        return session.outcome().orElseThrow().assessment().getSystems().get(0).getVerdict();
    }
}
