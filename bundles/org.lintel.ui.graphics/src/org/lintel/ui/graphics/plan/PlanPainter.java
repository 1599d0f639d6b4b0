package org.lintel.ui.graphics.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.lintel.model.Element;
import org.lintel.plan.Fill;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.Shape;
import org.lintel.ui.graphics.Elements;
import org.lintel.ui.graphics.Patterns;
import org.lintel.ui.graphics.Theme;
import org.lintel.ui.session.Marks;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Paints the shapes of a plan. */
record PlanPainter(GC gc, Sheet sheet, Theme theme, Marks marks) {
    void paint(Plan plan) {
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
        inSight(plan).forEach(shape -> along(shape, path -> paint(shape, path)));
        gc.setLineWidth(1);
    }

    void highlight(Plan plan, Set<Element> selected) {
        inSight(plan)
                .filter(shape -> selected.contains(shape.element()))
                .forEach(shape -> along(shape, path -> outline(path, theme.selection(), 3)));
    }

    private Stream<Shape> inSight(Plan plan) {
        return plan.shapes().stream()
                .filter(shape -> shape.area().getEnvelopeInternal().intersects(sheet.extent()));
    }

    private void paint(Shape shape, Path path) {
        Optional<Fill> verdict = Elements.verdict(shape.element(), marks).map(known -> Fill.of(shape.element(), known));
        Fill ink = Fill.plain(theme.ink());
        Fill fill = verdict.orElse(
                shape.layer() == Layer.CUT ? ink.towards(theme.paper(), 0.4) : Fill.material(shape.element()));
        int faint = ink.towards(theme.paper(), 0.6).colour();
        switch (shape.layer()) {
            case FLOOR -> {
                fill(shape, path, fill.towards(theme.paper(), 0.8));
                outline(path, faint, 1);
            }
            case ROOM -> {
                fill(shape, path, fill.towards(theme.paper(), verdict.isPresent() ? 0.68 : 0.9));
                outline(path, faint, 1);
            }
            case ROOF -> {
                gc.setLineStyle(SWT.LINE_DASH);
                outline(path, verdict.map(Fill::colour).orElse(faint), 2);
            }
            case BEYOND -> {
                gc.setAlpha(170);
                fill(shape, path, fill);
                gc.setAlpha(255);
                gc.setLineStyle(SWT.LINE_DASH);
                outline(path, theme.ink(), 1);
            }
            case CUT, FILLING, FIXTURE -> {
                fill(shape, path, fill);
                // At a small scale a wall is little but its outline, which must then keep the colour.
                outline(path, fill.towards(theme.ink(), 0.4).colour(), 1);
            }
        }
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    private void fill(Shape shape, Path path, Fill fill) {
        gc.setBackground(Theme.colour(fill.colour()));
        gc.fillPath(path);
        if (fill.pattern() != Fill.Pattern.PLAIN) {
            Envelope box = shape.area().getEnvelopeInternal().intersection(sheet.extent());
            Coordinate corner = new Coordinate(box.getMinX(), box.getMaxY());
            gc.setClipping(path);
            Patterns.draw(
                    gc,
                    fill,
                    new Rectangle(
                            (int) sheet.x(corner),
                            (int) sheet.y(corner),
                            (int) (box.getWidth() * sheet.scale()) + 2,
                            (int) (box.getHeight() * sheet.scale()) + 2));
            gc.setClipping((Rectangle) null);
        }
    }

    private void outline(Path path, int colour, int width) {
        gc.setForeground(Theme.colour(colour));
        gc.setLineWidth(width);
        gc.drawPath(path);
    }

    private void along(Shape shape, Consumer<Path> painting) {
        Path path = new Path(gc.getDevice());
        try {
            for (Coordinate[] ring : shape.rings()) {
                path.moveTo(sheet.x(ring[0]), sheet.y(ring[0]));
                Arrays.stream(ring).skip(1).forEach(point -> path.lineTo(sheet.x(point), sheet.y(point)));
                path.close();
            }
            painting.accept(path);
        } finally {
            path.dispose();
        }
    }
}
