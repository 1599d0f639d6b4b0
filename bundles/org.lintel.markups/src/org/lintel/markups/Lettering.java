package org.lintel.markups;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** Text as outlines. */
final class Lettering {
    private static final float SIZE = 100;
    private static final double LEADING = 1.25;

    private Lettering() {}

    /** With its top left at the origin, Y down, in letters one unit high. */
    static Shape outline(String text) {
        Images.keepOffTheDisplay();
        Path2D letters = new Path2D.Double();
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(SIZE);
        double baseline = SIZE;
        for (String line : text.split("\\R")) {
            if (!line.isEmpty()) {
                TextLayout layout = new TextLayout(line, font, new FontRenderContext(null, true, true));
                letters.append(layout.getOutline(AffineTransform.getTranslateInstance(0, baseline)), false);
            }
            baseline += LEADING * SIZE;
        }
        return letters.createTransformedShape(AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE));
    }
}
