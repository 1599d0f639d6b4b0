package org.lintel.ui.markups;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.lintel.markups.Ink;

/** Paints drawings on the screen. */
public final class InkPainter {
    private InkPainter() {}

    public static void paint(GC gc, List<Ink> inks, AffineTransform toScreen) {
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_WINDING);
        for (Ink ink : inks) {
            Path path = new Path(gc.getDevice());
            try {
                trace(ink.outline().getPathIterator(toScreen), path);
                gc.setBackground(colour(ink.colour()));
                gc.fillPath(path);
            } finally {
                path.dispose();
            }
        }
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    private static void trace(PathIterator outline, Path path) {
        float[] at = new float[6];
        for (; !outline.isDone(); outline.next()) {
            switch (outline.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(at[0], at[1], at[2], at[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> path.close();
            }
        }
    }
}
