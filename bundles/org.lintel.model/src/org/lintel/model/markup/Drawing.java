package org.lintel.model.markup;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * Something drawn on a viewpoint's picture.
 *
 * @param points shares of the picture's width and height, from its top left: opposite corners of a cloud, the tail and
 *     tip of an arrow, the top left of a text, or the track of a pen
 * @param text empty for all but a text
 * @param colour as 0xRRGGBB
 */
public record Drawing(Tool tool, List<Vector2dc> points, String text, int colour) {
    public enum Tool {
        CLOUD,
        ARROW,
        TEXT,
        PEN;

        public boolean takes(int points) {
            return switch (this) {
                case CLOUD, ARROW -> points == 2;
                case TEXT -> points == 1;
                case PEN -> points > 1;
            };
        }
    }

    public Drawing {
        if (!tool.takes(points.size())) {
            throw new IllegalArgumentException(points.size() + " points make no " + tool);
        }
        points = points.stream().map(Drawing::onPicture).toList();
    }

    public Drawing through(List<Vector2dc> others) {
        return new Drawing(tool, others, text, colour);
    }

    /** It stops at the edge of the picture, and keeps its shape. */
    public Drawing moved(Vector2dc by) {
        Vector2d step = new Vector2d(by);
        for (Vector2dc point : points) {
            step.max(point.negate(new Vector2d())).min(new Vector2d(1).sub(point));
        }
        return through(points.stream()
                .<Vector2dc>map(point -> point.add(step, new Vector2d()))
                .toList());
    }

    private static Vector2dc onPicture(Vector2dc point) {
        return new Vector2d(share(point.x()), share(point.y()));
    }

    /** Four decimals are finer than a pixel, and keep a project file short. */
    private static double share(double value) {
        return Math.round(1e4 * Math.max(0, Math.min(1, value))) / 1e4;
    }
}
