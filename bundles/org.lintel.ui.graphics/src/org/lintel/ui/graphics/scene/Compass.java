package org.lintel.ui.graphics.scene;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.lintel.ui.graphics.Theme;
import org.lintel.units.Angle;
import org.lwjgl.opengl.GL11;

/** The north arrow in the corner of the 3D view, as seen from above with the line of sight up the screen. */
final class Compass {
    private static final int RADIUS = 28;
    private static final int SIDES = 32;

    private Compass() {}

    static void draw(Angle north, Orbit orbit, Point size, float zoom, Theme theme) {
        double turn = north.in(Angle.RADIANS) + orbit.bearing();
        GL11.glMatrixMode(GL11.GL_PROJECTION);
        GL11.glLoadIdentity();
        GL11.glOrtho(0, size.x, 0, size.y, -1, 1);
        GL11.glMatrixMode(GL11.GL_MODELVIEW);
        GL11.glLoadIdentity();
        GL11.glTranslated(size.x - RADIUS - 6, size.y - RADIUS - 6, 0);
        Shading.ink(theme.paper(), 0.85f);
        trace(
                GL11.GL_TRIANGLE_FAN,
                IntStream.range(0, SIDES)
                        .mapToDouble(side -> 2 * Math.PI * side / SIDES)
                        .flatMap(angle -> DoubleStream.of(RADIUS * Math.cos(angle), RADIUS * Math.sin(angle)))
                        .toArray());
        Shading.ink(theme.ink(), 1);
        GL11.glPushMatrix();
        GL11.glRotated(-Math.toDegrees(turn), 0, 0, 1);
        trace(GL11.GL_TRIANGLE_FAN, 0, 11, 6, -11, 0, -6, -6, -11);
        GL11.glPopMatrix();
        GL11.glTranslated(Math.round(20 * Math.sin(turn)), Math.round(20 * Math.cos(turn)), 0);
        GL11.glLineWidth(1.4f * zoom);
        trace(GL11.GL_LINE_STRIP, -3.5, -5, -3.5, 5, 3.5, -5, 3.5, 5);
    }

    private static void trace(int primitive, double... points) {
        GL11.glBegin(primitive);
        for (int i = 0; i < points.length; i += 2) {
            GL11.glVertex2d(points[i], points[i + 1]);
        }
        GL11.glEnd();
    }
}
