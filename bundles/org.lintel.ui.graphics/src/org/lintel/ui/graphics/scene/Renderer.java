package org.lintel.ui.graphics.scene;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.Point;
import org.lintel.plan.Fill;
import org.lintel.ui.graphics.Theme;
import org.lintel.ui.graphics.scene.Look.Style;
import org.lwjgl.opengl.GL11;

/** Draws a stage into the current OpenGL context. */
final class Renderer {
    private static final int EDGE = 0x20242C;

    private final Shading shading = new Shading();
    private final Buffers buffers = new Buffers();
    private Stage stage;
    private float zoom;

    /** @param pixelsPerPoint 2 on a display scaled to 200 % */
    void draw(Stage shown, Orbit orbit, Point size, float pixelsPerPoint, Theme theme) {
        stage = shown;
        zoom = pixelsPerPoint;
        buffers.keep(stage.groups().keySet().stream().map(Stage.Group::batch).toList());
        GL11.glViewport(0, 0, Math.round(size.x * zoom), Math.round(size.y * zoom));
        GL11.glDepthMask(true);
        Shading.clear(theme.paper());
        GL11.glMatrixMode(GL11.GL_PROJECTION);
        GL11.glLoadMatrixd(orbit.projection(stage.bounds(), size).get(new double[16]));
        GL11.glMatrixMode(GL11.GL_MODELVIEW);
        GL11.glLoadMatrixd(orbit.camera().view().get(new double[16]));
        GL11.glEnableClientState(GL11.GL_VERTEX_ARRAY);
        GL11.glEnable(GL11.GL_DEPTH_TEST);
        GL11.glEnable(GL11.GL_POLYGON_OFFSET_FILL);
        GL11.glPolygonOffset(1, 2);
        GL11.glBlendFunc(GL11.GL_SRC_ALPHA, GL11.GL_ONE_MINUS_SRC_ALPHA);

        GL11.glDisable(GL11.GL_BLEND);
        GL11.glDepthFunc(GL11.GL_LEQUAL);
        faces(Style.SOLID, 1, theme);
        GL11.glEnable(GL11.GL_BLEND);
        GL11.glDepthMask(false);
        edges(look -> look.style() == Style.SOLID, look -> EDGE, 0.45f, 1);
        edges(look -> look.style() == Style.GHOST, look -> theme.ink(), 0.14f, 1);
        // A room lies on the faces of its walls, and would speckle with them.
        GL11.glPolygonOffset(0, -2);
        faces(Style.VOLUME, 0.18f, theme);
        GL11.glPolygonOffset(1, 2);
        drawWhatIsHidden(theme);
        GL11.glDepthFunc(GL11.GL_LEQUAL);
        GL11.glDepthMask(true);
        faces(Style.BEACON, 1, theme);
        edges(look -> look.style() == Style.BEACON, look -> EDGE, 0.6f, 1);
        edges(look -> look.style() == Style.VOLUME, look -> look.fill().colour(), 1, 2);
        edges(look -> look.selected() && look.style() == Style.BEACON, look -> theme.selection(), 1, 1);
        edges(look -> look.selected() && look.style() != Style.BEACON, look -> theme.selection(), 1, 3);
        GL11.glDisable(GL11.GL_CLIP_PLANE0);
        GL11.glDisable(GL11.GL_DEPTH_TEST);
    }

    /** Rooms are only outlined, since a tint would make the passing walls in front of them look as if they failed. */
    private void drawWhatIsHidden(Theme theme) {
        GL11.glDepthFunc(GL11.GL_GREATER);
        faces(Style.BEACON, 0.4f, theme);
        edges(
                look -> look.style() == Style.VOLUME && !look.selected(),
                look -> look.fill().colour(),
                0.9f,
                1);
        edges(Look::selected, look -> theme.selection(), 0.55f, 1);
    }

    private void faces(Style style, float opacity, Theme theme) {
        each(look -> look.style() == style, GL11.GL_TRIANGLES, Batch.Piece::faces, look -> {
            // A colour that means something is kept; the outline says what is selected.
            boolean tinted = look.selected() && look.fill().equals(Fill.SOLID);
            shading.use(tinted ? look.fill().towards(theme.selection(), 0.35) : look.fill(), opacity, zoom);
        });
    }

    private void edges(Predicate<Look> wanted, Function<Look, Integer> colour, float opacity, int width) {
        GL11.glLineWidth(width * zoom);
        each(wanted, GL11.GL_LINES, Batch.Piece::edges, look -> Shading.ink(colour.apply(look), opacity));
    }

    private void each(
            Predicate<Look> wanted, int primitive, Function<Batch.Piece, Batch.Run> run, Consumer<Look> prepare) {
        stage.groups().forEach((group, pieces) -> {
            Look look = group.look();
            if (wanted.test(look)) {
                prepare.accept(look);
                cutAt(look.top());
                buffers.draw(group.batch(), primitive, pieces.stream().map(run).toList());
            }
        });
    }

    private static void cutAt(double top) {
        if (Double.isFinite(top)) {
            GL11.glClipPlane(GL11.GL_CLIP_PLANE0, new double[] {0, 0, -1, top});
            GL11.glEnable(GL11.GL_CLIP_PLANE0);
        } else {
            GL11.glDisable(GL11.GL_CLIP_PLANE0);
        }
    }
}
