package org.lintel.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lintel.plan.Drawing.Ink;
import org.lintel.plan.Drawing.Label;
import org.lintel.plan.Drawing.Trace;
import org.lintel.units.Angle;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A drawing in the making: a part of the model at one scale, with room around it for marks and a scale bar. */
public final class Sheet {

    public static final int BLACK = 0x22272E;
    public static final int GREY = 0x667080;
    public static final int WHITE = 0xFFFFFF;
    private static final double BORDER = 20;
    private static final double FOOT = 16;
    private static final double SMALL_TEXT = 6.5;
    /** Detail finer than this does not show on paper. */
    private static final double GRAIN = 0.1;

    private final Envelope extent;
    private final double scale;
    private final double width;
    private final double height;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Envelope> taken = new ArrayList<>();

    /** @param scale points on paper for each metre */
    public Sheet(Envelope extent, double scale, double width) {
        this.extent = extent;
        this.scale = scale;
        this.width = width;
        height = extent.getHeight() * scale + 2 * BORDER + FOOT;
    }

    /** The largest scale at which this extent fits a sheet of this size. */
    public static double scaleToFit(Envelope extent, double width, double height) {
        return Math.min(
                (width - 2 * BORDER) / Math.max(extent.getWidth(), 1),
                (height - 2 * BORDER - FOOT) / Math.max(extent.getHeight(), 1));
    }

    public double scale() {
        return scale;
    }

    public Coordinate onPaper(Coordinate inModel) {
        return new Coordinate(
                width / 2 + (inModel.x - extent.centre().x) * scale, BORDER + (extent.getMaxY() - inModel.y) * scale);
    }

    /** Paints an area or a line of the model. */
    public void paint(Geometry shape, Ink ink) {
        Geometry outline = shape.getDimension() == 2 ? shape.getBoundary() : shape;
        Geometry plain = DouglasPeuckerSimplifier.simplify(outline, GRAIN / scale);
        List<Coordinate[]> lines = IntStream.range(0, plain.getNumGeometries())
                .mapToObj(part -> Stream.of(plain.getGeometryN(part).getCoordinates())
                        .map(this::onPaper)
                        .toArray(Coordinate[]::new))
                .filter(line -> line.length > 1)
                .toList();
        if (!lines.isEmpty()) {
            traces.add(new Trace(lines, ink));
        }
    }

    /** Draws through points on the paper. */
    public void trace(Ink ink, Coordinate... points) {
        traces.add(new Trace(List.<Coordinate[]>of(points), ink));
    }

    public void write(Label label) {
        labels.add(label);
        taken.add(label.box());
    }

    /** Keeps later labels off this part of the paper. */
    public void reserve(Envelope box) {
        taken.add(box);
    }

    /** Whether this is on the paper, and clear of all that is written. */
    public boolean isFree(Envelope box) {
        return new Envelope(0, width, 0, height - FOOT).contains(box)
                && taken.stream().noneMatch(box::intersects);
    }

    /** A level line across the sheet at this elevation. */
    public void level(Length elevation, Ink ink) {
        double y = onPaper(new Coordinate(0, elevation.in(Length.METRES))).y;
        double half = extent.getWidth() * scale / 2 + BORDER / 2;
        if (y > 0 && y < height - FOOT) {
            trace(ink, new Coordinate(width / 2 - half, y), new Coordinate(width / 2 + half, y));
        }
    }

    public void scaleBar(UnitSystem units) {
        ScaleBar bar = ScaleBar.within(Length.METRES.of(width / 5 / scale), units);
        double end = 8 + bar.length().in(Length.METRES) * scale;
        double y = height - 7;
        trace(
                Ink.line(BLACK, 0.7),
                new Coordinate(8, y - 4),
                new Coordinate(8, y),
                new Coordinate(end, y),
                new Coordinate(end, y - 4));
        write(new Label(bar.text(), new Coordinate(end + 16, y - 2), SMALL_TEXT, BLACK, false));
    }

    /** @param north clockwise from the top of the sheet */
    public void northArrow(Angle north) {
        Coordinate centre = new Coordinate(width - 20, height - 16);
        double turn = north.in(Angle.RADIANS);
        Coordinate tip = towards(centre, turn, 8);
        trace(
                Ink.area(BLACK, BLACK, 0.3),
                tip,
                towards(centre, turn + 2.6, 8),
                towards(centre, turn, -3.5),
                towards(centre, turn - 2.6, 8),
                tip);
        write(new Label("N", towards(centre, turn, 13.5), SMALL_TEXT, BLACK, true));
    }

    /** @param bearing in radians, clockwise from the top of the sheet */
    static Coordinate towards(Coordinate from, double bearing, double distance) {
        return new Coordinate(from.x + distance * Math.sin(bearing), from.y - distance * Math.cos(bearing));
    }

    public Drawing drawing() {
        return new Drawing(width, height, List.copyOf(traces), List.copyOf(labels));
    }
}
