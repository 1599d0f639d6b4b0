package org.lintel.markups;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.lintel.model.markup.Drawing;
import org.locationtech.jts.geom.Coordinate;

/**
 * Part of a drawing, as an outline to fill by the non-zero rule. Lines and letters alike are outlines, so the screen,
 * a snapshot and a report show the same.
 *
 * @param colour as 0xRRGGBB
 */
public record Ink(Shape outline, int colour) {
    /** The height of the picture that the sizes below are for. */
    private static final double HEIGHT = 600;

    private static final float LINE = 3;
    private static final float HALO = 2;
    private static final double SCALLOP = 26;
    private static final double ARROWHEAD = 18;
    private static final double LETTERS = 20;

    /** On a picture of this size, Y down: a white halo that lifts it off the picture, and then the drawing. */
    public static List<Ink> of(Drawing drawing, double width, double height) {
        double scale = height / HEIGHT;
        List<Vector2d> points = drawing.points().stream()
                .map(point -> new Vector2d(point.x() * width / scale, point.y() * HEIGHT))
                .toList();
        Shape track =
                switch (drawing.tool()) {
                    case CLOUD -> cloud(points.get(0), points.get(1));
                    case ARROW -> arrow(points.get(0), points.get(1));
                    case TEXT -> text(drawing.text(), points.get(0));
                    case PEN -> pen(points);
                };
        boolean letters = drawing.tool() == Drawing.Tool.TEXT;
        Ink halo = new Ink(stroked(track, (letters ? 1 : LINE) + 2 * HALO), 0xFFFFFF);
        Ink line = new Ink(letters ? track : stroked(track, LINE), drawing.colour());
        AffineTransform toPicture = AffineTransform.getScaleInstance(scale, scale);
        return List.of(halo.transformed(toPicture), line.transformed(toPicture));
    }

    /** The outline as closed rings of straight pieces. They do not cross, so any rule fills them. */
    public List<Coordinate[]> rings() {
        Rectangle2D box = outline.getBounds2D();
        double flatness = Math.max(1e-9, Math.min(box.getWidth(), box.getHeight()) / 500);
        List<Coordinate[]> rings = new ArrayList<>();
        List<Coordinate> ring = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = new Area(outline).getPathIterator(null, flatness); !path.isDone(); path.next()) {
            if (path.currentSegment(point) != PathIterator.SEG_CLOSE) {
                ring.add(new Coordinate(point[0], point[1]));
            } else if (!ring.isEmpty()) {
                ring.add(ring.get(0));
                rings.add(ring.toArray(Coordinate[]::new));
                ring.clear();
            }
        }
        return rings;
    }

    Ink transformed(AffineTransform transform) {
        return new Ink(new Path2D.Double(outline, transform), colour);
    }

    private static Shape stroked(Shape track, float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(track);
    }

    /** Clockwise round the box, with each scallop bulging to the left. */
    private static Shape cloud(Vector2d one, Vector2d other) {
        Vector2d min = one.min(other, new Vector2d());
        Vector2d max = one.max(other, new Vector2d());
        List<Vector2d> corners = List.of(min, new Vector2d(max.x, min.y), max, new Vector2d(min.x, max.y), min);
        Path2D cloud = new Path2D.Double();
        cloud.moveTo(min.x, min.y);
        for (int side = 0; side < 4; side++) {
            Vector2d at = new Vector2d(corners.get(side));
            long scallops = Math.max(1, Math.round(at.distance(corners.get(side + 1)) / SCALLOP));
            Vector2d step = corners.get(side + 1).sub(at, new Vector2d()).div(scallops);
            Vector2d out = new Vector2d(step.y, -step.x).mul(0.5);
            for (int i = 0; i < scallops; i++) {
                Vector2d from = at.add(out, new Vector2d());
                at.add(step);
                cloud.curveTo(from.x, from.y, at.x + out.x, at.y + out.y, at.x, at.y);
            }
        }
        return cloud;
    }

    private static Shape arrow(Vector2d tail, Vector2d tip) {
        Path2D arrow = new Path2D.Double(new Line2D.Double(tail.x, tail.y, tip.x, tip.y));
        double back = Math.atan2(tail.y - tip.y, tail.x - tip.x);
        for (double barb : new double[] {back - 0.4, back + 0.4}) {
            arrow.moveTo(tip.x, tip.y);
            arrow.lineTo(tip.x + ARROWHEAD * Math.cos(barb), tip.y + ARROWHEAD * Math.sin(barb));
        }
        return arrow;
    }

    private static Shape text(String text, Vector2dc at) {
        return new AffineTransform(LETTERS, 0, 0, LETTERS, at.x(), at.y())
                .createTransformedShape(Lettering.outline(text));
    }

    private static Shape pen(List<Vector2d> points) {
        Path2D track = new Path2D.Double();
        track.moveTo(points.get(0).x, points.get(0).y);
        points.stream().skip(1).forEach(point -> track.lineTo(point.x, point.y));
        return track;
    }
}
