package org.lintel.plan;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A picture on paper, for any medium to paint in order. Lengths are in points from the top left corner, and colours
 * are 0xRRGGBB.
 */
public record Drawing(double width, double height, List<Trace> traces, List<Label> labels) {

    /** In place of a colour, for what is not painted. */
    public static final int NONE = -1;

    public record Ink(int fill, int line, double lineWidth, boolean dashed) {
        public static Ink line(int colour, double width) {
            return new Ink(NONE, colour, width, false);
        }

        public static Ink area(int fill, int line, double lineWidth) {
            return new Ink(fill, line, lineWidth, false);
        }
    }

    /** Lines, of which those that end where they start are rings. A ring within another is a hole. */
    public record Trace(List<Coordinate[]> lines, Ink ink) {}

    /** One line of text, centred on a point. */
    public record Label(String text, Coordinate at, double size, int colour, boolean bold) {
        /** An estimate that errs on the wide side. */
        public Envelope box() {
            double half = size * TextWidth.of(text) * (bold ? 0.54 : 0.5);
            return new Envelope(at.x - half, at.x + half, at.y - 0.6 * size, at.y + 0.6 * size);
        }
    }
}
