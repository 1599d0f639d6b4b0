package org.lintel.tests.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.model.Building;
import org.lintel.model.values.Entry;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Reviews;
import org.lintel.samples.HawaiiCentre;

/** German has a decimal comma, Turkish another capital of i, and Egyptian Arabic digits of its own. */
class LocaleTest {
    private static final List<String> LOCALES = List.of("de-DE", "tr-TR", "ar-EG");
    private static final String DATES = "\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+Z)?";
    /** A drawing's outlines come in no fixed order. One with a comma or other digits does not match, and so shows. */
    private static final String OUTLINES = " d=\"[A-Z0-9. -]*\"";

    private static Building building;

    private final Locale usual = Locale.getDefault();

    @TempDir
    Path folder;

    @BeforeAll
    static void readTheBuilding(@TempDir Path models) throws Exception {
        building = Trials.read(HawaiiCentre.build(), models);
    }

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(usual);
    }

    @ParameterizedTest
    @MethodSource("org.lintel.tests.properties.Trials#codes")
    void everyCodeGivesTheSameFindingsAndWorksheets(String code) throws Exception {
        assertSame(code, Format.JSON, Format.XLSX);
    }

    @Test
    void everyOtherOutputIsTheSame() throws Exception {
        assertSame("ca-t24-1998", Format.PDF, Format.HTML, Format.CSV, Format.BCF, Format.MISSING_INPUTS_XLSX);
    }

    private void assertSame(String code, Format... formats) throws Exception {
        List<Entry> entries = new Reviewer(building, code, 0).answers();
        Locale.setDefault(Locale.US);
        List<String> expected = written(Reviews.check(building, code, entries), formats);
        for (String locale : LOCALES) {
            Locale.setDefault(Locale.forLanguageTag(locale));
            List<String> found = written(Reviews.check(building, code, entries), formats);
            for (int line = 0; line < Math.min(expected.size(), found.size()); line++) {
                assertEquals(expected.get(line), found.get(line), locale);
            }
            assertEquals(expected.size(), found.size(), locale);
        }
    }

    /** In short pieces, so that a failure shows only its place. */
    private List<String> written(Result result, Format... formats) throws Exception {
        StringBuilder text = new StringBuilder();
        for (Format format : formats) {
            Path file = folder.resolve("output" + format.extensions().get(0));
            Output.to(file, List.of(format)).write(result);
            text.append(text(file, format));
            Files.delete(file);
        }
        return List.of(text.toString()
                .replaceAll(DATES, "today")
                .replaceAll(OUTLINES, "")
                .split("[<\\n]"));
    }

    private static String text(Path file, Format format) throws IOException {
        if (format == Format.PDF) {
            try (PDDocument document = Loader.loadPDF(file.toFile())) {
                return new PDFTextStripper().getText(document);
            }
        }
        return List.of(Format.JSON, Format.HTML, Format.CSV).contains(format) ? Files.readString(file) : members(file);
    }

    private static String members(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry member : Collections.list(zip.entries())) {
                try (InputStream content = zip.getInputStream(member)) {
                    text.append(member.getName()).append(new String(content.readAllBytes(), UTF_8));
                }
            }
        }
        return text.toString();
    }
}
