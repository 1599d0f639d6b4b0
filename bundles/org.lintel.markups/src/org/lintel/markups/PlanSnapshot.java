package org.lintel.markups;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Set;
import org.lintel.model.Element;
import org.lintel.model.markup.Camera;
import org.lintel.plan.Fill;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.Shape;
import org.lintel.plan.Tag;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The picture of a part of a plan, with its subject in red. */
record PlanSnapshot(Plan plan, Envelope extent, Set<Element> subject) {
    private static final int WIDTH = 1200;
    private static final int WHITE = 0xFFFFFF;
    private static final int DARK = 0x3A3F48;
    private static final double NAME_HEIGHT = 14;
    private static final BasicStroke THIN = new BasicStroke(1);
    private static final BasicStroke BROKEN =
            new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {8, 5}, 0);

    BufferedImage image() {
        BufferedImage image = Images.blank(WIDTH, (int) (WIDTH / Camera.ASPECT));
        Graphics2D brush = Images.brush(image);
        plan.shapes().forEach(shape -> paint(brush, shape));
        brush.setColor(new Color(DARK));
        plan.shapes().stream().filter(shape -> shape.layer() == Layer.ROOM).forEach(room -> name(brush, room));
        brush.dispose();
        return image;
    }

    private void paint(Graphics2D brush, Shape shape) {
        if (!shape.area().getEnvelopeInternal().intersects(extent)) {
            return;
        }
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Coordinate[] ring : shape.rings()) {
            path.moveTo(x(ring[0]), y(ring[0]));
            Arrays.stream(ring).skip(1).forEach(point -> path.lineTo(x(point), y(point)));
        }
        Fill plain = shape.layer() == Layer.CUT ? Fill.plain(DARK).towards(WHITE, 0.3) : Fill.material(shape.element());
        Fill fill = subject.contains(shape.element()) ? Fill.plain(Pictures.HIGHLIGHT) : plain;
        boolean ground = shape.layer() == Layer.FLOOR || shape.layer() == Layer.ROOM;
        if (shape.layer() != Layer.ROOF) {
            brush.setColor(new Color(fill.towards(WHITE, ground ? 0.7 : 0).colour()));
            brush.fill(path);
        }
        brush.setStroke(shape.layer() == Layer.ROOF || shape.layer() == Layer.BEYOND ? BROKEN : THIN);
        brush.setColor(new Color(fill.towards(DARK, 0.3).colour()));
        brush.draw(path);
    }

    private void name(Graphics2D brush, Shape room) {
        Tag tag = plan.tag(room);
        java.awt.Shape letters = Lettering.outline(Names.of(room.element()));
        Rectangle2D box = letters.getBounds2D();
        double size = Math.min(NAME_HEIGHT, 0.9 * tag.width() * scale() / box.getWidth());
        if (size > NAME_HEIGHT / 2) {
            double left = x(tag.at()) - size * box.getCenterX();
            double top = y(tag.at()) - size * box.getCenterY();
            brush.fill(new AffineTransform(size, 0, 0, size, left, top).createTransformedShape(letters));
        }
    }

    private double scale() {
        return WIDTH / extent.getWidth();
    }

    private double x(Coordinate point) {
        return (point.x - extent.getMinX()) * scale();
    }

    private double y(Coordinate point) {
        return (extent.getMaxY() - point.y) * scale();
    }
}
