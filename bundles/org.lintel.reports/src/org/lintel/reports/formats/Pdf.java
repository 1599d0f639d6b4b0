package org.lintel.reports.formats;

import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.lintel.fonts.Typeface;
import org.lintel.plan.Drawing;
import org.lintel.reports.content.Report;

/** A report on numbered pages, with its fonts embedded. It needs no display and no font of the machine. */
public final class Pdf implements Medium {

    /** Hands the renderer a drawing that it asks for by its address. */
    private record Graphic(Drawing drawing) implements FSStream {
        @Override
        public InputStream getStream() {
            try {
                return new ByteArrayInputStream(PdfGraphic.of(drawing));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public Reader getReader() {
            return new InputStreamReader(getStream(), StandardCharsets.ISO_8859_1);
        }
    }

    private static final String SCHEME = "drawing";

    private final Map<String, Graphic> graphics = new HashMap<>();

    private Pdf() {}

    public static byte[] of(Report report) throws IOException {
        return new Pdf().print(report);
    }

    private byte[] print(Report report) throws IOException {
        String paper = report.paper().name().toLowerCase(Locale.ROOT);
        String markup = new Typesetter(report, this)
                .document(Templates.read("print.css") + "@page { size: " + paper + "; }\n@page wide { size: " + paper
                        + " landscape; }\n.wide { width: " + report.paper().wideMeasure() + "pt; }\n");
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Fonts fonts = new Fonts(markup);
                PDDocument document = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder();
            for (Typeface face : fonts.faces()) {
                PDFontSupplier font = new PDFontSupplier(fonts.embed(face, document));
                Fonts.weights(face)
                        .forEach(weight -> builder.useFont(font, Fonts.family(face), weight, FontStyle.NORMAL, true));
            }
            builder.usePDDocument(document)
                    .withProducer("Lintel")
                    .withHtmlContent(markup, null)
                    .useReplacementText("\uFFFD")
                    .useProtocolsStreamImplementation(graphics::get, SCHEME)
                    .useExternalResourceAccessControl(
                            (address, type) -> isOwn(address), ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                    .useExternalResourceAccessControl(
                            (address, type) -> isOwn(address), ExternalResourceControlPriority.RUN_AFTER_RESOLVING_URI)
                    .toStream(bytes)
                    .run();
        }
        return bytes.toByteArray();
    }

    private boolean isOwn(String address) {
        return graphics.containsKey(address) || address.startsWith("data:");
    }

    @Override
    public boolean isPaged() {
        return true;
    }

    @Override
    public String graphic(Drawing drawing) {
        String address = SCHEME + ":/" + graphics.size() + ".pdf";
        graphics.put(address, new Graphic(drawing));
        return String.format(
                Locale.ROOT,
                "<img src=\"%s\" style=\"width:%.1fpt;height:%.1fpt\"/>",
                address,
                drawing.width(),
                drawing.height());
    }
}
