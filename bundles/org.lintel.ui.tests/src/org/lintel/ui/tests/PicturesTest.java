package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.values.InputException;
import org.lintel.ui.session.Focus;

/** Reads the pixels of the 3D and plan views off the screen. What fails is listed in samples/README.md. */
class PicturesTest extends OnTheSample {
    @Test
    void fliesToAFailingWallAndDrawsItRedWhereAClickPicksIt() throws PartInitException {
        Picture scene = scene();
        Element wall = element("North wall, Level 2");
        session.setFocus(Focus.on(failureOf(wall)), null);
        // The view starts from the south, where this wall is hidden.
        scene.waitUntil(() -> scene.share(Picture::isRed, 120) > 0.2);
        scene.press("Isolate");
        scene.waitUntil(() -> scene.share(Picture::isGreen) == 0 && scene.share(Picture::isRed, 10) > 0.9);
        scene.click(new Point(2, 2));
        assertEquals(Focus.NONE, session.focus());
        scene.click(scene.middle());
        assertEquals(List.of(wall), session.focus().subjects());
        assertEquals(List.of("North wall, Level 2"), Screen.selected(Screen.model()));
    }

    @Test
    void drawsAPassingWindowGreen() throws PartInitException, InputException {
        attestTheRest();
        Picture scene = scene();
        session.setFocus(Focus.on(element("Window 102-1")), null);
        scene.press("Isolate");
        scene.waitUntil(() -> scene.share(Picture::isGreen, 10) > 0.9);
        assertEquals(0, scene.share(Picture::isRed));
    }

    @Test
    void showsAFailingLuminaireAndGhostsTheRest() throws PartInitException {
        Picture scene = scene();
        session.setFocus(Focus.on(element("Light 103-1")), null);
        scene.press("Ghost");
        scene.press("Zoom");
        scene.waitUntil(() -> scene.share(Picture::isRed, 24) > 0.2 && scene.share(Picture::isGreen) == 0);
    }

    @Test
    void aCutTakesTheRoofOffSoThatARoomCanBePicked() throws PartInitException {
        Picture scene = scene();

        Picture.choose(scene.view(), "Level 1");
        scene.waitUntil(() -> {
            scene.click(new Point(scene.middle().x + 10, scene.middle().y + 40));
            return session.focus().all(Element.class).stream()
                    .anyMatch(picked -> picked instanceof Space
                            && picked.getStorey().getName().equals("Level 1"));
        });
    }

    @Test
    void coloursTheEnvelopeAndSaysWhatTheColoursMean() throws PartInitException {
        Picture scene = scene();
        Picture.choose(scene.view(), "Orientation");
        scene.waitUntil(
                () -> Screen.labels(scene.view()).startsWith("North\nEast\nSouth\nWest\nFacing up\nFacing down"));
        Picture.choose(scene.view(), "Surface kind");
        scene.waitUntil(() -> Screen.labels(scene.view()).contains("Floors to ground"));
        scene.waitUntil(() -> scene.share(Picture::isRed) == 0 && scene.share(Picture::isBlue) > 0);
        Picture.choose(scene.view(), "U-value");
        // The single glazing has U 1.09.
        scene.waitUntil(() -> Screen.labels(scene.view()).contains("over 0.9"));
    }

    @Test
    void withoutOpenGlTheViewSaysSoAndThePlanWorks() throws PartInitException {
        System.setProperty("lintel.opengl", "off");
        try {
            Picture.reopen(Picture.SCENE);
            assertTrue(Screen.labels().contains("The 3D view needs OpenGL"));
            Picture plan = Picture.open(Picture.PLAN, "Storey");
            plan.waitUntil(() -> plan.share(Picture::isRed) > 0);
        } finally {
            System.clearProperty("lintel.opengl");
            Picture.reopen(Picture.SCENE);
        }
    }

    @Test
    void thePlanTurnsToTheSelectionAndAClickPicks() throws PartInitException {
        Picture plan = Picture.open(Picture.PLAN, "Storey");
        Element window = element("Window 202-1");
        session.setFocus(Focus.on(window), null);
        assertEquals(
                "Level 2",
                Screen.all(plan.view(), Combo.class).findFirst().orElseThrow().getText());
        plan.waitUntil(() -> plan.share(Picture::isBlue) > 0);
        plan.press("Zoom");
        session.setFocus(Focus.NONE, null);
        plan.click(plan.middle());
        assertEquals(List.of("Window 202-1"), Screen.selected(Screen.model()));
    }

    private static Picture scene() throws PartInitException {
        Picture scene = Picture.open(Picture.SCENE, "Colour by");
        scene.waitUntil(() -> scene.share(Picture::isRed) > 0 && scene.share(Picture::isGreen) > 0);
        return scene;
    }

    private Element element(String name) {
        return session.outcome().orElseThrow().building().getElements().stream()
                .filter(element -> !(element instanceof Opening) && name.equals(element.getName()))
                .findFirst()
                .orElseThrow();
    }

    private Finding failureOf(Element element) {
        return session.outcome().orElseThrow().marks().findings(element).get(0);
    }
}
