package org.lintel.reports.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.lintel.fonts.Typeface;
import org.lintel.plan.Drawing;
import org.lintel.reports.content.Report;
import org.locationtech.jts.geom.Coordinate;

/** A report as one file that runs no script and loads nothing. */
public final class Html implements Medium {

    record Stroke(String path, String fill, String line, double width, boolean dashed) {}

    record Graphic(double width, double height, List<Stroke> strokes) {}

    private final Templates templates = new Templates();

    private Html() {}

    public static byte[] of(Report report) throws IOException {
        Typesetter typesetter = new Typesetter(report, new Html());
        StringBuilder style = new StringBuilder(Templates.read("screen.css"));
        try (Fonts fonts = new Fonts(typesetter.document(""))) {
            for (Typeface face : fonts.faces()) {
                style.append("@font-face { font-family: '" + Fonts.family(face) + "'; font-weight: "
                        + Fonts.weights(face).get(0)
                        + "; src: url(data:font/ttf;base64,"
                        + Base64.getEncoder().encodeToString(fonts.subset(face))
                        + "); }\n");
            }
        }
        return ("<!DOCTYPE html>\n" + typesetter.document(style.toString())).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public boolean isPaged() {
        return false;
    }

    @Override
    public String graphic(Drawing drawing) {
        return templates.fill(
                "svg",
                new Graphic(
                        drawing.width(),
                        drawing.height(),
                        drawing.traces().stream().map(Html::stroke).toList()));
    }

    private static Stroke stroke(Drawing.Trace trace) {
        StringBuilder path = new StringBuilder();
        for (Coordinate[] line : trace.lines()) {
            for (int i = 0; i < line.length; i++) {
                path.append(i == 0 ? 'M' : 'L')
                        .append(tenths(line[i].x))
                        .append(' ')
                        .append(tenths(line[i].y));
            }
        }
        Drawing.Ink ink = trace.ink();
        return new Stroke(path.toString(), colour(ink.fill()), colour(ink.line()), ink.lineWidth(), ink.dashed());
    }

    private static double tenths(double length) {
        return Math.round(length * 10) / 10.0;
    }

    private static String colour(int colour) {
        return colour == Drawing.NONE ? "none" : String.format(Locale.ROOT, "#%06x", colour);
    }
}
