package org.lintel.review;

import java.io.IOException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import org.lintel.inputs.Questionnaire;
import org.lintel.inputs.Questions;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.project.ProjectFile;
import org.lintel.reports.Result;
import org.lintel.reports.ResultJson;
import org.lintel.reports.formats.Csv;
import org.lintel.reports.formats.Html;
import org.lintel.reports.formats.Pdf;
import org.lintel.reports.formats.Xlsx;
import org.lintel.reports.sections.Reports;

/** What can be written of a review and its result. */
public enum Format {
    JSON(".json"),
    BCF(".bcf", ".bcfzip"),
    BCF_3(".bcf", ".bcfzip"),
    PDF(".pdf"),
    HTML(".html", ".htm"),
    XLSX(".xlsx"),
    CSV(".csv"),
    PROJECT(ProjectFile.EXTENSION),
    MISSING_INPUTS_CSV(".csv"),
    MISSING_INPUTS_XLSX(".xlsx");

    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public static Format of(BcfVersion version) {
        return version == BcfVersion.V3_0 ? BCF_3 : BCF;
    }

    /** With their dots, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    boolean showsHashes() {
        return !EnumSet.of(JSON, BCF, BCF_3, MISSING_INPUTS_CSV, MISSING_INPUTS_XLSX)
                .contains(this);
    }

    /** Whether a file of this kind could be one in which a reviewer has typed inputs. */
    boolean isSpreadsheet() {
        return extensions.equals(CSV.extensions) || extensions.equals(XLSX.extensions);
    }

    byte[] render(Result result) throws IOException {
        return switch (this) {
            case JSON -> ResultJson.of(result);
            case BCF -> BcfWriter.archive(result.design().building(), result.markups(), BcfVersion.V2_1);
            case BCF_3 -> BcfWriter.archive(result.design().building(), result.markups(), BcfVersion.V3_0);
            case PDF -> Pdf.of(Reports.of(result, LocalDate.now()));
            case HTML -> Html.of(Reports.of(result, LocalDate.now()));
            case XLSX -> Xlsx.of(Reports.workbook(result));
            case CSV -> Csv.of(Reports.schedules(result));
            case PROJECT -> throw new IllegalArgumentException("A project is written from its review");
            case MISSING_INPUTS_CSV -> questionnaire(result).asCsv();
            case MISSING_INPUTS_XLSX -> questionnaire(result).asXlsx();
        };
    }

    private static Questionnaire questionnaire(Result result) {

        return new Questionnaire(Questions.open(result.design(), result.assessment()), result.units());
    }
}
