package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.InputException;
import org.lintel.project.Sha256;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** The reports of one room of 12 x 8 m outside, whose 1.5 m² window has U 6 and whose names are awkward. */
class ReportTest {

    private static final String ROOM = "辦公室 办公室 Büro Офис Γραφείο";
    private static final String WINDOW = "=1+1 <img src=x onerror=alert(1)>";

    @TempDir
    static Path folder;

    private static Path model;
    private static List<String> pages;

    @BeforeAll
    static void writeEveryFormat() throws IOException {
        IfcBuilder ifc = new IfcBuilder("</title><script>");
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3));
        ground.walls(0, 0, 12, 8, 0.3, 2.8).get(0).window(WINDOW, 1, 1, 1.5, 1);
        ground.space("101", ROOM, Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8));
        model = ifc.write(folder.resolve("box.ifc"));
        Files.writeString(
                folder.resolve("inputs.csv"),
                "target,input,value,note\nbuilding,u-value,0.1,\nkind:window,u-value,6,From the label\n");
        Run run = check(Stream.of("pdf", "html", "xlsx", "csv")
                .flatMap(type -> Stream.of("--out", folder.resolve("report." + type)))
                .toList());
        assertEquals(1, run.status(), run.err());
        pages = pages(folder.resolve("report.pdf"));
    }

    private static Run check(List<?> more) {
        return Run.lintel(
                "check",
                model,
                Run.CALIFORNIA,
                "--set",
                "envelope-path=component",
                "--inputs",
                folder.resolve("inputs.csv"),
                more);
    }

    @Test
    void theFirstPageHasTheVerdictsTheScopeAndTheSignatures() throws InputException {
        EnergyCode code = Codes.get("ca-t24-1998");
        for (String text : List.of(
                code.title(), "Does not comply", "Envelope Fail component", "box.ifc", "Signature", code.scope())) {
            assertTrue(squeezed(pages.get(0)).contains(squeezed(text)), text);
        }
    }

    @Test
    void everyPageIsNumbered() {
        for (int page = 1; page <= pages.size(); page++) {
            assertTrue(pages.get(page - 1).contains("Page " + page + " of " + pages.size()));
        }
    }

    @Test
    void bothFormatsHaveTheNamesTheSourcesAndTheHash() throws IOException {
        for (String text : List.of(String.join(" ", pages), Files.readString(folder.resolve("report.html")))) {
            for (String part : List.of(
                    ROOM,
                    "inputs.csv row 3",
                    "From the label",
                    Sha256.of(model),
                    "South elevation",
                    "Plan of Ground")) {
                assertTrue(squeezed(text).contains(squeezed(part)), part);
            }
        }
    }

    @Test
    void aFailureHasItsNumberOnThePlanAndOnTheOneElevationThatShowsIt() throws IOException {
        List<String> figures = Stream.of(
                        Files.readString(folder.resolve("report.html")).split("<div class=\"figure\">"))
                .skip(1)
                .filter(figure -> figure.split("</div></div>")[0].matches("(?s).*[> ]F1\\b.*"))
                .map(figure -> figure.replaceAll("(?s)\\s*<h3>(.*?),.*", "$1"))
                .toList();
        assertEquals(List.of("Plan of Ground", "South elevation"), figures);
    }

    @Test
    void everyFontIsEmbedded() throws IOException {
        Set<String> names = new HashSet<>();
        try (PDDocument document = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            for (PDPage page : document.getPages()) {
                for (COSName name : page.getResources().getFontNames()) {
                    assertTrue(page.getResources().getFont(name).isEmbedded());
                    names.add(page.getResources().getFont(name).getName());
                }
            }
        }
        assertEquals(3, names.size(), names.toString());
    }

    @Test
    void theHtmlKeepsNamesAsTextAndLoadsNothing() throws IOException {
        String html = Files.readString(folder.resolve("report.html"));
        assertTrue(html.contains("&lt;img src"));
        assertFalse(Pattern.compile("<script|<img src=x|https?:|(src|href)=\"(?!#|data:)|url\\((?!data:)")
                .matcher(html)
                .find());
        assertTrue(html.contains("<tr class=\"is-fail\">") && html.contains("id=\"show-fail\""));
    }

    @Test
    void theWorkbookHasNumbersAndNoFormula() throws IOException {
        Path file = folder.resolve("report.xlsx");
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile());
                ZipFile zip = new ZipFile(file.toFile())) {
            List<Row> rows = workbook.findSheet("Surfaces").orElseThrow().read();
            int area = rows.get(0).stream().map(cell -> cell.getText()).toList().indexOf("area (m²)");
            Row window = rows.stream()
                    .filter(row -> WINDOW.equals(row.getCellText(1)))
                    .findFirst()
                    .orElseThrow();
            assertEquals(1.5, window.getCell(area).asNumber().doubleValue(), 1e-3);
            Row envelope = workbook.findSheet("Systems").orElseThrow().read().get(1);
            assertEquals(100 * (1 - 6 / 4.088), envelope.getCell(3).asNumber().doubleValue(), 0.1);
            assertEquals("%", envelope.getCellText(4));
            for (var entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    assertFalse(new String(part.readAllBytes(), StandardCharsets.UTF_8).contains("<f>"));
                }
            }
        }
    }

    @Test
    void theCsvHasPlainNumbersAndDisarmsFormulas() throws IOException {
        String text = Files.readString(folder.resolve("report.csv")).replace("\uFEFF", "");
        try (CSVParser parser =
                CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
            List<CSVRecord> rows = parser.getRecords();
            CSVRecord window = rows.stream()
                    .filter(row -> "ca1998.env.window-u".equals(row.get("rule")))
                    .findFirst()
                    .orElseThrow();
            assertEquals("'" + WINDOW, window.get("name"));
            assertEquals(6, Double.parseDouble(window.get("actual")));
            // The limit is 0.72 Btu/h·ft²·°F, or 4.088 W/m²K.
            assertEquals(1 - 6 / 4.088, Double.parseDouble(window.get("margin")), 1e-3);
            CSVRecord room = rows.stream()
                    .filter(row -> "spaces".equals(row.get("table")))
                    .findFirst()
                    .orElseThrow();
            assertEquals(11.4 * 7.4, Double.parseDouble(room.get("area (m²)")), 1e-3);
        }
    }

    @Test
    void aReportReplacesAnEarlierOneButNeverAnInputsFile() {
        assertEquals(
                1,
                check(List.of("--out", folder.resolve("report.xlsx"), "--out", folder.resolve("report.csv")))
                        .status());
        Run run = check(List.of("--out", folder.resolve("inputs.csv")));
        assertEquals(2, run.status());
        assertTrue(run.err().contains("inputs that would be lost"), run.err());
    }

    @Test
    void aTakeoffHasAReportWithoutAVerdict() throws IOException {
        assertEquals(
                0,
                Run.lintel("takeoff", model, "--out", folder.resolve("takeoff.pdf"))
                        .status());
        String text = String.join(" ", pages(folder.resolve("takeoff.pdf")));
        assertTrue(text.contains("Take-off report") && text.contains("84.4"), text);
        assertFalse(text.contains("Verdict"));
    }

    static List<String> pages(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(document).split("\f"));
        }
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
