package org.lintel.reports.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Paper;
import org.lintel.reports.content.Report;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;

class PdfTest {

    @ParameterizedTest(name = "{0} columns")
    @CsvSource({"5, false, 1", "16, true, 1", "40, true, 3"})
    void aWideTableTurnsTheSheetAndThenIsDividedWithNoNumberBroken(int columns, boolean turned, int parts)
            throws IOException {
        List<Cell> cells = IntStream.range(0, columns)
                .mapToObj(column -> Cell.count(1_000_000 + column))
                .toList();
        Table table = new Table(
                "Form", Collections.nCopies(columns, new Table.Column("Area", "m²")), List.of(Table.Row.of(cells)));
        try (PDDocument document = print(table)) {
            String text = new PDFTextStripper().getText(document);
            cells.forEach(cell -> assertTrue(text.contains(cell.text()), cell.text()));
            assertEquals(parts, text.split("1,000,000", -1).length - 1);
            PDRectangle last = document.getPage(document.getNumberOfPages() - 1).getMediaBox();
            assertEquals(turned, last.getWidth() > last.getHeight());
        }
    }

    @Test
    void whatXmlForbidsOrNoFontHasStopsNothing() throws IOException {
        try (PDDocument document = print(new Block.Paragraph("a\0b\ud800c & <d> \u0627 \ud83d\ude00 e"))) {
            String text = new PDFTextStripper().getText(document);
            assertTrue(text.contains("a b c & <d> \uFFFD \uFFFD e"), text);
        }
    }

    private static PDDocument print(Block block) throws IOException {
        List<Section> sections = List.of(new Section("Cover", List.of()), new Section("Body", List.of(block)));
        return Loader.loadPDF(Pdf.of(new Report("Title", "Subject", "Imprint", Paper.A4, sections)));
    }
}
