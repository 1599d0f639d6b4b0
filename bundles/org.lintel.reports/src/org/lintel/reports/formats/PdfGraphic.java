package org.lintel.reports.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;
import org.lintel.plan.Drawing;
import org.locationtech.jts.geom.Coordinate;

/** The lines and areas of a drawing as a page of its own, which the report then takes in as vectors. */
final class PdfGraphic {

    private static final int ROUND = 1;

    private PdfGraphic() {}

    static byte[] of(Drawing drawing) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(page);
            try (PDPageContentStream pen = new PDPageContentStream(document, page)) {
                pen.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
                pen.setLineJoinStyle(ROUND);
                for (Drawing.Trace trace : drawing.traces()) {
                    paint(pen, trace);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static void paint(PDPageContentStream pen, Drawing.Trace trace) throws IOException {
        Drawing.Ink ink = trace.ink();
        pen.setNonStrokingColor(colour(ink.fill()));
        pen.setStrokingColor(colour(ink.line()));
        pen.setLineWidth((float) ink.lineWidth());
        pen.setLineDashPattern(ink.dashed() ? new float[] {3, 2} : new float[0], 0);
        for (Coordinate[] line : trace.lines()) {
            pen.moveTo((float) line[0].x, (float) line[0].y);
            for (int i = 1; i < line.length; i++) {
                pen.lineTo((float) line[i].x, (float) line[i].y);
            }
        }
        if (ink.fill() == Drawing.NONE) {
            pen.stroke();
        } else if (ink.line() == Drawing.NONE) {
            pen.fillEvenOdd();
        } else {
            pen.fillAndStrokeEvenOdd();
        }
    }

    private static PDColor colour(int colour) {
        float[] parts = {(colour >> 16 & 0xFF) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f};
        return new PDColor(parts, PDDeviceRGB.INSTANCE);
    }
}
