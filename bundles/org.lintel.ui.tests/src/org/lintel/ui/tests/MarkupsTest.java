package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.model.Element;
import org.lintel.model.Markup;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Drawing.Tool;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.Perspective;
import org.lintel.ui.session.Edits;
import org.lintel.ui.viewers.ReviewView;

class MarkupsTest extends OnTheSample {
    @AfterEach
    void removeTheMarkups() {
        await(session.edit(Edits.removeMarkups(session.review().orElseThrow(), own())));
        session.markSaved();
        ReviewView.reveal(Perspective.SCENE);
        ReviewView.reveal("org.eclipse.ui.views.PropertySheet");
    }

    @Test
    void allFailuresAreMarkedUpInOneStepAndCanBeSearched() {
        int proposed = Screen.markups().getItemCount();
        Hands.run("org.lintel.ui.markUpFailures");

        assertEquals(proposed, own().size());
        assertEquals(proposed, Screen.markups().getItemCount());
        Text search = Screen.all(Screen.markups().getParent().getParent(), Text.class)
                .findFirst()
                .orElseThrow();
        search.setText("window-u OPEN");
        assertEquals(1, Screen.markups().getItemCount());
        search.setText("");
        Hands.run("org.eclipse.ui.edit.undo");
        assertEquals(List.of(), own());
    }

    @Test
    void drawingsOnAPlanAreMovedAndUndoneAndAClickRestoresThePlan() throws PartInitException {
        Picture plan = Picture.open(Picture.PLAN, "Storey");
        Picture.choose(plan.view(), "Level 2");
        plan.waitUntil(() -> session.viewpointsOnScreen().stream().anyMatch(Viewpoint::isPlan));
        Hands.inDialog("Mark Up", () -> plan.press("Mark up"), dialog -> {
            try {
                drawAndMoveACloud(dialog);
            } finally {
                // Closing it with changes would ask a question.
                dialog.dispose();
            }
        });

        List<Drawing> drawings = own().get(0).getViewpoints().get(0).drawings();
        assertEquals(List.of(Tool.CLOUD), drawings.stream().map(Drawing::tool).toList());
        assertEquals(0.5, drawings.get(0).points().get(0).x(), 0.01);
        Picture.choose(plan.view(), "Level 1");
        plan.waitUntil(() -> plan.share(Picture::isBlue) == 0);
        Screen.click(Screen.row(Screen.markups(), "Stair"));
        assertEquals(
                "Level 2",
                Screen.all(plan.view(), Combo.class).findFirst().orElseThrow().getText());
        plan.waitUntil(() -> plan.share(Picture::isBlue) > 0);
    }

    @Test
    void aClickOnAnImportedTopicRestoresItsCameraAndSelection(@TempDir Path folder) {
        Path file = folder.resolve("sent.bcf");
        await(session.transfers()
                .exportBcf(
                        file,
                        BcfVersion.V3_0,
                        session.outcome().orElseThrow().result().markups()));
        int topics = Screen.markups().getItemCount();
        await(session.transfers().importBcf(List.of(file)));
        await(session.transfers().importBcf(List.of(file)));
        assertTrue(session.activity().message().endsWith("0 new in the review, 0 updated."));
        assertEquals(topics, Screen.markups().getItemCount());

        Screen.click(Screen.row(Screen.markups(), "Window U-value"));

        Markup markup = own().stream()
                .filter(topic -> topic.getTitle().startsWith("Window U-value"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                markup.getGlobalIds(),
                session.focus().elements().stream().map(Element::getGuid).toList());
        Camera camera = markup.getViewpoints().get(0).camera();
        Screen.waitUntil(() -> session.viewpointsOnScreen().stream()
                .anyMatch(view -> view.camera().eye().distance(camera.eye()) < 0.01));
    }

    private static void drawAndMoveACloud(Shell dialog) {
        assertFalse(Screen.button(dialog, "OK").isEnabled());
        Screen.all(dialog, Text.class).findFirst().orElseThrow().setText("Stair");
        Canvas picture = Screen.all(dialog, Canvas.class)
                .filter(canvas -> canvas != dialog)
                .findFirst()
                .orElseThrow();
        Screen.waitUntil(() -> {
            drag(picture, 0.3, 0.5);
            return tool(dialog, "Undo").isEnabled();
        });
        press(dialog, "Arrow");
        drag(picture, 0.6, 0.8);
        press(dialog, "Undo");
        press(dialog, "Select");
        drag(picture, 0.4, 0.6);
        Screen.press(Screen.button(dialog, "OK"));
    }

    private List<Markup> own() {
        return List.copyOf(session.review().orElseThrow().getMarkups());
    }

    private static ToolItem tool(Shell dialog, String text) {
        return Screen.all(dialog, ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static void press(Shell dialog, String text) {
        tool(dialog, text).setSelection(true);
        tool(dialog, text).notifyListeners(SWT.Selection, new Event());
    }

    /** Along the diagonal, between two shares of it. */
    private static void drag(Canvas canvas, double from, double to) {
        for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
            Event event = new Event();
            event.button = 1;
            event.x = (int) ((type == SWT.MouseDown ? from : to) * canvas.getSize().x);
            event.y = (int) ((type == SWT.MouseDown ? from : to) * canvas.getSize().y);
            canvas.notifyListeners(type, event);
        }
    }
}
