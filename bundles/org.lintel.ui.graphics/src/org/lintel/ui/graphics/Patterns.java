package org.lintel.ui.graphics;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.lintel.plan.Fill;

/** Draws the stripes and dots of a fill. */
public final class Patterns {
    private static final int STEP = 7;

    private Patterns() {}

    /** Covers the rectangle; the caller clips it to a shape. */
    public static void draw(GC gc, Fill fill, Rectangle area) {
        gc.setForeground(Theme.colour(fill.towards(0, 0.2).colour()));
        gc.setLineWidth(1);
        int bottom = area.y + area.height;
        if (fill.pattern() == Fill.Pattern.STRIPES) {
            for (int x = area.x - area.height; x < area.x + area.width; x += STEP) {
                gc.drawLine(x, bottom, x + area.height, area.y);
            }
        } else if (fill.pattern() == Fill.Pattern.DOTS) {
            gc.setLineWidth(2);
            gc.setLineDash(new int[] {2, STEP - 2});
            for (int y = area.y + STEP / 2; y < bottom; y += STEP) {
                gc.drawLine(area.x + STEP / 2, y, area.x + area.width, y);
            }
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
        }
    }
}
